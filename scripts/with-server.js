import { spawn } from "node:child_process";
import { once } from "node:events";

/**
 * Runs `work` while dist/ is served on a free loopback port.
 * @param {(address: string) => Promise<void>} work
 */
export async function withServer(work) {
  const server = spawn(process.execPath, ["scripts/serve.js", "0"]);
  try {
    const [greeting] = await once(server.stdout, "data");
    await work(String(greeting).replace(/.* /, "").trim());
  } finally {
    server.kill();
  }
}
