// Writes antiatom.html: index.html with all that it loads put inside. Trunk runs this after each build.

import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/** @param {string} name */
const read = (name) => readFileSync(join(folder, name));

/** @param {string} _ @param {string} attribute @param {string} name */
const embedded = (_, attribute, name) =>
  `${attribute}="data:${TYPES[extname(name)]};base64,${read(name).toString("base64")}"`;

const page = String(read("index.html"))
  .replace("<html", "<html data-one-file")
  .replace(/\b(data-glue|data-module|rel="icon" href)="([^"]+)"/g, embedded);
// The fonts' licence must travel with them. A comment cannot hold two hyphens in a row.
const licence = String(read("OFL.txt")).replace(/-{2,}/g, "-");
writeFileSync(join(folder, "antiatom.html"), `${page}\n<!--\n${licence}-->\n`);
