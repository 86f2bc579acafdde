import { expect, TABS, test } from "./page.js";

test("triangles are shown in the diagram, and repair a failing P", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=71&tab=triangles");
  const rows = app.part("triangles").getByRole("listitem");
  await expect(rows.filter({ hasText: "✓ satisfied" })).toContainText("(71, 71, 13)");
  await rows.filter({ hasText: "(71, 42, 42)" }).hover();
  await expect(page.locator("#poset .badges text")).toHaveText(["x", "P", "F−y"]);
  await expect(app.node(113)).toHaveAttribute("data-mark", "triangle");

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
  await expect(page.locator("#poset .badges text")).toHaveText(["G", "B₁₂", "B₂"]);
  await app.open("#g=5-9&i=3&tab=algorithm");
  await expect(page.getByRole("tabpanel")).toContainText("No choice produces");
});

test("the number line is clickable, and shows T, T* and A(T)", async ({ app, page }) => {
  await app.open("#g=5-9&tab=line");
  await app.button("3, in the void, in T*").click();
  await app.expectSelected([3]);
  await expect(app.part("line").locator("> *")).toHaveText(["0T*A", "1", "2 *", "3T*A", "4", "5T*A"]);
  await app.enter("4,180738,234949,253363");
  await app.type("Go to number", "234945");
  await app.part("line").locator('[data-n="234945"]').click();
  await app.expectSelected([234945]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("partitions, hooks and the smallest partition", async ({ app, page }) => {
  await app.open("#g=9-13&tab=partitions");
  await expect(page.getByRole("img", { name: "The Young diagram of T*" }).locator(".cell")).toHaveCount(32);
  await expect(app.part("hooks")).toContainText("exactly the gaps of S");
  await expect(app.part("sizes")).toContainText("S is not λ-minimal");
  await expect(app.part("sizes").locator(".chart")).toHaveAccessibleName(
    /2 sets of size 31, 2 sets of size 32, 2 sets of size 38/,
  );
  await app.button("Select a smallest one").click();
  await expect(page.getByText("31 cells")).toHaveCount(2);
  await app.open("#g=5-9&i=3&tab=partitions");
  await expect(app.part("hooks")).toContainText("missing from the hook set: {3}");
  await app.open("#g=49-97&tab=partitions");
  await expect(app.part("sizes")).toContainText("too many");
  await app.open("#g=35-69&tab=partitions");
  await app.button("Go through them").click();
  await app.part("sizes").getByRole("button", { name: "Stop" }).click();
  await expect(app.part("sizes")).toContainText("the smallest size is not known");
});

test("every example opens in every tab, and meets its predictions", async ({ app, page }) => {
  await app.open("#tab=examples");
  const links = page.getByRole("tabpanel").getByRole("link");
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
    await app.tab("Examples");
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

test("the help leads to all six sets", async ({ app, page }) => {
  await app.open();
  await app.button("New here?").click();
  for (const set of [[2], [], [1, 3], [1, 2, 3], [1], [1, 2], [2, 3]]) {
    await page.getByRole("link", { name: set.length ? `{${set.join(", ")}}` : "∅", exact: true }).click();
    await app.expectSelected(set);
    await expect(app.part("verdict")).toHaveAttribute("data-associated", String(set.join() !== "2,3"));
  }
});

test("every format downloads and copies, with its link", async ({ app, page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#g=5-9&i=1&tab=export");
  const choose = async (label: string, option: string) => {
    await page.getByLabel(label, { exact: true }).selectOption(option);
    await expect(page.locator(".preview")).toBeVisible();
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
