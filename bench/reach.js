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
