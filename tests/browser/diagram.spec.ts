import { box, expect, test } from "./page.js";

test("zoom, pan and fit", async ({ app, page }) => {
  await app.open();
  const start = await box(app.node(67));
  await app.button("Zoom in").click();
  await app.node(67).hover();
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await box(app.node(67))).width).toBeGreaterThan(2 * start.width);
  const zoomed = await box(app.node(67));
  await page.mouse.down();
  await page.mouse.move(zoomed.x + 150, zoomed.y + 20, { steps: 4 });
  await page.mouse.up();
  expect((await box(app.node(67))).x).toBeGreaterThan(zoomed.x + 50);
  await app.expectSelected([]);
  await app.button("Fit").click();
  expect(await box(app.node(67))).toEqual(start);
  await app.node(71).click();
  await app.expectSelected([71]);
});

test("height by value and colours by generator", async ({ app, page }) => {
  await app.open("#g=19,21,24");
  await page.getByTitle("Drawing options").click();
  await page.getByLabel("Height by value").check();
  await page.getByLabel("Colour by generator").check();
  await app.expectLink("#g=19,21,24&height=value&edges=generator");
  await expect(page.locator("#poset .generators")).toContainText("+19+21+24");
  // A new layout may replace a node while it is measured.
  await expect(async () => expect((await box(app.node(79))).y).toBeLessThan((await box(app.node(77))).y)).toPass();
});

test("labels give way in a large poset, and return on jumping to an element", async ({ app, page }) => {
  await app.open("#g=871,909,952,1022");
  await expect(page.locator("[data-element]")).toHaveCount(1132);
  await expect(page.locator("#poset svg text")).toHaveCount(0);
  await app.type("Find element", "22409");
  await expect(page.locator("#poset svg").getByText("22409")).toBeInViewport();
  await page.keyboard.press("Space");
  await app.expectSelected([22409]);
  await app.enter("1164,1186,1305,1642");
  await expect(page.locator("[data-element]")).toHaveCount(5006);
});

test("past the limit, a neighbourhood is drawn and everything still works", async ({ app, page }) => {
  await app.open("#g=4,180738,234949,253363");
  await expect(page.locator("#poset")).toContainText("of the 81162 elements");
  await app.type("Find element", "18414");
  await app.node(18414).click();
  await app.expectLink("#g=4,180738,234949,253363&i=18414&at=18414");
  await app.expectCount("2");
  await app.expectVerdict(true, false, false);
  await page.reload();
  await expect(app.node(18414)).toBeInViewport();
  await app.enter("[20000..21000]");
  await expect(page.locator("#gpf")).toContainText("of the 998 vertices");
  await app.tab("Triangles");
  await app.type("Go to P", "399500");
  await expect(app.part("triangles")).toContainText("(399500, 1, 498)");
});

test("finding an element moves a partial GPF(S) beside a whole poset", async ({ app, page }) => {
  await app.open("#g=300-599");
  await expect(page.locator("[data-element]")).toHaveCount(298);
  await expect(page.locator("#gpf")).toContainText("those around 298");
  await app.type("Find element", "100");
  await expect(page.locator("#gpf")).toContainText("those around 100");
  await expect(app.node(100)).toBeFocused();
});

test("everything works from the keyboard", async ({ app, page }) => {
  await app.open("#g=6,25,29");
  await page.getByTitle("Drawing options").focus();
  for (const key of ["Tab", "ArrowDown", "ArrowDown", "Space"]) await page.keyboard.press(key);
  await expect(app.node(17)).toBeFocused();
  await app.expectSelected([17, 23, 46, 52]);
  for (const key of ["ArrowRight", "Shift+Space"]) await page.keyboard.press(key);
  await app.expectSelected([17, 23, 46]);
  await expect(page.getByRole("status")).toContainText("is not associated");
  for (const key of ["c", "a", "Control+z", "d", "r"]) await page.keyboard.press(key);
  await app.expectSelected([17, 23, 46, 52]);
  await app.node(17).focus();
  await page.keyboard.press("ArrowUp");
  await expect(app.node(23).or(app.node(46)).and(page.locator(":focus"))).toBeVisible();
  await app.open("#g=6,25,29&i=52");
  await app.button("Remove 52").press("Enter");
  await expect(app.part("verdict")).toBeFocused();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("go up or down a cover");
  await page.keyboard.press("Escape");
  await page.locator("#tab-sets").press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Triangles" })).toBeFocused();
  await page.keyboard.press("/");
  await expect(app.input).toBeFocused();
});

