// Censuses and tables. With RELEASED set to the path of an earlier release's command, its census is timed too.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { COMMAND, median, row, short, withSite } from "./common.js";

const RUNS = 3;

/**
 * The median time, and a hash of the output.
 * @param {string} command
 * @param {string} line
 */
async function timed(command, line) {
  const times = [];
  const hash = createHash("sha1");
  for (let i = 0; i < RUNS; i++) {
    const start = performance.now();
    const child = spawn(command, [...line.split(" "), "--threads", "2"], { stdio: ["ignore", "pipe", "inherit"] });
    child.stdout.on("data", (chunk) => hash.update(chunk));
    const [status] = await once(child, "close");
    assert.equal(status, 0, line);
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: median(times), output: hash.digest("hex") };
}

row(["Work", "Measured"], true);

const million = await timed(COMMAND, "table <3,3k+1,3n+2> --for n=1..1000 --for k=1..1000");
row(["A table of 1,000,000 rows of multiplicity 3", `${short(million.seconds)} s`]);

const released = process.env.RELEASED;
if (released) {
  for (const line of ["census --frobenius 40", "census --frobenius 40 --filter type=3,count=3"]) {
    const now = await timed(COMMAND, line);
    const then = await timed(released, line);
    assert.equal(now.output, then.output, line);
    row([`\`${line}\``, `${short(now.seconds)} s, against the release's ${short(then.seconds)} s`]);
  }
}

/**
 * Opens a view, and gives the time until its last row and the longest task on the way.
 * @param {string} link
 */
async function watch(link) {
  let longest = 0;
  new PerformanceObserver((tasks) => {
    longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const pause = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const start = performance.now();
  location.hash = link;
  while (!document.querySelector(".table-view [data-state=done]")) await pause(20);
  const seconds = (performance.now() - start) / 1000;
  await pause(500);
  return { seconds, longest };
}

await withSite(async (browser, address) => {
  for (const [work, link] of [
    ["Page: the census of F = 36", "view=census&frobenius=36"],
    ["Page: the same with λ-minimality", "view=census&frobenius=36&lambda=1"],
    ["Page: a table of 10,000 rows", "view=table&family=3,3k%2B1,3n%2B2&for=n=1..100,k=1..100"],
  ]) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(address);
    await page.locator("[data-testid=count][data-value]").waitFor();
    const { seconds, longest } = await page.evaluate(watch, link);
    const task = longest ? `${short(longest)} ms` : "under 50 ms";
    row([work, `${short(seconds)} s, longest task ${task}`]);
    await page.close();
  }
});
