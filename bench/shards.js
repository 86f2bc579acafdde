// One count in pieces: as shards, across kills, and on several workers of the page.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { range } from "./cases.js";
import { COMMAND, row, short, withSite } from "./common.js";
import { enter, shownCount } from "./in-page.js";
import { peakMegabytes, run } from "./process.js";

const N_64 = "4502996919770595590";
const SHARDS = 64;

/** Just before the second save, so that nearly a whole interval is lost. */
const KILL_AFTER_SECONDS = 19;

const folder = mkdtempSync(`${tmpdir()}/antiatom-`);
row(["Work", "Measured"], true);

const whole = await run("count N_64 --threads 1");
const files = range(1, SHARDS).map((i) => `${folder}/${i}`);
const times = [];
for (const [i, file] of files.entries())
  times.push((await run(`count N_64 --threads 1 --shard ${i + 1}/${SHARDS} --output ${file}`)).seconds);
assert.deepEqual([whole.head, (await run(`merge ${files.join(" ")}`)).head], [N_64, N_64]);
const total = times.reduce((sum, seconds) => sum + seconds);
row([`N64 in ${SHARDS} shards ÷ whole`, `${(total / whole.seconds).toFixed(2)}×`]);
row(["The slowest shard ÷ the mean", `${((Math.max(...times) * SHARDS) / total).toFixed(2)}×`]);

const plain = await run("count N_70 --threads 1");
const line = `count N_70 --threads 1 --checkpoint ${folder}/saved`;
const killed = spawnSync(COMMAND, line.split(" "), { timeout: 1000 * KILL_AFTER_SECONDS, killSignal: "SIGKILL" });
assert.equal(killed.signal, "SIGKILL", "N70 ended before the kill; take a longer count");
const resumed = await run(line);
assert.equal(resumed.head, plain.head);
row(["N70: time lost to kill -9", `${short(KILL_AFTER_SECONDS + resumed.seconds - plain.seconds)} s`]);
rmSync(folder, { recursive: true });

await withSite(async (browser, address) => {
  const session = await browser.newBrowserCDPSession();
  /** @param {number} cores */
  const count = async (cores) => {
    const { page, start } = await enter(browser, address, "N_64", cores);
    assert.equal(await shownCount(page), N_64);
    const seconds = (performance.now() - start) / 1000;
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const peaks = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMegabytes(id));
    const megabytes = Math.max(...(await Promise.all(peaks)));
    await page.close();
    return { seconds, megabytes };
  };
  const [one, two] = [await count(1), await count(2)];
  const speedup = (one.seconds / two.seconds).toFixed(2);
  row(["N64 in the page, two workers against one", `${speedup}× (${short(two.seconds)} s)`]);
  row(["The peak memory of that page's whole process", `${two.megabytes} MB`]);
});
