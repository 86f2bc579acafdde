// The verdict on a link's selection, from the definitions alone.

function numbers(list: string | null) {
  const runs = (list?.split(",") ?? []).map((run) => run.split("-").map(Number));
  return runs.flatMap(([first, last = first]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/** Entry n says whether n is in the semigroup, up to its Frobenius number. */
function sieve(generators: number[]) {
  const holds = [true];
  for (let run = 1; run < generators[0]; run = holds.at(-1) ? run + 1 : 0) {
    holds.push(generators.some((g) => holds[holds.length - g]));
  }
  return holds.slice(0, holds.lastIndexOf(false) + 1);
}

export function definition(fragment: string) {
  const link = new URLSearchParams(fragment.slice(1));
  const generators = numbers(link.get("g"));
  const inS = sieve(generators);
  const f = inS.length - 1;
  const all = inS.map((_, n) => n);
  const isVoid = (n: number) => n <= f && !inS[n] && !inS[f - n];
  const minimal = numbers(link.get("i"));
  const selection = link.has("x")
    ? numbers(link.get("x"))
    : all.filter((n) => isVoid(n) && minimal.some((x) => inS[n - x]));
  const inT = [...inS];
  for (const x of selection) inT[x] = true;
  const isAtom = (x: number) => all.every((t) => !inT[t] || x + t > f || inT[x + t]);
  const ideal = generators.every(isAtom);
  return {
    selection,
    ideal,
    selfDual: ideal && selection.every((x) => inT[f - x]),
    // A(T) is closed under addition, so it holds S if it holds the generators.
    associated: ideal && !selection.some(isAtom),
  };
}
