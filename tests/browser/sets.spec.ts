// The sets as partitions: their spellings, the gallery and its sheet, conjugates, and hooks.

import { drop, expect, type Explorer, test, violations } from "./page.js";

const show = (app: Explorer, label: string) => app.page.getByLabel("Show", { exact: true }).selectOption(label);
const spelled = (app: Explorer) => app.part("sets").locator(".set");
const pairs = (app: Explorer) => app.part("gallery").getByRole("listitem");

test("each set can be spelled in four ways, in the tab and as CSV", async ({ app, page }) => {
  await app.open("#g=4,10,11,13&with=2");
  await expect(spelled(app)).toHaveText(["↑{2, 3}"]);
  for (const [label, key, text, csv] of [
    ["selections I", "selection", "{2, 3, 6, 7}", 'selection\n"{2,3,6,7}"\n'],
    ["sets T", "set", "{0, 2, 3, 4, 6, 7, 8, 10→}", 'set\n"{0,2,3,4,6,7,8,10->}"\n'],
    ["partitions", "partition", "(7, 4, 1)", 'partition,size\n"partition (7,4,1)",12\n'],
  ]) {
    await show(app, label);
    await app.expectLink(`#g=4,10,11,13&with=2&as=${key}`);
    await expect(spelled(app)).toHaveText([text]);
    await app.button("Export").click();
    await page.getByLabel("Format").selectOption("CSV");
    await expect(page.getByRole("region", { name: "The exported text" })).toContainText(key);
    expect(String((await app.download(app.button("Download"))).bytes)).toBe(csv);
    await app.button("Close").click();
  }
  await app.open("#g=5-9&as=partition");
  await expect(spelled(app)).toHaveText(["(1^4)", "(2^2, 1)", "(2^3)", "(3, 2)", "(3^2)", "(4)"]);
  await expect(app.part("sets")).toContainText("6 cells");
});

test("the gallery has conjugates side by side, and a click selects one", async ({ app, page }) => {
  await app.open("#g=5-9");
  await show(app, "Young diagrams");
  await expect(pairs(app)).toHaveText(["4 cells", "5 cells", "6 cells"]);
  const [first, second] = [0, 1].map((place) => pairs(app).last().getByRole("button").nth(place));
  await first.click();
  await app.expectLink("#g=5-9&i=1&as=gallery");
  await app.button("Dual").click();
  await expect(second).toHaveAttribute("aria-current", "true");
  await expect(app.part("position")).toHaveText("Yours is number 5.");
  expect(await violations(page)).toEqual([]);
});

test("a conjugate from a far page is selected without turning the page", async ({ app }) => {
  await app.open("#g=10,101-109&as=gallery");
  const conjugate = app.button("Select the conjugate of set 1");
  await conjugate.click();
  await expect(app.part("position")).toHaveText("Yours is number 126905.");
  await expect(conjugate).toHaveAttribute("aria-current", "true");
  await app.button("Later ›").click();
  await expect(app.button("Select set 49")).toBeVisible();
});

test("the sheet is exported with its filter, and too many sets are refused", async ({ app, page }) => {
  await app.open("#g=13-25&as=gallery");
  await app.button("Export").click();
  await expect(page.getByRole("alert")).toContainText("at most 200 sets, and there are more. Narrow them with Filter");
  await app.button("Close").click();
  await app.button("Filter").click();
  await app.type("Max cells", "14");
  await expect(app.part("matching")).toBeVisible();
  const sets = Number(await app.part("matching").getAttribute("data-value"));
  await app.button("Export").click();
  const { name, bytes } = await app.download(app.button("Download"));
  expect(name).toBe("antiatom-13-25-sets.svg");
  expect(String(bytes).match(/class="partition"/g)).toHaveLength(sets);
  await page.getByLabel("Format").selectOption("TikZ");
  await expect(page.getByRole("region", { name: "The exported text" })).toContainText("\\draw[partition]");
  await app.open("#g=3,5");
  await drop(page, [...bytes]);
  await app.expectLink("#g=13-25&max-size=14&as=gallery");
});

test("up to conjugation the list has one of each pair", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.button("Filter").click();
  await page.getByLabel("Up to conjugation").check();
  await app.expectLink("#g=5-9&up-to-conjugation=1");
  await expect(spelled(app)).toHaveText(["∅", "↑{2}", "↑{1}"]);
  await app.open("#g=8-15&up-to-conjugation=1");
  // Of its 37 sets, 3 are their own conjugates.
  await expect(app.part("matching")).toHaveAttribute("data-value", "20");
});

test("a list of hooks with repeats offers the partitions that have them", async ({ app, page }) => {
  const offer = app.button("List the partitions with these hooks");
  await app.open();
  await app.enter("1,1,1,2,3,3,4,5,5,7");
  await page.getByRole("button", { name: /^hooks 1, 1, 1, 2/ }).click();
  await offer.click();
  await expect(page).toHaveURL(/&hooks=1,1,1,2,3,3,4,5,5,7&as=partition$/);
  await page.reload();
  await expect(spelled(app)).toHaveText(["(3, 2^3, 1)", "(5, 4, 1)"]);
  await app.enter("hooks {1,1,1,2,3,3,4,4,5,7,8,10}");
  await offer.click();
  await expect(app.part("matching")).toHaveText("No set matches.");
  await app.enter("hooks {1,2,4}");
  await expect(app.part("reading")).toContainText("hook set");
  await expect(offer).toHaveCount(0);
});

test("the filter keeps the hooks of the selected set while others are selected", async ({ app, page }) => {
  await app.open();
  await app.enter("partition (6,3,3,2)");
  await app.button("Filter").click();
  await page.getByLabel("Same hooks").check();
  await expect(app.part("matching")).toHaveAttribute("data-value", "4");
  await app.button("Clear").click();
  await page.reload();
  await expect(app.part("matching")).toHaveAttribute("data-value", "4");
  await page.getByLabel("Same hooks").uncheck();
  await expect(app.part("matching")).toHaveCount(0);
});
