// Antiatom against Ganak, both on one thread, over seeded families and the deep and long reference counts.
// GANAK_SECONDS sets how long Ganak gets for each.

import assert from "node:assert/strict";
import { referenceCases } from "./cases.js";
import { row, short } from "./common.js";
import { MEMBERS } from "./families.js";
import { ganak } from "./ganak.js";
import { timerOf } from "./native.js";

const SECONDS = Number(process.env.GANAK_SECONDS ?? 60);

/** Below this, Ganak's time is mostly that of starting up. */
const MIN_MS = 500;

const native = timerOf(".");

/** @param {import("./cases.js").Case} member */
function race({ name, generators }) {
  const [ours, theirs] = [native(generators), ganak(generators, SECONDS)];
  assert.equal(ours.count, theirs.count ?? ours.count, name);
  const result = { name, ms: ours.ms, theirs, ratio: theirs.ms / ours.ms };
  const [over, atLeast] = theirs.count ? ["", ""] : ["over ", "at least "];
  row([name, short(ours.ms), over + short(theirs.ms), atLeast + short(result.ratio)]);
  return result;
}

/** @typedef {ReturnType<typeof race>} Result */

/** @param {Result[]} results */
function worst(results) {
  const [least] = results.toSorted((a, b) => a.ratio - b.ratio);
  return least ? `${short(least.ratio)}× on ${least.name}` : "";
}

/** @param {string} group @param {Result[]} results */
function summary(group, results) {
  const timed = results.filter(({ theirs }) => theirs.count && theirs.ms >= MIN_MS);
  const stopped = results.filter(({ theirs }) => !theirs.count);
  const mean = Math.exp(timed.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / timed.length);
  const slowest = Math.max(...results.map(({ ms }) => ms));
  row([
    group,
    results.length,
    timed.length,
    timed.length ? `${short(mean)}×` : "",
    worst(timed),
    stopped.length,
    short(slowest),
  ]);
}

row(["Semigroup", "Antiatom, ms", "Ganak, ms", "Ganak ÷ Antiatom"], true);
const deep = referenceCases()
  .filter(({ name }) => /^(deep|long)/.test(name))
  .map(race);
const seeded = MEMBERS.map((member) => ({ ...race(member), family: member.family }));

row(
  [
    "Family",
    "Semigroups",
    "Ganak took 0.5 s or more",
    "Geometric mean",
    "Least",
    "Ganak was stopped",
    "Our slowest, ms",
  ],
  true,
);
for (const family of new Set(MEMBERS.map((member) => member.family))) {
  const members = seeded.filter((result) => result.family === family);
  summary(family, members);
}
summary("All seeded families", seeded);
summary("The deep and long reference rows", deep);
