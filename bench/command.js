// Whole runs of the command: wall time and peak memory.

import assert from "node:assert/strict";
import { row, short } from "./common.js";
import { run } from "./process.js";

row(["Work", "One thread, s", "Two threads, s", "Gain"], true);
for (const line of [
  "count N_64",
  "count N_99 --self-conjugate",
  "count N_41 --max-size 170",
  "count N_52 --each",
  "count 22,133..153 --each",
  "sizes N_34 --exact",
  "smallest 131..196",
]) {
  const [one, two] = [await run(`${line} --threads 1`), await run(`${line} --threads 2`)];
  assert.equal(two.head, one.head, line);
  row([line, short(one.seconds), short(two.seconds), `${(one.seconds / two.seconds).toFixed(2)}×`]);
}

row(["Work", "Measured"], true);

const m = 261;
const example = await run(
  `count ${[m, ...Array.from({ length: m - 2 }, (_, i) => m * (m + i) + i + 1), m * (2 * m - 1) + m - 1].join()}`,
);
assert.equal(example.head, String(2n ** 130n));
row(["Example 8.3 with m = 261", `${short(example.seconds)} s`]);

const list = await run("list 10,101..109");
assert.equal(list.lines, 126905);
row(["Listing ⟨10, 101, …, 109⟩ into a pipe", `${short(list.lines / list.seconds / 1e6)} million sets a second`]);

const csv = await run("census --frobenius 40 --threads 2");
const sum = JSON.parse((await run("census --frobenius 40 --threads 2 --summary --json")).head);
assert.deepEqual([csv.lines - 1, sum.count_sum], [1161319, String(2n ** 39n)]);
row(["Census of F = 40 as CSV, two threads", `${short(csv.seconds)} s${csv.memory}`]);

const lambda = await run("census --genus 18 --lambda --threads 2 --summary --json");
assert.equal(JSON.parse(lambda.head).lambda_minimal, 13467 - 113);
row(["λ-minimality for genus 18, two threads", `${short(lambda.seconds)} s`]);

const table = await run("table N_n --for n=1..56 --threads 2 --format bfile");
assert.equal(table.lines, 56);
row(["The table of N_n for n = 1 to 56, two threads", `${short(table.seconds)} s${table.memory}`]);
