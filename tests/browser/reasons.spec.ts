// The verdict in words and on the diagram, the guide, and travel between semigroups.

import { expect, test } from "./page.js";

test("a failing P and its repair are marked, and the verdict starts from the definition", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=117");
  await expect(app.part("count")).toContainText("4 numerical sets have atom monoid S");
  await expect(app.part("verdict")).toContainText(/^142 \+ T ⊆ T, so 142 is an atom of T and A\(T\) ≠ S/);
  await app.expectReason("fails", [142]);
  await app.expectReason("needed", [13]);
  await expect(page.locator("#poset .marks text")).toHaveText(["an atom", "would repair it", "F − 117"]);
  await expect(app.node(38)).toHaveAttribute("data-unpaired", "missing");
  await expect(page.locator("#gpf").getByText("split")).toBeVisible();
  await app.button("Add 13").click();
  await app.expectReason("fails", []);
  await app.expectReason("witness", [13, 84]);
  await expect(page.locator("#gpf").getByText("split")).toBeHidden();
});

test("a satisfied triangle is an arrow, and a broken cover is marked", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=71");
  await app.expectReason("witness", [71, 142]);
  await expect(page.locator("#poset .marks .arrowhead")).toBeVisible();
  await expect(app.part("verdict")).toContainText("71 + 71 = 142 ∉ T");
  // Not being self-dual is no failure.
  await expect(app.part("verdict").getByRole("img", { name: "Fails" })).toHaveCount(0);
  await app.open("#g=6,25,29&x=23");
  await app.expectReason("fails", [23]);
  await app.expectReason("needed", [52]);
  await expect(app.part("verdict")).toContainText("23 + 29 = 52 ∉ T");
});

test("the terms of the verdict explain themselves", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=71");
  for (const [name, meaning] of [
    ["triangle", "P + x + y = F"],
    ["self-dual", "holds F − x with each x"],
    ["κ", "connected components"],
    ["atom", "x + T ⊆ T"],
  ]) {
    await app.part("verdict").getByRole("button", { name, exact: true }).hover();
    await expect(page.locator("#tip")).toContainText(meaning);
  }
});

test("the guide agrees with the six sets of ⟨5, …, 9⟩ at every selection", async ({ app, page }) => {
  const associated = [[], [2], [1], [1, 3], [1, 2], [1, 2, 3]];
  for (const set of [...associated, [3], [2, 3]]) {
    await app.open(`#g=5-9&guide=1${set.length ? `&i=${set}` : ""}`);
    await app.expectSelected(set);
    await expect(app.part("guide")).toContainText("share of the sets");
    for (const x of [1, 2, 3]) {
      const holders = associated.filter((other) => [...set, x].every((y) => other.includes(y)));
      const after = [1, 2, 3].filter((y) => set.includes(y) !== (y === x));
      const lands = associated.some((other) => other.join() === after.join());
      const attribute = (name: string) => expect.poll(() => app.node(x).getAttribute(name));
      await attribute("data-share").toBe(set.includes(x) ? null : String(holders.length));
      await attribute("data-lands").toBe(lands ? "true" : null);
    }
  }
  await page.getByLabel("Guide").uncheck();
  await expect(page.locator("[data-share], [data-lands], [data-shade]")).toHaveCount(0);
  await app.expectLink("#g=5-9&i=2,3");
});

test("the guide says when it has given up, and clicks go on", async ({ app, page }) => {
  await app.open("#g=N_200&guide=1");
  await app.node(1).click();
  await app.expectSelected([1]);
  await expect(app.part("guide")).toContainText("given up");
  await expect(page.locator("[data-share]")).toHaveCount(0);
  await expect(app.node(199)).toHaveAttribute("data-lands");
});

test("a failing T opens its own atom monoid, and Undo and Back return", async ({ app, page }) => {
  await app.open("#g=5-9&i=3");
  await app.button("Open A(T)").click();
  await app.expectLink("#g=3,5,7");
  await app.button("Undo").click();
  await app.expectLink("#g=5-9&i=3");
  // T = {0, 2, 3, 5→} has the atoms {0, 3, 5→}, so 2 stays selected.
  await app.node(2).click();
  await app.button("Open A(T)").click();
  await app.expectLink("#g=3,5,7&i=2");
  await app.expectVerdict(true, true, true);
  await page.goBack();
  await app.expectSelected([2, 3]);
});

test("each step to a nearby semigroup shows the count that it leads to", async ({ app, page }) => {
  await app.open("#g=5-9&tab=nearby");
  const rows = app.part("nearby").getByRole("listitem");
  const steps = ["∪ {4}", "∪ {3}", "∖ {5}", "∖ {6}", "∖ {7}", "∖ {8}", "∖ {9}"].map((step) => `S ${step}`);
  await expect(rows.locator("> button")).toHaveText(steps);
  for (const [index, step] of steps.entries()) {
    await expect(rows.nth(index)).toHaveAttribute("data-value");
    const count = await rows.nth(index).getAttribute("data-value");
    await app.button(step).click();
    await expect(page).not.toHaveTitle(/^⟨5, 6, 7, 8, 9⟩/);
    await app.expectCount(String(count));
    await (index % 2 ? page.goBack() : app.button("Undo").click());
    await expect(rows.locator("> button")).toHaveText(steps);
  }
  await expect(rows.nth(2)).toHaveAttribute("data-value", "10");
});
