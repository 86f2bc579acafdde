// How close the proven bounds come, and what they cost a count that finishes.

import { setTimeout } from "node:timers/promises";
import { referenceCases } from "./cases.js";
import { median, row, short, spread, withSite } from "./common.js";
import { enter } from "./in-page.js";
import { timerOf } from "./native.js";
import { run } from "./process.js";

const SECONDS = 5;
const ENDLESS = ["N_200", "N_80", "50,101..149"];

/** Shorter counts end before the bounds get a turn. */
const FINISHING = ["chains20-long", "chains24", "N48", "N56", "deep200"];
const ROUNDS = 3;

/** The page rounds long bounds outward, as in 3.9225 × 10⁵⁹. @param {import("@playwright/test").Page} page */
async function shownBounds(page) {
  const text = (await page.getByTestId("bounds").textContent()) ?? "";
  const [lower, , upper] = text
    .replace(/.*:|\s/g, "")
    .replace(/×10\^?/g, "e")
    .split("≤");
  return { lower, upper };
}

await withSite(async (browser, address) => {
  row([`Gap between the bounds, after ${SECONDS} s`, "The command, one thread", "The page"], true);
  for (const text of ENDLESS) {
    const command = JSON.parse((await run(`count ${text} --threads 1 --time-limit ${SECONDS} --json`)).head);
    const { page } = await enter(browser, address, text);
    await setTimeout(1000 * SECONDS);
    row([text, spread(command), spread(await shownBounds(page))]);
    await page.close();
  }
});

const native = timerOf(".");
row(["A count that finishes", "Without bounds, ms", "With ÷ without"], true);
for (const { name, generators } of referenceCases().filter(({ name }) => FINISHING.includes(name))) {
  const pairs = Array.from({ length: ROUNDS }, () => [native(generators).ms, native(generators, "--bounds").ms]);
  const ratio = median(pairs.map(([bare, bounded]) => bounded / bare));
  row([name, short(median(pairs.map(([bare]) => bare))), ratio.toFixed(2)]);
}
