import { expect, PANELS, TABS, test } from "./page.js";

test("old links open the panels, which the header opens and closes", async ({ app, page }) => {
  for (const panel of PANELS) {
    const name = panel[0].toUpperCase() + panel.slice(1);
    await app.open(`#g=5-9&tab=${panel}`);
    await expect(page.getByRole("dialog", { name })).toBeVisible();
    await page.keyboard.press("Escape");
    await app.expectLink("#g=5-9");
    await expect(app.button(name)).toBeFocused();
    await app.button(name).click();
    await app.expectLink(`#g=5-9&tab=${panel}`);
    await app.button("Close").click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
});

test("every example opens in every tab, and meets its predictions", async ({ app, page }) => {
  await app.open("#tab=examples");
  const links = page.getByRole("dialog").getByRole("link");
  const counts = "2 2 2 6 2 2 2 2 2 126905 4 2 3 4 16 2 3728".split(" ");
  await expect(links).toHaveCount(counts.length);
  for (const [i, count] of counts.entries()) {
    await links.nth(i).click();
    await app.expectCount(count);
    await app.button("Select all").click();
    for (const tab of [...TABS, "why"]) {
      await page.locator(`#tab-${tab}`).click();
      await expect(page.getByRole("tabpanel")).toHaveAttribute("aria-labelledby", `tab-${tab}`);
    }
    await expect(app.part("predictions").getByRole("img", { name: "Holds" }).first()).toBeVisible();
    await expect(app.part("predictions").getByRole("img", { name: "Fails" })).toHaveCount(0);
  }
});

test("families step through their parameter", async ({ app, page }) => {
  await app.open("#tab=examples");
  await expect(app.part("shares")).toContainText("At F = 44");
  await app.type("F", "40");
  await app.expectCount("268676944888");
  for (const [family, count] of [
    ["Proposition 7.1", "12"],
    ["Proposition 8.1", "2"],
    ["Example 8.3", "4"],
  ]) {
    await page.getByLabel("Family").selectOption(family);
    await app.button("+ 1").click();
    await app.expectCount(count);
  }
  await page.getByLabel("Family").selectOption("N(D, F)");
  await app.type("F", "6");
  await expect(page.getByRole("alert")).toContainText("more than twice");
  await app.type("F", "9");
  await app.expectLink("#g=6,8,10,11,13,15&tab=examples");
  await page.getByLabel("Family").selectOption("Random");
  await app.button("Show").click();
  await expect(app.input).toHaveValue(/^⟨12(, \d+){4}⟩$/);
});

test("every format downloads and copies, with its link", async ({ app, page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#g=5-9&i=1&tab=export");
  const choose = async (label: string, option: string) => {
    await page.getByLabel(label, { exact: true }).selectOption(option);
    await expect(page.locator(".preview").first()).toBeVisible();
  };
  for (const [format, ending] of Object.entries({
    TikZ: "tex",
    DOT: "dot",
    JSON: "json",
    GAP: "g",
    DIMACS: "cnf",
    SVG: "svg",
  })) {
    await choose("Format", format);
    const { name, bytes } = await app.download(app.button("Download"));
    expect(name.split(".")[1]).toBe(ending);
    expect(bytes.toString().split("\n")[0]).toContain(`${baseURL}#g=5-9&i=1`);
    await app.button("Copy").click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(bytes.toString());
  }
  for (const figure of ["GPF(S)", "Young diagram"]) {
    await choose("Figure", figure);
    await expect
      .poll(() => page.locator("img.preview").evaluate((image: HTMLImageElement) => image.naturalWidth))
      .toBeGreaterThan(40);
  }
  await choose("Format", "PNG");
  expect((await app.download(app.button("Download"))).bytes.subarray(1, 4).toString()).toBe("PNG");
  await app.button("Copy").click();
  await expect
    .poll(() => page.evaluate(async () => (await navigator.clipboard.read())[0].types))
    .toEqual(["image/png"]);
});

test("exports can hold the marks, and TikZ shows its size and fits a width", async ({ app, page }) => {
  await app.open("#g=50-75&i=76&tab=export");
  const text = async () => (await app.download(app.button("Download"))).bytes.toString();
  expect(await text()).toMatch(/^<\?xml [^]*an atom/);
  await page.getByLabel("Mark the reason").uncheck();
  expect(await text()).not.toContain("an atom");
  await page.getByLabel("Format").selectOption("TikZ");
  const width = async () => parseFloat(await app.part("size").innerText());
  await expect.poll(width).toBeLessThanOrEqual(12);
  await page.getByLabel("Width in cm").fill("");
  await expect.poll(width).toBeGreaterThan(20);
  await page.getByLabel("Width in cm").fill("8");
  await expect.poll(width).toBeLessThanOrEqual(8);
  await page.getByLabel("Width in cm").fill("0");
  await expect(page.getByRole("alert")).toContainText("from 2 to 400 cm");
});
