// The reference counts and random hard ones: natively, in a worker of the site, and by Ganak.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { COMMAND, median, row, short, withSite } from "./common.js";

const GANAK_LIMIT_MS = 60_000;

/** @typedef {{ name: string, generators: number[], count?: string }} Case */
/** @typedef {{ count: string, ms: number }} Timing */

/** @returns {Case[]} */
function referenceCases() {
  const lines = readFileSync("tests/reference/counts.tsv", "utf8").split("\n").slice(1).filter(Boolean);
  return lines.map((line) => {
    const [name, list, count] = line.split("\t");
    const runs = list.split(",").map((run) => run.split("-").map(Number));
    return {
      name,
      count,
      generators: runs.flatMap(([a, b = a]) => Array.from({ length: b - a + 1 }, (_, i) => a + i)),
    };
  });
}

/**
 * One generator in each class modulo m, at 3m or 4m, with one of them left out in every third case: near-maximal embedding dimension.
 * @returns {Case[]}
 */
function randomCases() {
  let state = 2026;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return [15, 20, 25, 30, 35].flatMap((m) =>
    [
      [0.2, 0],
      [0.8, 0],
      [0.5, 1],
    ].map(([low, dropped]) => {
      const generators = Array.from({ length: m - 1 }, (_, i) => m * (random() < low ? 3 : 4) + i + 1);
      for (let i = 0; i < dropped; i++) generators.splice(Math.floor(random() * generators.length), 1);
      return { name: `m = ${m}, e = ${generators.length + 1}, ${100 * low}% at 3m`, generators: [m, ...generators] };
    }),
  );
}

/** @param {string} output @returns {Timing} */
function timing(output) {
  const [count, ms] = output.trim().split(/\s/).slice(-2);
  return { count, ms: Number(ms) };
}

/** @param {string} s */
function native(s) {
  const bench = ["bench", "--quiet", "--locked", "-p", "antiatom", "--bench", "time", "--", s];
  return timing(execFileSync("cargo", bench, { encoding: "utf8" }));
}

/** @param {string} s */
function ganak(s) {
  const input = execFileSync(COMMAND, ["export", s, "--format", "dimacs"]);
  const run = spawnSync(".tools/venv/bin/python", ["bench/ganak.py"], {
    input,
    encoding: "utf8",
    timeout: GANAK_LIMIT_MS + 1000,
    killSignal: "SIGKILL",
  });
  if (run.signal === "SIGKILL") return undefined;
  assert.equal(run.status, 0, run.stderr);
  return timing(run.stdout);
}

/**
 * Runs in the page: asks a worker of the site for the count, for about a second.
 * @param {number[]} generators
 */
async function inWorker(generators) {
  const link = (/** @type {string} */ rel) => document.querySelector(`link[rel=${rel}]`)?.getAttribute("href") ?? "";
  const worker = new Worker("worker.js", { type: "module" });
  /** @returns {Promise<Uint8Array | null>} */
  const reply = () => new Promise((resolve) => (worker.onmessage = ({ data }) => data?.[0] === 0 || resolve(data)));
  worker.postMessage([link("modulepreload"), await WebAssembly.compileStreaming(fetch(link("preload")))]);
  await reply();
  // Request::On(generators, Work::Count) in postcard's encoding; a reply that starts with 0 is progress.
  /** @type {(n: number) => number[]} */
  const varint = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...varint(n >> 7)]);
  const request = new Uint8Array([0, generators.length, ...generators, 0].flatMap(varint));
  const times = [];
  let count = "";
  while (times.length < 25 && times.reduce((sum, ms) => sum + ms, 0) < 1000) {
    const start = performance.now();
    worker.postMessage(request);
    count = new TextDecoder().decode((await reply())?.slice(2));
    times.push(performance.now() - start);
  }
  worker.terminate();
  return { count, times };
}

await withSite(async (browser, address) => {
  const page = await browser.newPage();
  await page.goto(address);
  for (const cases of [referenceCases(), randomCases()]) {
    row(
      ["Semigroup", "P(S)", "Native, ms", "Worker, first run", "Worker, median", "Ganak, ms", "Ganak ÷ native"],
      true,
    );
    const [speedups, slowdowns] = /** @type {number[][]} */ ([[], []]);
    for (const { name, generators, count } of cases) {
      const [ours, worker, theirs] = [
        native(generators.join()),
        await page.evaluate(inWorker, generators),
        ganak(generators.join()),
      ];
      for (const other of [count, worker.count, theirs?.count]) assert.equal(other ?? ours.count, ours.count, name);
      if (theirs && theirs.ms >= 500) speedups.push(theirs.ms / ours.ms);
      // Below this, the message to the worker and the browser's coarse clock are most of the time.
      if (ours.ms >= 5) slowdowns.push(median(worker.times) / ours.ms);
      const against = theirs ? [theirs.ms, theirs.ms / ours.ms].map(short) : ["over 60,000", ""];
      row([name, ours.count, ...[ours.ms, worker.times[0], median(worker.times)].map(short), ...against]);
    }
    const mean = Math.exp(speedups.reduce((sum, ratio) => sum + Math.log(ratio), 0) / speedups.length);
    console.log(
      `\nWhere Ganak takes 0.5 to 60 s (${speedups.length} rows): geometric mean ${short(mean)}×, least ${short(Math.min(...speedups))}×.`,
    );
    console.log(
      `Worker ÷ native, where native takes 5 ms or more: median ${short(median(slowdowns))}, most ${short(Math.max(...slowdowns))}.`,
    );
  }
});
