import { box, expect, test } from "./page.js";

test("triangles are shown in the diagram, and repair a failing P", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=71&tab=triangles");
  const rows = app.part("triangles").getByRole("listitem");
  await expect(rows.filter({ hasText: "satisfied" })).toContainText("(71, 71, 13)");
  await rows.filter({ hasText: "(71, 42, 42)" }).hover();
  await expect(page.locator("#poset .marks text")).toHaveText(["+71", "x", "P", "F − y"]);

  for (const [repair, selected] of [
    ["Add 3", [3, 4]],
    ["Remove 4", []],
    ["Satisfy (4, 1, 2)", [1, 4]],
  ] as const) {
    await app.open("#g=8-15&i=4");
    await app.button(repair).click();
    await app.expectSelected([...selected]);
  }
});

test("Algorithm 5.1 shows its choices", async ({ app, page }) => {
  await app.open("#g=5-9&i=1&tab=algorithm");
  await expect(page.getByRole("tabpanel")).toContainText("a1 = (1, 1, 2)");
  await expect(page.locator("#poset .badges text")).toHaveText(["G", "B12", "B2"]);
  await app.open("#g=5-9&i=3&tab=algorithm");
  await expect(page.getByRole("tabpanel")).toContainText("No choice produces");
});

test("the number line has rows of length m, is clickable, and shows T, T* and A(T)", async ({ app, page }) => {
  await app.open("#g=5-9&tab=line");
  const cell = (n: number) => app.part("line").locator(`[data-n="${n}"]`);
  expect((await box(cell(8))).x).toBe((await box(cell(3))).x);
  await expect(app.part("line").locator(".apery")).toHaveText(["0", "6", "7", "8", "9"]);
  await app.button("3, in the void").click();
  await app.expectSelected([3]);
  await expect(app.part("line").locator(".void.held")).toHaveText(["3"]);
  await app.button("T*").click();
  await expect(app.part("line").locator(".void.held")).toHaveText(["2", "3"]);
  await page.getByRole("group", { name: "Set", exact: true }).getByRole("button", { name: "A(T)" }).click();
  await expect(app.part("line").locator(".void.held")).toHaveText(["3"]);
  await app.button("T").click();
  await app.enter("4,180738,234949,253363");
  await app.type("Go to number", "234945");
  await app.part("line").locator('[data-n="234945"]').click();
  await app.expectSelected([234945]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("partitions and hooks", async ({ app, page }) => {
  await app.open("#g=9-13&tab=partitions");
  await expect(page.getByRole("img", { name: "The Young diagram of T" }).locator(".cell")).toHaveCount(32);
  await expect(app.part("hooks")).toContainText("exactly the gaps of S");
  await app.open("#g=5-9&i=3&tab=partitions");
  await expect(app.part("hooks")).toContainText("are no hook length: {3}");
});

test("a Young diagram opens whole beside the histogram, and zooms to its hooks", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("#tab=partitions");
  await expect(page.locator(".young .cell")).toHaveCount(936);
  await expect(page.locator(".young .board svg[role=group] > g")).toBeInViewport({ ratio: 0.99 });
  await expect(app.part("histogram").getByRole("img")).toBeInViewport({ ratio: 0.99 });
  await app.button("Zoom in (Young diagram)").click();
  const corner = page.locator(".young .board text").first();
  await expect(corner).toHaveText("155");
  await expect(corner).toBeInViewport();
  const before = await box(corner);
  expect(before.height).toBeGreaterThan(10);
  await app.button("Zoom in (Young diagram)").click();
  await expect.poll(async () => (await box(page.locator(".young .cell").first())).height).toBeGreaterThan(35);
  await app.open("#g=5-9&i=1&tab=partitions");
  await expect(app.part("partition").locator("sup")).toHaveText("^3");
  await app.button("T*").click();
  await expect(app.part("partition")).toContainText("λ(T*) = (3^2)");
});

test("each result of the paper stands beside the count", async ({ app, page }) => {
  await app.open("#g=5-9&tab=why");
  await expect(app.part("predictions")).toContainText("P(S) ≥ 2^2 = 4");
  await expect(page.getByRole("tabpanel")).toContainText("0.7500");
});
