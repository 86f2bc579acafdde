// The library's own time for a count, by crates/core/benches/time.rs.

import { execFileSync } from "node:child_process";

/** No case takes this long, unless the search has a new cliff. */
const LIMIT_MS = 120_000;

/**
 * Builds the timer of a checkout, and returns a function that runs it.
 * @param {string} checkout
 */
export function timerOf(checkout) {
  const build = "bench --quiet --locked -p antiatom --bench time --no-run --message-format json".split(" ");
  const messages = execFileSync("cargo", build, { cwd: checkout, encoding: "utf8" }).trim().split("\n");
  const { executable } = messages.map((line) => JSON.parse(line)).findLast((message) => message.executable);
  /** @type {(generators: number[], ...flags: string[]) => { count: string, ms: number }} */
  return (generators, ...flags) => {
    const output = execFileSync(executable, [...flags, generators.join()], { encoding: "utf8", timeout: LIMIT_MS });
    const [count, ms] = output.trim().split(" ");
    return { count, ms: Number(ms) };
  };
}
