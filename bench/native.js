// The library's own time for a count, by crates/core/benches/time.rs.

import { execFileSync } from "node:child_process";

/** No case takes this long, unless the search has a new cliff. */
const LIMIT_MS = 120_000;

/**
 * Builds one of the core's benchmarks in a checkout, and returns its path.
 * @param {string} checkout
 * @param {string} name
 */
export function executableOf(checkout, name) {
  const build = `bench --quiet --locked -p antiatom --bench ${name} --no-run --message-format json`.split(" ");
  const messages = execFileSync("cargo", build, { cwd: checkout, encoding: "utf8" }).trim().split("\n");
  return messages.map((line) => JSON.parse(line)).findLast((message) => message.executable).executable;
}

/**
 * Returns a function that runs the timer of a checkout.
 * @param {string} checkout
 */
export function timerOf(checkout) {
  const executable = executableOf(checkout, "time");
  /** @type {(generators: number[], ...flags: string[]) => { count: string, ms: number }} */
  return (generators, ...flags) => {
    const output = execFileSync(executable, [...flags, generators.join()], { encoding: "utf8", timeout: LIMIT_MS });
    const [count, ms] = output.trim().split(" ");
    return { count, ms: Number(ms) };
  };
}
