// What the benchmarks share.

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";
import { withServer } from "../scripts/with-server.js";

export const COMMAND = "target/release/antiatom";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number} value */
export const short = (value) => (value >= 99.5 ? Math.round(value).toLocaleString("en") : value.toPrecision(2));

/** How far the upper bound lies above the lower. @param {{ lower: string, upper: string }} bounds */
export function spread({ lower, upper }) {
  const ratio = Number(upper) / Number(lower);
  return ratio < 2 ? `${short(100 * (ratio - 1))}%` : `a factor of ${ratio.toPrecision(2)}`;
}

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
  const browser = await chromium.launch(launchOptions);
  await withServer((address) => work(browser, address)).finally(() => browser.close());
}
