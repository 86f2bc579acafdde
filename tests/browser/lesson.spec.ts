// The whole first lesson, by clicks, on three screens.

import { box, expect, test } from "./page.js";

/** Each link of the lesson that selects something, with the selection and whether T is associated. */
const SELECTIONS: [string, number[], boolean][] = [
  ["Open S", [], true],
  ["Select 3", [3], false],
  ["∅", [], true],
  ["{2}", [2], true],
  ["{1, 3}", [1, 3], true],
  ["{1, 2, 3}", [1, 2, 3], true],
  ["{1}", [1], true],
  ["{1, 2}", [1, 2], true],
  ["{2, 3}", [2, 3], false],
  ["⟨6, 25, 29⟩", [], true],
  ["Break the ideal", [23], false],
  ["Use the guide", [], true],
];

/** Runs in the page: the signs and captions that cover an arrowhead. */
function coveringArrowheads() {
  const boxes = (selector: string) =>
    [...document.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
  const meets = (a: DOMRect, b: DOMRect) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const heads = boxes("#poset .arrowhead");
  return boxes("#poset .marks rect[fill=currentColor]").filter((cover) => heads.some((head) => meets(head, cover)));
}

for (const screen of [
  { viewport: { width: 1280, height: 720 } },
  { viewport: { width: 1920, height: 1080 } },
  { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
]) {
  test.describe(`${screen.viewport.width} × ${screen.viewport.height}`, () => {
    test.use(screen);

    test("the first lesson", async ({ app, page }) => {
      const follow = (name: string) => page.getByRole("link", { name, exact: true }).click();
      await app.open();
      await follow("Take the first lesson");
      for (const [name, selection, associated] of SELECTIONS) {
        // In this tab the poset shows no reasons, so each step must leave it.
        await page.locator("#tab-algorithm").dispatchEvent("click");
        await follow(name);
        await app.expectSelected(selection);
        await expect(app.part("verdict")).toHaveAttribute("data-associated", String(associated));
        await expect(page.locator("#poset .board")).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator("#gpf .board")).toBeInViewport({ ratio: 0.99 });
        const [reason, lesson] = [await box(page.getByRole("status")), await box(page.getByRole("dialog"))];
        expect(reason.y + reason.height <= lesson.y || reason.x >= lesson.x + lesson.width, name).toBe(true);
        if (name === "{1}" || name === "{1, 2}") await expect(page.locator("#poset .arrowhead")).toBeVisible();
        expect(await page.evaluate(coveringArrowheads), name).toEqual([]);
      }
      await expect(page.locator("[data-lands]")).toHaveText(["13", "71"]);
      await app.node(71).click();
      await app.expectVerdict(true, false, true);
      await follow("A table");
      await expect(page.getByText("19 rows")).toBeVisible();
      await page.goBack();
      await app.expectSelected([71]);
      await follow("The census of F = 12");
      await expect(page.locator("[data-state=done]")).toHaveAttribute("data-rows", "40");
      await page.goBack();
      await follow("Take the challenge");
      await app.node(1).click();
      await expect(app.part("found")).toHaveAttribute("data-value", "2");
      await expect(app.part("found")).toBeInViewport();
    });
  });
}
