// The page in Chromium at 1440 × 900.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { median, row, short, withSite } from "./common.js";

/** Each file of the site, gzipped. The copy in one file is a download of its own. */
const site = new Map(
  readdirSync("dist")
    .filter((file) => file !== "antiatom.html")
    .map((file) => [file, gzipSync(readFileSync(`dist/${file}`))]),
);

const FIGURES = ["25,29,32,45", "19,21,24", "5..9", "10,19,21,36,47", "8,13,22,27", "5,31..34"];
const LARGE = [
  "49,342,349,350",
  "871,909,952,1022",
  "333,555,757",
  "{0,200→}",
  "4,180738,234949,253363",
  "[20000..21000]",
];
const BYTES_PER_SECOND = 10e6 / 8;
const LATENCY_MS = 40;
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
  const names = (/** @type {Element} */ each) => [each.ariaLabel, each.textContent?.replace(/\s/g, " ")];
  if (button) [...document.querySelectorAll("button")].find((each) => names(each).includes(button))?.click();
  // Yew renders in a microtask, which is still part of this frame. The node changes last, after the verdict.
  await Promise.resolve();
  await Promise.resolve();
  while (!document.querySelector(until) || (node && node.getAttribute("aria-checked") === before))
    if (Number(await frame()) > start + 30_000) throw new Error(`no ${until}`);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

/**
 * The milliseconds from asking for the page to its first painted diagram, from a server that compresses.
 * @param {import("@playwright/test").Browser} browser
 */
async function firstDiagram(browser) {
  /** @type {Record<string, string>} */
  const types = { html: "text/html", js: "text/javascript", wasm: "application/wasm", svg: "image/svg+xml" };
  const server = createServer((request, response) => {
    const file = request.url?.slice(1) || "index.html";
    const headers = { "Content-Type": types[extname(file).slice(1)] ?? "text/plain", "Content-Encoding": "gzip" };
    response.writeHead(site.has(file) ? 200 : 404, headers).end(site.get(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: BYTES_PER_SECOND,
    uploadThroughput: BYTES_PER_SECOND,
  });
  await page.goto(`http://127.0.0.1:${port}/`, { waitUntil: "commit" });
  const ms = await page.evaluate(async () => {
    while (!document.querySelector("[data-element]")) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  });
  await page.close();
  server.close();
  return ms;
}

await withSite(async (browser, address) => {
  const open = async (fragment = "") => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(address + fragment);
    await page.waitForSelector("main");
    await page.waitForTimeout(700);
    return page;
  };
  /** @type {(page: import("@playwright/test").Page, s: string) => Promise<void>} */
  const draw = async (page, s) => {
    await page.evaluate(timed, { enter: s, until: "#poset [data-element], #poset .empty" });
    // The legend takes room from the pane, and the layout for what is left has new nodes.
    await page.waitForTimeout(1000);
  };
  const clicks = async (/** @type {string} */ s) => {
    const page = await open();
    await draw(page, s);
    const times = [];
    for (let i = 0; i < 21; i++) {
      const click = (i * 0.382) % 1;
      // The pointer is over a node, and has pressed and so focused it, before it clicks.
      await page.evaluate((share) => {
        const nodes = document.querySelectorAll("[data-element]");
        const node = /** @type {SVGElement} */ (nodes[Math.floor(share * nodes.length)]);
        for (const kind of ["pointerover", "pointerdown"])
          node.dispatchEvent(new PointerEvent(kind, { bubbles: true, isPrimary: true }));
        node.focus(/** @type {FocusOptions} */ ({ focusVisible: false }));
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
  row(["Work", "Measured"], true);

  const loads = [];
  for (let i = 0; i < 5; i++) loads.push(await firstDiagram(browser));
  row(["First diagram, at 10 Mbit/s with an empty cache", spread(loads)]);

  const small = [];
  for (const s of FIGURES) small.push(...(await clicks(s)).times);
  row(["Click to painted verdict, the paper's figures", spread(small)]);
  for (const s of [LARGE[1], ...FIVE_THOUSAND]) {
    const { size, times } = await clicks(s);
    row([`The same at ${short(size)} elements (${s})`, spread(times)]);
  }

  const entries = [];
  for (let i = 0; i < 5; i++) {
    const page = await open();
    entries.push(await page.evaluate(timed, { enter: LARGE[1], until: "[data-element='22409']" }));
    await page.close();
  }
  row(["Enter to drawn diagram at 1,132 elements", spread(entries)]);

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
      await draw(page, s);
      for (const step of [
        { click: 0.3 },
        { button: "Select all" },
        { button: "Zoom in" },
        { button: "Zoom in" },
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
    row([name, longest.ms ? `${short(longest.ms)} ms (${longest.s})` : "under 50 ms"]);
  }

  const sweeps = [];
  for (let i = 0; i < 5; i++) {
    const page = await open("#view=census&frobenius=1");
    sweeps.push(await page.evaluate(timed, { button: "F = 30", until: "[data-state=done][data-rows='31822']" }));
    await page.close();
  }
  row(["Census of F = 30", spread(sweeps)]);
});

const bytes = [...site.values()].reduce((sum, file) => sum + file.length, 0);
row(["Whole site, gzipped", `${Math.ceil(bytes / 1000)} kB`]);
