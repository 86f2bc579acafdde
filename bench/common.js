// What the benchmarks share.

import { chromium } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { launchOptions } from "../scripts/chromium.js";

export const COMMAND = "target/release/antiatom";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number} value */
export const short = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(2));

/**
 * Prints a row of a Markdown table; a heading row gets its rule.
 * @param {(string | number)[]} cells
 */
export function row(cells, heading = false) {
  console.log(`${heading ? "\n" : ""}| ${cells.join(" | ")} |${heading ? `\n${"|---".repeat(cells.length)}|` : ""}`);
}

/**
 * Runs `work` in Chromium, with dist/ served on loopback.
 * @param {(browser: import("@playwright/test").Browser, address: string) => Promise<void>} work
 */
export async function withSite(work) {
  const server = spawn(process.execPath, ["scripts/serve.js", "0"]);
  try {
    const [greeting] = await once(server.stdout, "data");
    const browser = await chromium.launch(launchOptions);
    await work(browser, String(greeting).replace(/.* /, "").trim()).finally(() => browser.close());
  } finally {
    server.kill();
  }
}
