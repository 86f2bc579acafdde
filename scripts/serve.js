// Serves dist/ on loopback. Usage: node scripts/serve.js [port] [sub-path]

import { createServer } from "node:http";
import sirv from "sirv";

const [port = "8080", base = "/"] = process.argv.slice(2);
const files = sirv("dist", { dev: true });

const server = createServer((request, response) => {
  if (request.url?.startsWith(base)) {
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  } else {
    response.writeHead(404).end("Not found");
  }
});

server.once("error", (error) => {
  console.error(`Port ${port} cannot be used (${error.message}), so a free one is taken.`);
  server.listen(0, "127.0.0.1");
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Antiatom is at http://127.0.0.1:${address.port}${base}`);
});
server.listen(Number(port), "127.0.0.1");
