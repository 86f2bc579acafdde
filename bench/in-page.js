// A count as a visitor makes it: typed into a fresh page.

/** @typedef {import("@playwright/test").Browser} Browser */

/**
 * Opens the page, waits for its first count, and enters a semigroup.
 * @param {Browser} browser
 * @param {string} address
 * @param {string} text
 * @param {number} [cores] How many the page is told that there are
 */
export async function enter(browser, address, text, cores) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  if (cores) await page.addInitScript(`Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`);
  // Only a symmetric semigroup has P(S) = 1, so this count cannot be taken for the next.
  await page.goto(`${address}#g=2,3`);
  await page.locator('[data-testid="count"][data-value="1"]').waitFor();
  const input = page.getByRole("textbox", { name: "Semigroup" });
  await input.fill(text);
  const start = performance.now();
  await input.press("Enter");
  return { page, start };
}

/**
 * The count that a page from {@link enter} comes to show.
 * @param {import("@playwright/test").Page} page
 */
export async function shownCount(page) {
  const read = () => {
    const count = document.querySelector('[data-testid="count"]')?.getAttribute("data-value");
    return count !== "1" && count;
  };
  return String(await (await page.waitForFunction(read, null, { timeout: 0, polling: 10 })).jsonValue());
}

/**
 * P(S), and the milliseconds from Enter until it is shown.
 * @param {Parameters<typeof enter>} what
 */
export async function countInPage(...what) {
  const { page, start } = await enter(...what);
  const count = await shownCount(page);
  const ms = performance.now() - start;
  await page.close();
  return { count, ms };
}
