// The reference counts and random hard ones: natively, in a worker of the site, and in the page.
// BEFORE names another checkout, whose native times are shown beside ours.

import assert from "node:assert/strict";
import { randomCases, referenceCases } from "./cases.js";
import { median, row, short, withSite } from "./common.js";
import { countInPage } from "./in-page.js";
import { timerOf } from "./native.js";

/** Below this, the message to the worker and the browser's coarse clock are most of the time. */
const MIN_MS_FOR_WORKER = 5;

/** Runs in the page before it starts: keeps the compiled module that it sends to its workers. */
function keepModule() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (/** @type {unknown} */ message) {
    if (message instanceof WebAssembly.Module) Object.assign(window, { compiled: message });
    post.call(this, message);
  };
}

/**
 * Runs in the page: asks a worker of the site for the count, for about a second.
 * @param {number[]} generators
 */
async function inWorker(generators) {
  const worker = new Worker(document.documentElement.dataset.worker ?? "");
  // A reply that starts with 0 is progress.
  /** @returns {Promise<Uint8Array>} */
  const reply = () => new Promise((resolve) => (worker.onmessage = ({ data }) => data?.[0] === 0 || resolve(data)));
  worker.postMessage(Reflect.get(window, "compiled"));
  await reply();

  // In postcard's encoding: the job's name, the generators, no ideal, and patience.
  /** @type {(n: number) => number[]} */
  const varint = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...varint(n >> 7)]);
  const name = new TextEncoder().encode("count::Count");
  const request = new Uint8Array([name.length, ...name, generators.length, ...generators, 0, 1].flatMap(varint));
  const times = [];
  while (times.length < 25 && times.reduce((sum, ms) => sum + ms, 0) < 1000) {
    const start = performance.now();
    worker.postMessage(request);
    const [, failure] = await reply();
    if (failure !== 0) throw new Error("the worker gave no count");
    times.push(performance.now() - start);
  }
  worker.terminate();
  return times;
}

/** @param {string} title @param {{ name: string, value: number }[]} figures */
function summary(title, figures) {
  const [most] = figures.toSorted((a, b) => b.value - a.value);
  const middle = median(figures.map(({ value }) => value));
  if (most) console.log(`\n${title}: median ${middle.toFixed(2)}, most ${most.value.toFixed(2)} (${most.name}).`);
}

const native = timerOf(".");
const before = process.env.BEFORE ? timerOf(process.env.BEFORE) : undefined;

await withSite(async (browser, address) => {
  const host = await browser.newPage();
  await host.addInitScript(keepModule);
  await host.goto(address);
  await host.waitForFunction(() => "compiled" in window);

  const [slowdowns, changes, deep] = /** @type {{ name: string, value: number }[][]} */ ([[], [], []]);
  row(["Semigroup", "P(S)", "Native, ms", "Before, ms", "Worker, first run", "Worker, median", "Page, ms"], true);
  for (const { name, generators, count } of [...referenceCases(), ...randomCases()]) {
    const ours = native(generators);
    // Some releases do not finish the deep and the long rows.
    const old = /^(deep|long)/.test(name) ? undefined : before?.(generators);
    const times = await host.evaluate(inWorker, generators);
    const page = await countInPage(browser, address, generators.join());
    for (const other of [count, old?.count, page.count]) assert.equal(other ?? ours.count, ours.count, name);

    if (ours.ms >= MIN_MS_FOR_WORKER) slowdowns.push({ name, value: median(times) / ours.ms });
    if (old) changes.push({ name, value: ours.ms / old.ms });
    if (name.startsWith("deep")) deep.push({ name, value: page.ms / 1000 });
    row([name, ours.count, short(ours.ms), old ? short(old.ms) : "", ...[times[0], median(times), page.ms].map(short)]);
  }
  summary(`Worker ÷ native, where native takes ${MIN_MS_FOR_WORKER} ms or more`, slowdowns);
  summary("Native ÷ before", changes);
  summary("Seconds from Enter to the count of a deep row", deep);
});
