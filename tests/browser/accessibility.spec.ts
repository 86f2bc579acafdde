import { expect, PANELS, TABS, test, violations } from "./page.js";

const STATES = [
  ...[...TABS, ...PANELS].map((tab) => `#g=25,29,32,45&i=71&edges=generator&tab=${tab}`),
  "#g=8-15&i=4,99&tab=triangles",
  "#g=6,25,29&x=23",
  "#g=1",
  "#g=8-15&i=1,6&hooks-of=1,6&as=gallery",
  "#g=6-11&i=1&tab=help&challenge=1",
  "#g=25,29,32,45&i=117&guide=1&tab=line&wide=1",
  "#g=4,180738,234949,253363&i=18414&tab=line",
  "#view=census&genus=8",
  "#view=census&genus=40",
];

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 1440],
  ["light", 390],
] as const) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });

    test("axe finds no violation, and nothing scrolls sideways", async ({ app, page }) => {
      test.slow();
      for (const state of [...STATES, "?"]) {
        await (state === "?" ? page.keyboard.press("?") : app.open(state));
        await expect(page.locator('.running, [data-state="running"]')).toHaveCount(0);
        expect.soft(await violations(page), state).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBeLessThanOrEqual(width);
      }
    });
  });
}
