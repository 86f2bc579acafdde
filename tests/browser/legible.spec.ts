// What is shown can be read, and reached.

import { box, expect, test } from "./page.js";

test("a P that passes only by 2P ∉ S has its own mark and words", async ({ app, page }) => {
  await app.open();
  for (const x of [71, 142]) await app.node(x).click();
  const row = page.locator(".conditions li").filter({ hasText: "P = 71" });
  await expect(row).toContainText("passes only by 2P ∉ S");
  await expect(row.getByRole("img", { name: "excused" })).toBeVisible();
  await expect(app.node(71)).toHaveAttribute("data-reason", "excused");
  await app.tab("Triangles");
  await expect(app.part("triangles")).toContainText("P = 71 is in I and passes only by 2P ∉ S");
});

test("a conjugate does not look like a repair", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=117");
  await app.expectSelected([117, 142]);
  for (const key of ["o", "ArrowDown"]) await page.keyboard.press(key);
  const look = (selector: string) =>
    page.locator(selector).evaluate((each) => [getComputedStyle(each).stroke, getComputedStyle(each).strokeDasharray]);
  const [conjugate, repair] = [
    await look("#poset [data-lit=conjugate]"),
    await look("#poset .needed > rect[fill=none]"),
  ];
  expect(conjugate.filter((part) => repair.includes(part))).toEqual([]);
});

test("a press changes the thing that is pressed", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&tab=line");
  await app.button("T*").click();
  const cell = app.button("142, in the void");
  for (const pressed of ["false", "true"]) {
    await cell.click();
    await expect(cell).toHaveAttribute("aria-pressed", pressed);
  }
  await page.getByRole("group", { name: "Set", exact: true }).getByRole("button", { name: "A(T)" }).click();
  await expect(app.part("line").getByRole("button")).toHaveCount(0);
  await app.enter("10,19,21,36,47");
  await app.node(37).click();
  await app.button("{37} held").click();
  await app.expectSelected([]);
});

test("a list that fits is shown whole", async ({ app, page }) => {
  await app.open("#g=6,9,11,13,14,16&tab=line");
  await expect(page.locator(".facts")).toContainText("S = ⟨6, 9, 11, 13, 14, 16⟩");
  await expect(page.locator(".facts")).toContainText("PF(S) = {3, 5, 7, 8, 10}");
  await app.enter("25,29,32,45");
  await app.button("Select all").click();
  await expect(page.locator(".verdict .sets")).toContainText("I = {13, 38, 42, 63, 67, 71, 84, 88, 92, 113, 117, 142}");
  for (const s of ["871,909,952,1022", "10,101..109", "50..75"]) {
    await app.enter(s);
    await app.button("Select all").click();
    await app.button("Dual").click();
    await page.locator("[data-element]").last().dispatchEvent("click");
    expect(await page.locator(".verdict .sets").evaluate((line) => line.scrollWidth - line.clientWidth), s).toBe(0);
  }
});

test("in a low window the selected row, the λ-minimal verdict and an error are in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("#g=10,101-109");
  for (let number = 2; number <= 10; number++) {
    await app.button("Next").click();
    await expect(app.part("position")).toContainText(`number ${number}.`);
    await expect(app.part("sets").locator("[aria-current]")).toBeInViewport({ ratio: 0.95 });
    await expect(app.button("Next")).toBeInViewport({ ratio: 0.95 });
  }
  await app.tab("Partitions");
  await expect(app.part("smallest").getByText("λ-minimal")).toBeInViewport({ ratio: 0.95 });
  await app.button("Examples").click();
  await app.type("F", "x");
  await expect(page.getByRole("alert")).toBeInViewport({ ratio: 0.95 });
});

test("long row numbers leave room for the sets", async ({ app, page }) => {
  await app.open("#g=N_60");
  await app.type("Set number", "123456789012345");
  const row = page.locator(".sets [aria-current]");
  await expect(row.locator(".rank")).toHaveText("…012345");
  const [rank, set] = [await box(row.locator(".rank .math")), await box(row.locator(".set"))];
  expect(rank.x + rank.width).toBeLessThan(set.x);
});

test("the keyboard soon reaches the poset, a repair and every term", async ({ app, page }) => {
  await app.open("#g=25,29,32,45&i=117");
  const tabsTo = async (selector: string) => {
    let tabs = 0;
    for (; tabs < 40 && !(await page.locator(`${selector}:focus`).count()); tabs++) await page.keyboard.press("Tab");
    return tabs;
  };
  await app.expectSelected([117, 142]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(app.node(142)).toBeFocused();
  await app.input.focus();
  expect(await tabsTo("[data-element]")).toBeLessThanOrEqual(6);
  expect(await tabsTo(".next button")).toBeLessThanOrEqual(4);
  for (const key of ["o", "Shift+Tab", "ArrowRight"]) await page.keyboard.press(key);
  await expect(app.button("Select all")).toBeFocused();
  await page.keyboard.press("v");
  await expect(app.button("Add 13")).toBeFocused();
  await page.keyboard.press("Shift+T");
  await expect(page.locator("#tip")).toContainText("x + T ⊆ T");
});

test("on a phone every repair is whole", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#g=8-15&i=4");
  const repairs = page.getByRole("group", { name: "Repairs" }).getByRole("button");
  await expect(repairs).toHaveCount(4);
  await page.locator(".banner").evaluate((banner) => banner.scrollIntoView({ block: "center" }));
  for (const repair of await repairs.all()) await expect(repair).toBeInViewport({ ratio: 0.99 });
});
