// Runs the command, and measures it from outside.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { COMMAND } from "./common.js";

/** The exit status of a command that stopped at its limit. */
const STOPPED = 3;

/**
 * The most memory that a process has held, in MB. Only Linux reports it; elsewhere it is 0.
 * @param {number | undefined} pid
 */
export async function peakMegabytes(pid) {
  const status = await readFile(`/proc/${pid}/status`, "utf8").catch(() => "");
  return Math.ceil(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024);
}

/** @param {string} line */
export async function run(line) {
  const start = performance.now();
  const child = spawn(COMMAND, line.split(" "));
  let [head, errors, lines, megabytes] = ["", "", 0, 0];
  child.stdout.on("data", (/** @type {Buffer} */ chunk) => {
    head ||= chunk.toString();
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  });
  child.stderr.on("data", (chunk) => (errors += chunk));
  const poll = setInterval(async () => (megabytes = (await peakMegabytes(child.pid)) || megabytes), 50);
  const [status] = await once(child, "close");
  clearInterval(poll);
  assert(status === 0 || (status === STOPPED && line.includes("--time-limit")), `${line}: ${errors}`);
  return {
    head: head.trim(),
    lines,
    seconds: (performance.now() - start) / 1000,
    memory: megabytes ? `, ${megabytes} MB` : "",
  };
}
