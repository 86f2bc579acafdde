// How the tests and benchmarks start Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string[]} names */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

export const launchOptions = {
  // With none installed, Playwright takes its own.
  executablePath: process.env.CHROMIUM ?? onPath(BROWSERS),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};

/** For tests. The headless shell is the same engine without the browser's own windows, and takes less CPU. */
export const testLaunchOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? onPath(["chromium-headless-shell", ...BROWSERS]),
};
