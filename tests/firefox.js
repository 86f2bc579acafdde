// The main path in an installed Firefox, which Playwright cannot drive.

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { onPath } from "../scripts/chromium.js";
import { withServer } from "../scripts/with-server.js";

await withServer(async (address) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath(["firefox-esr", "firefox"]),
    defaultViewport: { width: 1440, height: 900 },
    timeout: 120_000,
    // Firefox's own services would otherwise look up their hosts.
    extraPrefsFirefox: { "network.dns.disabled": true, "network.connectivity-service.enabled": false },
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    /** @type {unknown[]} */
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(`${address}#g=6,25,29`);
    await page.locator('[data-element="46"]').click();
    await page.waitForSelector('[data-testid="verdict"][data-associated="false"]');
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press(" ");
    await page.waitForSelector('[data-testid="verdict"][data-associated="true"][data-self-dual="true"]');
    assert.equal(await page.evaluate(() => location.hash), "#g=6,25,29&i=17");

    await page.evaluate(() => (location.hash = "g=10,101-109&i=54&tab=partitions"));
    await page.waitForSelector('[data-testid="count"][data-value="126905"]');
    await page.waitForSelector('[data-element="54"][aria-checked="true"]');
    await page.screenshot({ path: "target/exports/firefox.png" });
    await page.evaluate(() => (location.hash = "view=census&frobenius=20"));
    await page.waitForSelector('[data-testid="census"][data-state="done"][data-rows="900"]');

    await page.goto(`${pathToFileURL("dist/antiatom.html")}#g=10,101-109`);
    await page.waitForSelector('[data-testid="count"][data-value="126905"]');
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
});
