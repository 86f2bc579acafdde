// Seeded semigroups from many families, to hunt for inputs on which the count is slow.
// They are chosen by the size of their formula alone, never by how long anyone takes on them.

import { range } from "./cases.js";

/** @typedef {{ family: string, name: string, generators: number[] }} Member */
/** @typedef {{ name: string, generators: number[] }} Draw */

const MEMBERS_PER_FAMILY = 28;

// The sizes of formula at which Ganak mostly takes seconds. Regular families get hard sooner.
const REGULAR = { conditions: [8, 24], triangles: [60, 400] };
const IRREGULAR = { conditions: [12, 60], triangles: [200, 2500] };
const REGULAR_FAMILIES = ["interval", "generalised arithmetic", "truncated", "N(D, F)"];
const LARGEST_VOID = 20_000;

let state = 2026;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
/** @type {(low: number, high: number) => number} */
const between = (low, high) => low + Math.floor(random() * (high - low + 1));
/** As likely in one decade as in another. @type {(low: number, high: number) => number} */
const roughly = (low, high) => Math.round(low * (high / low) ** random());
/** @type {(count: number, low: number, high: number) => number[]} */
const some = (count, low, high) => [...new Set(range(1, count).map(() => between(low, high)))].sort((a, b) => a - b);
/** @type {(a: number, b: number) => number} */
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
/** @type {(n: number, ends: number[]) => boolean} */
const isWithin = (n, [least, most]) => least <= n && n <= most;
/** @param {number[]} generators @returns {Draw} */
const listed = (generators) => ({ name: `⟨${generators.join(", ")}⟩`, generators });

/** @type {Record<string, () => Draw>} */
const FAMILIES = {
  interval() {
    const a = roughly(20, 4000);
    const b = a + between(10, 30);
    return { name: `⟨${a}..${b}⟩`, generators: range(a, b) };
  },
  "interval with holes"() {
    const a = roughly(20, 2000);
    const b = a + between(10, 30);
    const holes = some(between(1, 3), a + 1, b - 1);
    return { name: `⟨${a}..${b}⟩ less ${holes.join(", ")}`, generators: range(a, b).filter((n) => !holes.includes(n)) };
  },
  "generalised arithmetic"() {
    const [a, h, d, k] = [roughly(12, 400), between(1, 6), between(1, 11), between(9, 26)];
    const terms = range(1, k).map((i) => h * a + i * d);
    return { name: `⟨${a}, ${terms[0]}, ${terms[1]}, …, ${terms.at(-1)}⟩`, generators: [a, ...terms] };
  },
  truncated() {
    const m = between(10, 32);
    const generators = [m, ...some(between(1, 3), m + 1, 3 * m)];
    const c = between(2 * m, 10 * m);
    return { name: `⟨${generators.join(", ")}⟩_${c}`, generators: [...generators, ...range(c, c + m - 1)] };
  },
  "maximal embedding dimension"() {
    // Kunz coordinates from q to 2q − 1 leave every generator minimal.
    const [m, q] = [between(16, 40), between(2, 10)];
    const spread = roughly(1, q - 1);
    return listed([m, ...range(1, m - 1).map((r) => m * between(q, q + spread) + r)]);
  },
  "N(D, F)"() {
    const f = between(28, 64);
    const d = some(between(1, 5), 1, Math.floor((f - 1) / 2));
    return { name: `N({${d.join(", ")}}, ${f})`, generators: [...d.map((l) => f - l), ...range(f + 1, 2 * f + 1)] };
  },
  gluing() {
    const part = () => {
      const m = roughly(2, 22);
      return [m, ...some(between(1, m), m + 1, between(2, 4) * m)];
    };
    // The sum of two generators is in its semigroup, and is no minimal generator.
    /** @param {number[]} generators */
    const sum = (generators) => generators[0] + generators[between(0, generators.length - 1)];
    const [left, right] = [part(), part()];
    const [a, b] = [sum(right), sum(left)];
    return listed([...left.map((n) => a * n), ...right.map((n) => b * n)]);
  },
  random() {
    const m = roughly(25, 600);
    return listed([m, ...some(between(4, 40), m + 1, Math.round(m * (1.2 + 4 * random())))]);
  },
};

/**
 * Whether these generate a numerical semigroup whose formula is of the wanted size.
 * @param {number[]} generators
 * @param {typeof REGULAR} wanted
 */
function isWanted(generators, wanted) {
  if (generators.reduce(gcd) !== 1) return false;
  const m = Math.min(...generators);
  const member = [true];
  let f = -1;
  for (let n = 1; n <= f + m + 1; n++) {
    member.push(generators.some((g) => member[n - g]));
    if (!member[n]) f = n;
  }
  /** @param {number} n */
  const inS = (n) => n > f || member[n];
  const voidElements = range(1, f).filter((x) => !inS(x) && !inS(f - x));
  const conditions = voidElements.filter((p) => inS(2 * p) && generators.every((g) => inS(p + g)));
  if (voidElements.length > LARGEST_VOID) return false;
  if (!isWithin(conditions.length, wanted.conditions)) return false;
  const inVoid = new Set(voidElements);
  const triangles = conditions.flatMap((p) => voidElements.filter((x) => inVoid.has(x + p))).length;
  return isWithin(triangles, wanted.triangles);
}

/** @type {Member[]} */
export const MEMBERS = Object.entries(FAMILIES).flatMap(([family, draw]) => {
  const wanted = REGULAR_FAMILIES.includes(family) ? REGULAR : IRREGULAR;
  const members = new Map();
  while (members.size < MEMBERS_PER_FAMILY) {
    const { name, generators } = draw();
    if (isWanted(generators, wanted)) members.set(name, { family, name, generators });
  }
  return [...members.values()];
});
