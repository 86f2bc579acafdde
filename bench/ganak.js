// Ganak's counts and times. They are kept under target/, as they take long and do not depend on our code.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { COMMAND } from "./common.js";

const KEPT = "target/ganak.json";

/** With no count, Ganak was stopped after `ms`. @typedef {{ count?: string, ms: number }} Answer */

/** @type {Record<string, Answer>} */
const answers = existsSync(KEPT) ? JSON.parse(readFileSync(KEPT, "utf8")) : {};

/** @param {string} s @param {number} seconds @returns {Answer} */
function run(s, seconds) {
  const input = execFileSync(COMMAND, ["export", s, "--format", "dimacs"], { maxBuffer: Infinity });
  const { signal, status, stdout, stderr } = spawnSync(".tools/venv/bin/python", ["bench/ganak.py", `${seconds}`], {
    input,
    encoding: "utf8",
  });
  if (signal === "SIGPROF") return { ms: 1000 * seconds };
  assert.equal(status, 0, stderr);
  const [count, ms] = stdout.trim().split(/\s/).slice(-2);
  return { count, ms: Number(ms) };
}

/**
 * What Ganak finds for these generators within so many seconds of CPU time.
 * @param {number[]} generators
 * @param {number} seconds
 */
export function ganak(generators, seconds) {
  const s = generators.join();
  const known = answers[s];
  if (!known || (!known.count && known.ms < 1000 * seconds)) {
    answers[s] = run(s, seconds);
    writeFileSync(KEPT, JSON.stringify(answers));
  }
  return answers[s];
}
