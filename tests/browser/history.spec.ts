// One history for Undo and Back, and nothing that the user set is lost on the way.

import { box, expect, PANELS, test } from "./page.js";

test("Undo and Back walk the same steps, across a reload too", async ({ app, page }) => {
  await app.open();
  for (const x of [71, 142, 117]) await app.node(x).click();
  await page.goBack();
  await app.expectSelected([71, 142]);
  await app.button("Undo").click();
  await app.expectLink("#g=25,29,32,45&i=71");
  await page.reload();
  await app.button("Redo").click();
  await app.expectLink("#g=25,29,32,45&i=71,142");
  await page.goForward();
  await app.expectSelected([71, 117, 142]);
  await expect(app.button("Redo")).toBeDisabled();
  for (let step = 0; step < 3; step++) await app.button("Undo").click();
  await app.expectLink("#g=25,29,32,45");
  await expect(app.button("Undo")).toBeDisabled();
  await app.node(142).click();
  await page.goBack();
  await page.goForward();
  await app.expectSelected([142]);
});

test("Undo goes on past the entries that the browser keeps", async ({ app, page }) => {
  await app.open("#g=70-139");
  await app.node(1).focus();
  for (let step = 0; step < 60; step++) for (const key of ["Space", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator('[data-element][aria-checked="true"]')).toHaveCount(60);
  for (let step = 0; step < 59; step++) await page.keyboard.press("u");
  await app.expectSelected([1]);
  await app.expectLink("#g=70-139&i=1");
});

test("a step is undone whole, with its filter", async ({ app, page }) => {
  await app.open("#g=8-15");
  await app.button("Filter").click();
  await app.type("With", "1");
  await app.type("Without", "6");
  await app.tab("Nearby");
  await app.button("S ∖ {8}").click();
  await app.expectLink("#g=9-17&tab=nearby");
  await page.keyboard.press("Control+z");
  await app.expectLink("#g=8-15&with=1&without=6&tab=nearby");
});

test("a reload keeps the last click, even while the browser refuses to change the address", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.node(1).focus();
  for (let press = 0; press < 31; press++) await page.keyboard.press("Space");
  await page.reload();
  await app.expectSelected([1]);
  await page.evaluate(() => {
    history.pushState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  await app.node(2).click();
  await page.reload();
  await app.expectSelected([1, 2]);
  await app.expectLink("#g=5-9&i=1,2");
});

test("a reload keeps the clicks that are not drawn yet", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.node(1).focus();
  // As on a busy machine: Yew finds that its time is up, and waits for a timer that does not come.
  await page.evaluate("{ let now = Date.now(); Date.now = () => (now += 20); setTimeout = () => 0; }");
  for (const key of ["Space", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await page.reload();
  await app.expectSelected([1, 3]);
});

test("a reload that overtakes the last change of the address keeps that click", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.node(1).click();
  // Chromium then loads the address before it, without its state.
  await page.evaluate(() => history.replaceState(null, "", "#g=5-9"));
  await page.reload();
  await app.expectSelected([1]);
  await app.expectLink("#g=5-9&i=1");
  await app.button("Undo").click();
  await app.expectLink("#g=5-9");
});

test("a panel keeps the tab in the link", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.tab("Triangles");
  for (const panel of PANELS) {
    await page.locator(`#open-${panel}`).click();
    await app.expectLink(`#g=5-9&tab=triangles&tab=${panel}`);
    await page.reload();
    await app.button("Close").click();
    await app.expectLink("#g=5-9&tab=triangles");
  }
});

test("an example and a row of the table keep the settings", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Guide").check();
  await page.getByLabel("Free mode").check();
  await page.getByTitle("Drawing options").click();
  await page.getByLabel("Height by value").check();
  await app.tab("Why");
  await app.button("Show on the main stage").click();
  await app.button("Examples").click();
  await page.getByRole("link", { name: "⟨6, 25, 29⟩" }).click();
  await app.expectLink("#g=6,25,29&height=value&mode=free&guide=1&tab=why&tab=examples&wide=1");
  await app.button("Close").click();
  await app.button("Table").click();
  await page.locator("#table tbody a").first().click();
  await expect(page).toHaveURL(/[\d]&height=value&mode=free&guide=1&tab=why&wide=1$/);
});

test("a stopped count, its bounds and the lesson's place outlast a visit elsewhere", async ({ app, page }) => {
  await app.open("#g=201-401&tab=help");
  await expect(app.part("count")).toContainText("It has 60 digits", { timeout: 120_000 });
  await app.part("count").getByRole("button", { name: "Stop" }).click();
  const bounds = await app.part("bounds").innerText();
  const table = page.getByRole("link", { name: "A table", exact: true });
  await table.scrollIntoViewIfNeeded();
  const place = await box(table);
  await table.click();
  await expect(page.getByText("19 rows")).toBeVisible();
  await page.goBack();
  await expect(app.part("count")).toContainText("Stopped.");
  expect(await box(table)).toEqual(place);
  await app.enter("5..9");
  await app.button("Undo").click();
  await expect(app.part("count")).toContainText("Stopped.");
  expect(await app.part("bounds").innerText()).toBe(bounds);
  await app.button("Start again").click();
  expect(await app.part("count").innerText()).toContain("It has 60 digits");
});

test("the guide and the zoom outlast every new layout", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Guide").check();
  const expectGuide = async () => {
    await expect(page.locator("[data-lands]")).toHaveText(["13", "71"]);
    await expect(page.locator("[data-shade]")).toHaveCount(12);
    await expect(page.locator("#poset .landings")).toHaveAttribute("d", /^(M[^M]+){2}$/);
  };
  await expectGuide();
  await app.button("Zoom in").click();
  const { width } = await box(app.node(67));
  for (const change of [
    () => page.setViewportSize({ width: 1280, height: 720 }),
    () => app.button("Help").click(),
    () =>
      app
        .button("Table")
        .click()
        .then(() => page.goBack()),
  ]) {
    const old = await app.node(67).elementHandle();
    await change();
    await expect.poll(() => old?.evaluate((node) => node.isConnected)).toBe(false);
    await expectGuide();
    expect((await box(app.node(67))).width).toBeCloseTo(width, 0);
  }
});

test("Undo gets past an export", async ({ app }) => {
  await app.open();
  await app.node(71).click();
  for (const name of ["Export", "Close", "Undo"]) await app.button(name).click();
  await app.expectLink("#g=25,29,32,45");
});
