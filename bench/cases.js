// The semigroups that the benchmarks of counting share.

import { readFileSync } from "node:fs";

/** @typedef {{ name: string, generators: number[], count?: string }} Case */

/** @type {(low: number, high: number) => number[]} */
export const range = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => low + i);

/** @returns {Case[]} */
export function referenceCases() {
  const lines = readFileSync("tests/reference/counts.tsv", "utf8").split("\n").slice(1).filter(Boolean);
  return lines.map((line) => {
    const [name, list, count] = line.split("\t");
    const runs = list.split(",").map((run) => run.split("-").map(Number));
    return { name, count, generators: runs.flatMap(([a, b = a]) => range(a, b)) };
  });
}

/**
 * One generator in each class modulo m, at 3m or 4m, with one of them left out in every third case: near-maximal embedding dimension.
 * @returns {Case[]}
 */
export function randomCases() {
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
