// The page fits its window, stays still, and hides nothing for good.

import { box, expect, TABS, test } from "./page.js";

type Box = Awaited<ReturnType<typeof box>>;

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1440, height: 900 },
]) {
  test.describe(`${viewport.width} × ${viewport.height}`, () => {
    test.use({ viewport });

    test("everything is in view, and the document does not scroll", async ({ app, page }) => {
      const states = [...TABS.map((tab) => `25,29,32,45&i=117&tab=${tab}`), "N_200&i=101-150", "50-75&tab=help"];
      for (const state of states) {
        await app.open(`#g=${state}`);
        const parts = ["#semigroup", "#poset .board", "#gpf .board", "[role=tablist]", "#panel", ".components"];
        for (const part of [app.part("verdict"), app.part("count"), ...parts.map((part) => page.locator(part))]) {
          await expect(part, state).toBeInViewport({ ratio: 0.99 });
        }
        await expect(page.getByRole("tab").last()).toBeInViewport({ ratio: 0.99 });
        const size = await page.evaluate(() => ({
          width: document.documentElement.scrollWidth,
          height: document.documentElement.scrollHeight,
        }));
        expect(size, state).toEqual(viewport);
      }
    });

    test("nothing moves as the verdict changes", async ({ app, page }) => {
      await app.open("#g=10,101-109");
      await app.expectCount("126905");
      const fixed = [app.node(1), app.button("Random"), page.locator(".components"), page.locator("#gpf .board")];
      // Centres, as a lit node has a thicker outline.
      const centre = ({ x, y, width, height }: Box) => [x + width / 2, y + height / 2].map((at) => at.toFixed(1));
      const places = async () => (await Promise.all(fixed.map(box))).map(centre);
      const before = await places();
      for (let round = 0; round < 6; round++) {
        await app.button("Random").click();
        await expect(app.part("verdict")).toHaveAttribute("data-associated", "true");
        expect(await places()).toEqual(before);
        await app.node(98).click({ modifiers: round % 2 ? ["Shift"] : [] });
        expect(await places()).toEqual(before);
      }
    });
  });
}

test("the facts fold their lists rather than cut a number short", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const facts = page.getByRole("list", { name: "Invariants" });
  for (const s of ["871,909,952,1022", "10,101-109", "4,180738,234949,253363", "5-9"]) {
    await app.open(`#g=${s}`);
    await expect(facts.getByRole("button").last(), s).toBeInViewport({ ratio: 0.99 });
  }
  await expect(facts).toContainText("S = ⟨5, 6, 7, 8, 9⟩");
});

test("the poset's controls stay on one line beside a drawer", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#g=5-9&tab=help");
  const menu = page.getByTitle("Drawing options");
  expect((await box(menu)).y).toBe((await box(app.button("Clear"))).y);
  await menu.click();
  await page.getByLabel("Free mode").check();
  await app.expectLink("#g=5-9&mode=free&tab=help");
});

test("what the page shows of a set, typed into the box, opens that set or is refused", async ({ app, page }) => {
  const link = "#g=10,101-109&i=45,98";
  const labels = {
    "": [".facts li:first-child", ".facts li:last-child", ".verdict .sets p:first-child", ".rows li:last-child .set"],
    "&tab=partitions": ["[data-testid=partition] .listed"],
    "&tab=line": ["#panel > p:last-child"],
    "&tab=nearby": [".nearby li:first-child > button"],
  };
  for (const [tab, selectors] of Object.entries(labels)) {
    for (const selector of selectors) {
      await app.open(link + tab);
      const text = (await page.locator(selector).first().textContent()) ?? "";
      await app.enter(text);
      const outcome = page.getByRole("alert").or(app.part("reading"));
      await expect(outcome.first()).toBeVisible();
      expect.soft(new URL(page.url()).hash, text).toMatch(/^#g=10,101-109(&|$)/);
    }
  }
});

test("a tab can take the main stage", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&tab=line");
  const stage = await box(page.getByRole("region", { name: "Diagrams" }));
  await app.button("Show on the main stage").click();
  await app.expectLink("#g=25,29,32,45&tab=line&wide=1");
  expect(await box(page.locator("#tabs"))).toEqual(stage);
  await app.node(71).click();
  await app.expectSelected([71]);
});

test("what is left out of a list can be shown, and copied in three ways", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#g=25,29,32,45&tab=line");
  await page.getByRole("tabpanel").getByRole("button", { name: "more)" }).click();
  expect((await page.getByRole("region", { name: "In full" }).innerText()).split(",")).toHaveLength(25);
  await app.button("Close").click();
  await app.open("#g=5-9&i=1,3");
  await app.button("Show or copy T").click();
  for (const [name, text] of [
    ["Copy as text", "{0, 1, 3, 5→}"],
    ["Copy as LaTeX", "\\{0, 1, 3, 5, \\rightarrow\\}"],
    ["Copy for GAP", "NumericalSetBySmallElements([0, 1, 3, 5]);"],
  ]) {
    await app.button(name).click();
    await expect.poll(app.clipboard).toBe(text);
  }
});

test("long numbers are grouped alike everywhere, in the font that the site ships", async ({ app, page }) => {
  await app.open("#g=871,909,952,1022");
  const facts = page.getByRole("list", { name: "Invariants" });
  await expect(facts.locator(".group").first()).toHaveText("199");
  await expect(facts).not.toContainText(/\d,\d/);
  const loaded = () => [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family);
  expect((await page.evaluate(loaded)).join()).toContain("Antiatom Math");
});

test("a clicked button takes the focus even where the browser would not give it", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => addEventListener("mousedown", (event) => event.preventDefault()));
  await app.tab("Triangles");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Algorithm" })).toHaveAttribute("aria-selected", "true");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the reason stays beside the poset, in the lesson too, and a linked tab is in view", async ({ app, page }) => {
    await app.open("#g=25,29,32,45&i=117");
    await expect(page.getByRole("status")).toBeInViewport({ ratio: 1 });
    await expect(page.locator("#poset .board")).toBeInViewport({ ratio: 0.99 });
    await page.getByRole("link", { name: "Take the first lesson" }).tap();
    await page.getByRole("link", { name: "Select 3" }).tap();
    const reason = await box(page.getByRole("status"));
    expect(reason.y + reason.height).toBeLessThanOrEqual((await box(page.getByRole("dialog"))).y);
    await expect(app.node(3)).toBeInViewport();
    await app.open("#g=5-9&tab=why");
    await expect(app.part("predictions")).toBeInViewport();
    await page.goto("about:blank");
    await app.open("#g=9-13&tab=why");
    await expect(app.part("predictions")).toBeInViewport();
  });
});
