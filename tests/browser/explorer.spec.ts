import { readFileSync } from "node:fs";
import { expect, Explorer, test } from "./page.js";

test("type, click, read both verdicts, and share the link", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await expect(app.input).toHaveValue("⟨25, 29, 32, 45⟩");
  await expect(page.locator("[data-element]")).toHaveCount(12);

  await app.enter("<6, 25, 29, 12>");
  await expect(app.part("reading")).toContainText("Dropped as redundant: 12");
  await app.node(23).click();
  await app.expectSelected([23, 52]);
  await app.expectVerdict(true, false, false);
  await expect(app.part("verdict")).toContainText("P = 52 fails");
  await expect(app.part("atoms")).toContainText("A(T)= S ∪ {52}");
  await expect(app.part("verdict")).toContainText("Not self-dual: 23 ∈ I, F − 23 = 46 ∉ I");

  await app.node(17).click();
  await app.expectVerdict(true, true, true);
  await expect(app.part("verdict")).toContainText("F − P = 17 ∈ I");
  await app.button("Copy link").click();
  await expect(page.getByText("Copied")).toBeVisible();
  const other = new Explorer(await context.newPage());
  await other.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await other.expectSelected([17, 23, 46, 52]);
  await other.expectVerdict(true, true, true);
});

test("every reference input opens or is refused, and the work stays", async ({ app, page }) => {
  await app.open();
  for (const line of readFileSync("tests/reference/inputs.jsonl", "utf8").trim().split("\n")) {
    const { input, generators, selection, error } = JSON.parse(line);
    const before = await page.title();
    await app.enter(input);
    await expect(page.getByRole("alert"), input).toHaveCount(error ? 1 : 0);
    if (error) await expect(page).toHaveTitle(before);
    else {
      await expect(page, input).toHaveTitle(new RegExp(`^⟨${generators[0]}\\b(.*\\b${generators.at(-1)})?⟩`));
      await app.expectSelected(selection);
    }
  }
  await expect(page.getByRole("alert")).toContainText("<img src");
  await expect(page.locator("main img")).toHaveCount(0);
  await app.enter("{0,3,5}");
  await app.button("{0, 3, 5→}").click();
  await app.expectLink("#g=3,5,7");
  await app.enter("[100000..110000]");
  await expect(page.getByRole("alert")).toContainText("over the size limit");
});

test("the tools change the selection, and can be undone", async ({ app, page }) => {
  await app.open("#g=6,25,29");
  await app.node(23).click({ modifiers: ["Shift"] });
  await app.expectVerdict(false, false, false);
  await expect(app.part("verdict")).toContainText("it holds 23 but not 52");
  await app.expectLink("#g=6,25,29&x=23");
  await app.button("Dual").click();
  await app.expectSelected([17, 23, 52]);
  await app.button("Select all").click();
  await app.node(46).click();
  await app.expectSelected([23, 52]);
  await app.button("Clear").click();
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.button("Redo").click();
  await page.getByLabel("Free mode").check();
  await app.node(52).click();
  await app.expectSelected([23]);
});

test("a component toggles its self-dual ideal", async ({ app, page }) => {
  await app.open("#g=5-9&i=1");
  await expect(page.getByRole("checkbox", { name: "Component with 1, 3" })).toHaveAttribute("aria-checked", "mixed");
  await page.locator('[data-vertex="3"]').click();
  await app.button("{2} missed").click();
  await app.expectSelected([1, 2, 3]);
  await app.button("{1, 3} held").click();
  await app.expectSelected([2]);
});

test("hovering previews a click, lights conjugates and explains terms", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&tab=line");
  await app.node(84).hover();
  await expect(page.locator('[data-preview="add"]')).toHaveCount(3);
  // 71 is in the poset, GPF(S), PF(S) and the number line.
  await expect(page.locator('[data-n="71"][data-lit="conjugate"]')).toHaveCount(4);
  await app.button("genus").hover();
  await expect(page.locator("#tip")).toContainText("The number of gaps");
  await expect(page.locator("[data-lit], [data-preview]")).toHaveCount(0);
});

test("reload, Back, Forward and pasted links restore the state", async ({ app, page }) => {
  await app.open("?g=6,25,29");
  await app.node(46).click();
  await app.enter("5..9");
  await app.tab("Triangles");
  await page.reload();
  await expect(page.getByRole("tab", { name: "Triangles" })).toHaveAttribute("aria-selected", "true");
  await page.goBack();
  await page.goBack();
  await app.expectSelected([46, 52]);
  await page.goForward();
  await expect(app.input).toHaveValue("⟨5, 6, 7, 8, 9⟩");
  await app.open("#g=25,29,32,45&i=84,14");
  await app.expectSelected([84, 113, 142]);
  await expect(page.getByRole("alert")).toContainText("not in the void: 14");
  await app.open("#g=%FF4,x");
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  await app.node(71).click();
  await app.expectLink("#g=25,29,32,45&i=71,84");
});

test("the address catches up with a burst of clicks", async ({ app, page }) => {
  await app.open("#g=5-9");
  await app.node(1).focus();
  for (let i = 0; i < 121; i++) await page.keyboard.press("Space");
  await app.expectLink("#g=5-9&i=1");
});

test("an empty void gets a sentence", async ({ app, page }) => {
  await app.open("#g=1");
  await expect(page.getByText("S is all of ℕ")).toBeVisible();
  await app.enter("333,555,757");
  await expect(page.getByText("S is symmetric")).toBeVisible();
  await app.expectCount("1");
});

test("without a clipboard the link is shown selected", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await app.open("#g=5-9");
  await app.button("Copy link").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue(page.url());
  await expect(page.getByLabel("Text to copy")).toBeFocused();
});

test("without JavaScript or WebAssembly the page says what it needs", async ({ browser, baseURL }) => {
  for (const javaScriptEnabled of [false, true]) {
    const page = await browser.newPage({ javaScriptEnabled });
    await page.addInitScript(() => Reflect.deleteProperty(globalThis, "WebAssembly"));
    await page.goto(String(baseURL));
    await expect(page.getByText("This page needs JavaScript and WebAssembly")).toBeVisible();
    await page.close();
  }
});
