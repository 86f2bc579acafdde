// The page in Chromium at 1440 × 900.

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median, row, short, withSite } from "./common.js";

const FIGURES = ["25,29,32,45", "19,21,24", "5..9", "10,19,21,36,47", "8,13,22,27", "5,31..34"];
const LARGE = [
  "49,342,349,350",
  "871,909,952,1022",
  "333,555,757",
  "{0,200→}",
  "4,180738,234949,253363",
  "[20000..21000]",
];
const FIVE_THOUSAND = ["1164,1186,1305,1642", "{0,5002→}"];

/**
 * Runs in the page: the milliseconds from an action to the end of the first frame that shows its result.
 * @param {{ enter?: string, click?: number, button?: string, until: string }} step
 */
async function timed({ enter, click, button, until }) {
  const frame = () => new Promise(requestAnimationFrame);
  const input = /** @type {HTMLInputElement} */ (document.getElementById("semigroup"));
  const nodes = document.querySelectorAll("[data-element]");
  // From the start of a frame, where the browser also delivers input, so no idle wait is counted.
  await frame();
  const start = performance.now();
  if (enter) {
    input.value = enter;
    input.form?.requestSubmit();
  }
  const node = click === undefined ? undefined : nodes[Math.floor(click * nodes.length)];
  const before = node?.getAttribute("aria-checked");
  node?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  if (button)
    [...document.querySelectorAll("button")].find((each) => each.textContent?.replace(/\s/g, " ") === button)?.click();
  // Yew renders in a microtask, which is still part of this frame. The node changes last, after the verdict.
  await Promise.resolve();
  await Promise.resolve();
  while (!document.querySelector(until) || (node && node.getAttribute("aria-checked") === before))
    if (Number(await frame()) > start + 30_000) throw new Error(`no ${until}`);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

await withSite(async (browser, address) => {
  const open = async (fragment = "") => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(address + fragment);
    await page.waitForSelector("main");
    await page.waitForTimeout(700);
    return page;
  };
  const DRAWN = "[data-element], .empty";
  const clicks = async (/** @type {string} */ s) => {
    const page = await open();
    await page.evaluate(timed, { enter: s, until: DRAWN });
    await page.waitForTimeout(500);
    const times = [];
    for (let i = 0; i < 21; i++) {
      const click = (i * 0.382) % 1;
      // The pointer is over a node before it clicks.
      await page.evaluate((share) => {
        const nodes = document.querySelectorAll("[data-element]");
        nodes[Math.floor(share * nodes.length)].dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));
      }, click);
      await page.waitForTimeout(150);
      times.push(await page.evaluate(timed, { click, until: "main" }));
      await page.waitForTimeout(150);
    }
    const size = await page.locator("[data-element]").count();
    await page.close();
    return { size, times };
  };
  const spread = (/** @type {number[]} */ times) =>
    `median ${short(median(times))} ms, most ${short(Math.max(...times))} ms`;
  row(["Work", "Target", "Measured"], true);

  const small = [];
  for (const s of FIGURES) small.push(...(await clicks(s)).times);
  row(["Click to painted verdict, the paper's figures", "≤ 16.7 ms", spread(small)]);
  for (const s of [LARGE[1], ...FIVE_THOUSAND]) {
    const { size, times } = await clicks(s);
    row([`The same at ${short(size)} elements (${s})`, size < 2000 ? "≤ 33 ms" : "≤ 100 ms", spread(times)]);
  }

  const entries = [];
  for (let i = 0; i < 5; i++) {
    const page = await open();
    entries.push(await page.evaluate(timed, { enter: LARGE[1], until: "[data-element='22409']" }));
    await page.close();
  }
  row(["Enter to drawn diagram at 1,132 elements", "≤ 300 ms", spread(entries)]);

  for (const group of [LARGE, FIVE_THOUSAND]) {
    let longest = { ms: 0, s: "" };
    for (const s of group) {
      const page = await open();
      const tasks = await page.evaluateHandle(() => {
        const durations = [0];
        new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({
          type: "longtask",
        });
        return durations;
      });
      await page.evaluate(timed, { enter: s, until: DRAWN });
      for (const step of [
        { click: 0.3 },
        { button: "Select all" },
        { button: "+" },
        { button: "+" },
        { button: "Dual" },
        { click: 0.6 },
      ]) {
        await page.evaluate(timed, { ...step, until: "main" });
      }
      for (const button of await page.locator("[role=tab]").allTextContents()) {
        await page.evaluate(timed, { button, until: "main" });
        await page.waitForTimeout(200);
      }
      const ms = Math.max(...(await tasks.jsonValue()));
      if (ms > longest.ms) longest = { ms, s };
      await page.close();
    }
    const name = `Longest main-thread task, ${group === LARGE ? "the six large semigroups" : "at 5,000 elements"}`;
    row([name, "≤ 200 ms", longest.ms ? `${short(longest.ms)} ms (${longest.s})` : "under 50 ms"]);
  }

  const sweeps = [];
  for (let i = 0; i < 5; i++) {
    const page = await open("#view=census&frobenius=1");
    sweeps.push(
      await page.evaluate(timed, { button: "Everything with F = 30", until: "[data-state=done][data-rows='31822']" }),
    );
    await page.close();
  }
  row(["Census of F = 30", "≤ 2,000 ms", spread(sweeps)]);
});

const bytes = readdirSync("dist").reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);
row(["Whole site, gzipped", "≤ 500 kB", `${Math.ceil(bytes / 1000)} kB`]);
