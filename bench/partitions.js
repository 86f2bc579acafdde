// The smallest partition beside CP-SAT, and the restricted counts. All times are CPU time on one thread.
// Usage: partitions.js [smallest] [restricted] [each] [sizes] [hooks]

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { COMMAND, median, row, short } from "./common.js";

/** A row that CP-SAT leaves open counts with the time that it had, so its ratio is a lower bound. */
const CP_SAT_SECONDS = Number(process.env.CP_SAT_SECONDS ?? 20);

/** The rows on which CP-SAT takes less than this are mostly start-up, and are left out of the mean. */
const HARD_MS = 500;

/**
 * One run of the command, with its start-up.
 * @param {string} line
 * @param {string} [input]
 */
function once(line, input) {
  const timed = ["-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "bash", COMMAND, ...line.split(" "), "--threads", "1"];
  const { status, stdout, stderr } = spawnSync("bash", timed, { input, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  const [user, system] = stderr.split(" ").map(Number);
  // Bash rounds down to a millisecond.
  return { output: stdout.trim(), ms: Math.max(1, 1000 * (user + system)) };
}

/**
 * The median of five runs, or one run if that takes seconds.
 * @param {string} line
 * @param {string} [input]
 */
function run(line, input) {
  const { output, ms } = once(line, input);
  const more = Array.from({ length: ms < 2000 ? 4 : 0 }, () => once(line, input).ms);
  return { output, ms: median([ms, ...more]) };
}

/** @param {string} s */
function cpSat(s) {
  const info = execFileSync(COMMAND, ["info", s, "--json"], { encoding: "utf8" });
  const formula = execFileSync(COMMAND, ["export", s, "--format", "dimacs"], { encoding: "utf8" });
  const output = execFileSync(".tools/venv/bin/python", ["bench/cp_sat.py", `${CP_SAT_SECONDS}`], {
    input: info + formula,
    encoding: "utf8",
  });
  const [size, ms] = output.split(" ").map(Number);
  return { size, ms, isOpen: Number.isNaN(size) };
}

/** The reference semigroups are intervals, perhaps after a multiplicity. @param {number[]} generators */
function written([first, ...rest]) {
  const last = rest.at(-1) ?? first;
  if (last - rest[0] >= rest.length) return [first, ...rest].join();
  return rest[0] === first + 1 ? `${first}..${last}` : `${first},${rest[0]}..${last}`;
}

function smallestPartitions() {
  const lines = readFileSync("tests/reference/partitions.jsonl", "utf8").trim().split("\n");
  row(["Generators", "Smallest size", "Antiatom, ms", "CP-SAT, ms", "CP-SAT ÷ Antiatom"], true);
  const ratios = [];
  for (const { generators, smallest } of lines.map((line) => JSON.parse(line))) {
    const s = written(generators);
    const [ours, theirs] = [run(`smallest ${s} --json`), cpSat(s)];
    assert.equal(JSON.parse(ours.output).size, smallest, s);
    assert.ok(theirs.isOpen || theirs.size === smallest, s);
    const { ms } = theirs;
    if (ms >= HARD_MS) ratios.push(ms / ours.ms);
    const over = theirs.isOpen ? "over " : "";
    row([s, smallest, short(ours.ms), over + short(ms), over + short(ms / ours.ms)]);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const summary = `geometric mean ${short(mean)}×, least ${short(Math.min(...ratios))}×`;
  console.log(`\nWhere CP-SAT takes ${HARD_MS} ms or more (${ratios.length} rows): ${summary}.`);
}

/** @param {number} f */
const nF = (f) => `${f + 1}..${2 * f + 1}`;

function restrictedCounts() {
  const sequences = JSON.parse(readFileSync("tests/reference/sequences.json", "utf8"));
  row(["Work", "Milliseconds"], true);

  /** @type {number[]} */
  const bases = sequences.self_conjugate_of_N_F_for_odd_F.terms;
  const all = run("count --self-conjugate --file -", bases.map((_, k) => nF(2 * k + 1)).join("\n"));
  assert.equal(all.output, bases.join("\n"));
  row([`--self-conjugate, the first ${bases.length} terms of A164047`, short(all.ms)]);

  /** @type {number[]} */
  const bySize = sequences.partitions_of_n_with_hook_set_1_to_k.terms;
  const n = bySize.length - 1;
  const sized = run(`count --max-size ${n} --file -`, bySize.map((_, f) => nF(f)).join("\n"));
  const sum = (/** @type {(string | number)[]} */ terms) => terms.map(Number).reduce((a, b) => a + b);
  assert.equal(sum(sized.output.split("\n")), sum(bySize));
  row([`--max-size ${n}, every N_F: the sum of A228117`, short(sized.ms)]);
}

/** The separate counts use the symmetry too: one pinned count for each pair x, F − x. */
function eachElement() {
  row(["Generators", "Elements", "P(S) alone, ms", "--each, ms", "Separate counts, ms", "Separate ÷ --each"], true);
  for (const s of [nF(44), "20,161..179", "16,321..335", "100..120"]) {
    const [each, count] = [run(`count ${s} --each`), run(`count ${s}`)];
    const [total, ...elements] = each.output.split("\n");
    assert.equal(total, count.output);
    let separate = count.ms;
    for (const line of elements.slice(0, Math.ceil(elements.length / 2))) {
      const [x, sets] = line.split(" ");
      const pinned = once(`count ${s} --with ${x}`);
      assert.equal(pinned.output, sets, `${s} at ${x}`);
      separate += pinned.ms;
    }
    row([s, elements.length, ...[count.ms, each.ms, separate, separate / each.ms].map(short)]);
  }
}

function exactSizes() {
  row(["Generators", "Sets", "sizes --exact, ms", "Million sets a second"], true);
  for (const s of ["14,141..153", nF(32), "200..225"]) {
    const { output, ms } = run(`sizes ${s} --exact --json`);
    const sets = Object.values(JSON.parse(output).sizes)
      .map(Number)
      .reduce((a, b) => a + b);
    assert.equal(`${sets}`, once(`count ${s}`).output, s);
    row([s, sets, short(ms), short(sets / ms / 1000)]);
  }
}

/**
 * A partition of about n cells, uniform among those of its size, by Boltzmann sampling.
 * @param {number} n
 * @param {() => number} random
 */
function randomPartition(n, random) {
  const logQ = -Math.PI / Math.sqrt(6 * n);
  for (;;) {
    const parts = [];
    for (let part = n; part > 0; part--) {
      parts.push(...Array(Math.floor(Math.log(random()) / (part * logQ))).fill(part));
    }
    if (Math.abs(parts.reduce((a, b) => a + b, 0) - n) < n / 20) return parts;
  }
}

/** @param {number[]} parts */
function hookLengths(parts) {
  const heights = Array.from({ length: parts[0] }, (_, j) => parts.filter((part) => part > j).length);
  return parts.flatMap((part, i) => heights.slice(0, part).map((height, j) => part - j + height - i - 1));
}

function sameHooks() {
  // The Lehmer generator, so that every run has the same partitions.
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  row(["Cells", "Random partitions", "--same-hooks, median ms", "Longest, ms"], true);
  for (const [cells, trials] of [
    [2000, 100],
    [20_000, 10],
  ]) {
    const times = Array.from({ length: trials }, () => {
      const { output, ms } = once(
        "count - --as hooks --same-hooks",
        hookLengths(randomPartition(cells, random)).join(),
      );
      assert.ok(Number(output) >= 2);
      return ms;
    });
    row([cells, trials, short(median(times)), short(Math.max(...times))]);
  }
}

/** @type {Record<string, () => void>} */
const PARTS = {
  smallest: smallestPartitions,
  restricted: restrictedCounts,
  each: eachElement,
  sizes: exactSizes,
  hooks: sameHooks,
};
const asked = process.argv.slice(2);
for (const name of asked.length ? asked : Object.keys(PARTS)) {
  assert.ok(name in PARTS, `unknown part: ${name}`);
  PARTS[name]();
}