test("labels are legible in wide, flat and tall posets", async ({ app, page }) => {
  for (const [s, elements] of [
    ["50-75", 46],
    ["N_200", 199],
    ["200-300", 196],
    ["5,251-254", 150],
  ] as const) {
    await app.open(`#g=${s}`);
    await expect(page.locator("[data-element] text")).toHaveCount(elements);
    const pane = await box(page.locator("#poset .board"));
    const labels = await page.locator("[data-element] text").evaluateAll((texts: SVGTextElement[]) =>
      texts.map((text) => ({
        size: parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0),
        place: text.getBoundingClientRect().toJSON() as DOMRect,
      })),
    );
    for (const { size, place } of labels) {
      expect(size, s).toBeGreaterThanOrEqual(10);
      expect(place.left >= pane.x && place.right <= pane.x + pane.width && place.width > 0, s).toBe(true);
      expect(place.top >= pane.y && place.bottom <= pane.y + pane.height, s).toBe(true);
    }
  }
});

test("dense edges recede until a node is pointed at", async ({ app, page }) => {
  await app.open("#g=50-75");
  await expect(page.locator("#poset .edges")).toHaveCSS("opacity", "0.3");
  await app.node(3).hover();
  const traced = await page.locator("#poset .traced").getAttribute("d");
  expect(traced?.match(/M/g)).toHaveLength(3);
});

test("the splitter gives the poset more or less room", async ({ app, page }) => {
  await app.open("#g=50-75");
  const width = async () => (await box(page.locator("#poset"))).width;
  const before = await width();
  await page.getByRole("separator").hover();
  await page.mouse.down();
  await page.mouse.move(before - 200, 400, { steps: 3 });
  await page.mouse.up();
  expect(await width()).toBeLessThan(before - 150);
  const dragged = await width();
  await page.getByRole("separator").press("ArrowRight");
  expect(await width()).toBeGreaterThan(dragged);
  await app.node(3).click();
  await app.expectSelected([3, 76, 77, 78]);
});

test("a small GPF(S) is an inset that covers no node and no menu", async ({ app, page }) => {
  for (const s of ["25,29,32,45", "5,31-34", "5-9", "19,21,24"]) {
    await app.open(`#g=${s}`);
    const rightEdge = (nodes: Element[]) => Math.max(...nodes.map((node) => node.getBoundingClientRect().right));
    await expect(async () => {
      const [inset, poset] = [await box(page.locator("#gpf")), await box(page.locator("#poset"))];
      expect(inset.height).toBeLessThan(poset.height / 2);
      expect(await page.locator("[data-element]").evaluateAll(rightEdge)).toBeLessThan(inset.x);
    }).toPass();
  }
  await page.getByTitle("Drawing options").click();
  await page.getByLabel("Colour by generator").check();
  await page.locator("#gpf [data-vertex]").click();
  await expect(page).toHaveURL(/#g=19,21,24&i=\d+&edges=generator$/);
});

test("a poset that a worker lays out follows its pane, and its box keeps a refused number", async ({ app, page }) => {
  await app.open("#g=N_200");
  const rows = () =>
    page.locator("[data-element] rect").evaluateAll((all) => new Set(all.map((rect) => rect.getAttribute("y"))).size);
  await expect.poll(rows).toBeGreaterThan(1);
  const before = await rows();
  for (let step = 0; step < 4; step++) await page.getByRole("separator").press("ArrowLeft");
  await expect.poll(rows).toBeGreaterThan(before);
  await app.type("Find element", "999");
  await expect(page.getByRole("alert")).toContainText("not in the void");
  const find = page.getByRole("textbox", { name: "Find element" });
  await expect(find).toBeFocused();
  await expect(find).toHaveValue("999");
});

test("the focus ring is for the keyboard, and has the node's shape", async ({ app, page }) => {
  await app.open();
  const ring = page.locator("#poset .focus-ring rect");
  const roundness = async () => Number(await ring.getAttribute("rx")) / Number(await ring.getAttribute("height"));
  await app.node(117).click();
  await expect(ring).toBeHidden();
  await page.keyboard.press("ArrowUp");
  await expect(ring).toBeVisible();
  expect(await roundness()).toBeLessThan(0.25);
  await page.keyboard.press("ArrowDown");
  expect(await roundness()).toBeCloseTo(0.5);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("taps select and explain, and a pinch zooms", async ({ app, page, context }) => {
    await app.open();
    await app.button("genus").tap();
    await expect(page.locator("#tip")).toBeInViewport({ ratio: 1 });
    await app.node(71).tap();
    await app.expectSelected([71]);
    const { x, y, width } = await box(app.node(92));
    const session = await context.newCDPSession(page);
    for (const [type, apart] of [
      ["touchStart", 20],
      ["touchMove", 40],
      ["touchMove", 70],
    ] as const) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [
          { x: x - apart, y },
          { x: x + apart, y },
        ],
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => (await box(app.node(92))).width).toBeGreaterThan(2 * width);
    await app.expectSelected([71]);
  });
});
