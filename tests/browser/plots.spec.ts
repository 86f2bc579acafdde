import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./page.js";

const figure = (page: Page, name: string) => page.getByRole("figure", { name });

const rowsOf = (marks: Locator) => marks.evaluateAll((all) => all.map((mark) => Number(mark.dataset.rows)));

/** A plot that is redrawn for its new size forgets what was pointed at, so this points again. */
const expectReadout = (page: Page, point: () => Promise<void>, text: string | RegExp) =>
  expect(async () => {
    await point();
    await expect(page.locator(".readout")).toHaveText(text, { timeout: 5000 });
  }).toPass();

test("few values have exact bars, and a click on one filters", async ({ app, page }) => {
  await app.open("#view=census&genus=10&filter=type%3D4");
  await expect(app.part("census")).toContainText("40 of 204");
  const bars = figure(page, "Distribution").locator(".bar");
  await expect.poll(() => rowsOf(bars)).toEqual([5, 18, 14, 3]);
  await expectReadout(page, () => bars.nth(2).hover(), "14 semigroups with P(S) = 6");
  await bars.nth(2).click();
  await expect(page.getByLabel("Filter")).toHaveValue("type=4, count = 6");
  await expect(app.part("census")).toContainText("14 of 204");
  await page.goBack();
  await expect(app.part("census")).toContainText("40 of 204");
});

test("a bar of a range, or of a yes or a no, keeps exactly its rows", async ({ app, page }) => {
  for (const [column, index, filter] of [
    ["count", 4, /^\d+ <= count <= 32$/],
    ["p_minimal", 0, /^not p_minimal$/],
  ] as const) {
    await app.open(`#view=census&frobenius=20&plot_bars=${column}`);
    await expect(app.part("census")).toContainText("900 semigroups");
    const bar = figure(page, "Distribution").locator(".bar").nth(index);
    const [rows] = await rowsOf(bar);
    await bar.click();
    await expect(page.getByLabel("Filter")).toHaveValue(filter);
    await expect(app.part("census")).toContainText(`keeps ${String(rows)} of 900`);
  }
});

test("points hold every row, and the axes are chosen and linked", async ({ app, page }) => {
  await app.open("#view=census&genus=10");
  await expect(app.part("census")).toHaveAttribute("data-state", "done");
  const plot = figure(page, "Scatter plot");
  const total = async () => (await rowsOf(plot.locator("circle"))).reduce((sum, rows) => sum + rows, 0);
  await expect.poll(total).toBe(204);
  await plot.getByRole("combobox", { name: "against" }).selectOption("genus");
  await plot.getByRole("combobox", { name: "Plot" }).selectOption("κ");
  await app.button("Log scale up").click();
  await app.expectLink("#g=25,29,32,45&view=census&genus=10&plot_x=genus&plot_y=kappa&log_y=1");
  await page.reload();
  // The symmetric ones have κ = 0.
  await expect(plot).toContainText("A log scale cannot show 0 or less, so 20 rows are left out");
  await expect.poll(total).toBe(184);
  await expectReadout(page, () => plot.locator("circle").first().hover(), /^\d+ semigroups with genus = 10 and κ = 1/);

  const { name, bytes } = await app.download(app.button("Download the scatter plot as SVG"));
  expect(name).toBe("census-scatter-plot.svg");
  const parsed = (svg: string) =>
    new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("svg > g > circle").length;
  expect(await page.evaluate(parsed, bytes.toString())).toBe(await plot.locator("circle").count());
});

test("the keyboard names a point and opens it", async ({ app, page }) => {
  await app.open("#view=table&family=N_n&for=n%3D1..12");
  await expect(app.part("table")).toHaveAttribute("data-state", "done");
  const plot = page.getByRole("application", { name: "Scatter plot" });
  const lastButOne = async () => {
    await plot.press("End");
    await plot.press("ArrowLeft");
  };
  await expectReadout(page, lastButOne, "n = 11, S = ⟨12, 13, …, 23⟩ P(S) = 542");
  await plot.press("Enter");
  await app.expectCount("542");
});

test("a bar that the keyboard chooses leaves the focus on its plot", async ({ app, page }) => {
  await app.open("#view=census&genus=10&plot_bars=type");
  await expect(app.part("census")).toHaveAttribute("data-state", "done");
  const plot = page.getByRole("application", { name: "Distribution" });
  await expectReadout(page, () => plot.press("Home"), /^20 semigroups/);
  await plot.press("Enter");
  await expect(app.part("census")).toContainText("20 of 204");
  await expect(plot).toBeFocused();
});

test("two parameters give a heat map, and a column's text stays text", async ({ app, page }) => {
  const columns = encodeURIComponent("count, 1<count&count<9");
  await app.open(`#view=table&family=a,a%2Bk,a%2B2k&for=a=4..6&for=k=1..2&columns=${columns}`);
  await expect(app.part("table")).toHaveAttribute("data-state", "done");
  const map = figure(page, "Heat map");
  await expect(map.locator(".tile")).toHaveCount(4);
  await expectReadout(page, () => map.locator(".blank").first().hover(), /a = 4, k = 2\sno semigroup/);
  await map.getByRole("combobox").selectOption("1<count&count<9");
  await expect(map.getByRole("img")).toHaveAccessibleName("Heat map of 1<count&count<9 over a and k");
  await map
    .locator(".tile")
    .nth(1)
    .click({ position: { x: 5, y: 5 } });
  await app.expectLink("#g=5-7");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("the first tap points and the second opens", async ({ app, page }) => {
    await app.open("#view=table&family=N_n&for=n%3D3..5");
    await expect(app.part("table")).toHaveAttribute("data-state", "done");
    const point = figure(page, "Scatter plot").locator("circle").nth(1);
    await expectReadout(page, () => point.tap(), /P\(S\) = 6/);
    await point.tap();
    await app.expectCount("6");
  });
});

test("a family is first plotted along its parameter, with a series for each value of the other", async ({
  app,
  page,
}) => {
  await app.open("#view=table&family=m,km%2B1..km%2Bm-1&for=m=5..7,k=1..4");
  await expect(app.part("table")).toHaveAttribute("data-state", "done");
  const first = page.getByRole("figure").first();
  await expect(first.getByRole("img")).toHaveAccessibleName("Scatter plot of P(S) against k");
  await expect(first.locator(".series")).toHaveCount(3);
  await app.button("Proposition 7.1").click();
  await expect(app.part("table")).toContainText("20 rows");
  await expect(page.getByRole("figure")).toHaveCount(1);
});
