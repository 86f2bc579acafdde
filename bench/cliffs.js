// Antiatom against Ganak, both on one thread: on the long reference rows, and on the worst semigroups
// that a hunt finds. Usage: cliffs.js [long] [SEED...]

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { referenceCases } from "./cases.js";
import { row, short } from "./common.js";
import { ganak } from "./ganak.js";
import { executableOf, timerOf } from "./native.js";

/** On a hunted semigroup, Ganak is stopped once it has taken this many times as long as we do. */
const LEAD = Number(process.env.LEAD ?? 100);
const MIN_SECONDS = 0.5;

/** It finishes each long row well within this. */
const LONG_SECONDS = 200;

const native = timerOf(".");

/** Writes runs as ranges. @param {number[]} generators */
function written(generators) {
  const isInner = (/** @type {number} */ i) => generators[i + 1] - generators[i - 1] === 2;
  const marked = generators.map((generator, i) => (isInner(i) ? ".." : generator));
  return `⟨${marked.join(", ").replace(/(, \.\.)+, /g, "..")}⟩`;
}

/**
 * @param {number[]} generators
 * @param {(ms: number) => number} secondsFor Ganak's limit, given our time.
 */
function race(generators, secondsFor) {
  const [name, ours] = [written(generators), native(generators)];
  const theirs = ganak(generators, secondsFor(ours.ms));
  assert.equal(ours.count, theirs.count ?? ours.count, name);
  const ratio = theirs.ms / ours.ms;
  const [over, atLeast] = theirs.count ? ["", ""] : ["over ", "at least "];
  row([name, short(ours.ms), over + short(theirs.ms), atLeast + short(ratio)]);
  return { name, ratio, lead: atLeast + short(ratio) };
}

/** @param {string} part */
function results(part) {
  if (part === "long") {
    const rows = referenceCases().filter(({ name }) => /^long(\d|-)/.test(name));
    return rows.map(({ generators }) => race(generators, () => LONG_SECONDS));
  }
  assert.match(part, /^\d+$/, `unknown part: ${part}`);
  const lines = execFileSync(executableOf(".", "hunt"), [part], { encoding: "utf8" }).trim().split("\n");
  return lines.map((line) => race(line.split(",").map(Number), (ms) => Math.max(MIN_SECONDS, (LEAD * ms) / 1000)));
}

const asked = process.argv.slice(2);
for (const part of asked.length ? asked : ["long", "43"]) {
  row([part === "long" ? "Long row" : `Seed ${part}`, "Antiatom, ms", "Ganak, ms", "Ganak ÷ Antiatom"], true);
  const [worst] = results(part).toSorted((a, b) => a.ratio - b.ratio);
  console.log(`\nThe least lead is ${worst.lead} times, on ${worst.name}.`);
}
