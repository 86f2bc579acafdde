// How far the command gets on the semigroups at the edge of its reach. SECONDS_EACH sets the limit.

import { row, short, spread } from "./common.js";
import { run } from "./process.js";

const SECONDS = Number(process.env.SECONDS_EACH ?? 60);

row(["Semigroup", "P(S)", "Gap between the bounds", "Time and memory, all cores"], true);
for (const text of ["<50,51>_200", "<40,53,67>_160", "30,91..119", "N_72"]) {
  const { head, seconds, memory } = await run(`count ${text} --time-limit ${SECONDS} --json`);
  const { count, lower, upper } = JSON.parse(head);
  const bounds = `about ${Number(lower).toPrecision(6)} to ${Number(upper).toPrecision(6)}`;
  row([text, count ?? bounds, spread({ lower, upper }), `${short(seconds)} s${memory}`]);
}

// Each step of F costs about half as much again, so this ends once the next would pass the limit.
const GROWTH = 1.45;
row(["F", "Self-conjugate sets of N_F", "Time, all cores"], true);
for (let f = Number(process.env.FIRST_F ?? 109), seconds = 0; seconds * GROWTH < SECONDS; f += 2) {
  const count = await run(`count N_${f} --self-conjugate`);
  seconds = count.seconds;
  row([f, count.head, `${short(seconds)} s`]);
}
