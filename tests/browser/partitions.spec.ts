// The smallest partition, the histogram of sizes, and the filter of the list.

import { expect, test, type Explorer, violations } from "./page.js";

const rows = (app: Explorer) => app.part("sets").getByRole("listitem");
const expectMatching = (app: Explorer, digits: string) =>
  expect(app.part("matching")).toHaveAttribute("data-value", digits);

test("the smallest partition is in view, and one click selects it", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#g=41-61&tab=partitions");
  await expect(app.part("smallest")).toHaveAttribute("data-value", "318");
  await expect(app.part("smallest")).toContainText("S is not λ-minimal");
  await expect(app.button("Select a smallest one")).toBeInViewport({ ratio: 1 });
  await app.button("Select a smallest one").click();
  await expect(app.part("partition")).toContainText("318 cells");
  await expect(app.part("verdict")).toHaveAttribute("data-associated", "true");
});

test("the smallest partition needs no count", async ({ app }) => {
  await app.open("#g=201-401&tab=partitions");
  await expect(app.part("smallest")).toHaveAttribute("data-value", "200");
  await expect(app.part("smallest")).toContainText("S is λ-minimal");
  await expect(app.part("count")).not.toHaveAttribute("data-value");
});

test("a stopped search keeps its best set and its lower bound", async ({ app }) => {
  await app.open("#g=401-601&tab=partitions");
  const smallest = app.part("smallest");
  await expect(smallest).toContainText("not λ-minimal");
  await smallest.getByRole("button", { name: "Stop" }).click();
  await expect(smallest).toContainText("the smallest size is not known");
  await expect(smallest).not.toHaveAttribute("data-value");
  const [, best, lower] = /Best so far: (\d+) cells. Proven: at least (\d+)/.exec(await smallest.innerText()) ?? [];
  expect(Number(lower)).toBeLessThan(Number(best));
  await app.button("Select the best so far").click();
  await expect(app.part("partition")).toContainText(`${best} cells`);
  await expect(app.part("verdict")).toHaveAttribute("data-associated", "true");
});

test("the histogram is exact for few sets, and says when it is a sample", async ({ app, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const histogram = app.part("histogram");
  await app.open("#g=9-13&tab=partitions");
  await expect(histogram).toContainText("All 6 sets. S has size 32.");
  await expect(histogram.getByRole("img")).toHaveAccessibleName(
    /2 sets of size 31, 2 sets of size 32, 2 sets of size 38/,
  );
  await app.button("Copy CSV").click();
  await expect.poll(app.clipboard).toBe("size,count\n31,2\n32,2\n38,2\n");
  await app.button("Copy polynomial").click();
  await expect.poll(app.clipboard).toBe("2q^31 + 2q^32 + 2q^38");

  await app.open("#g=101-201&tab=partitions");
  await expect(histogram).toContainText(/Estimated from \d+ uniform random samples/);
  await app.button("Copy polynomial").click();
  await expect.poll(app.clipboard).toMatch(/^in a random sample of \d+, not exact: /);
  await expect(app.button("Find them exactly")).toHaveCount(0);

  await app.open("#g=26-51&tab=partitions");
  // On a slow machine the page settles for a sample.
  const exact = histogram.getByText("All 8261137 sets");
  await expect(exact.or(app.button("Find them exactly"))).toBeVisible({ timeout: 120_000 });
  if (!(await exact.isVisible())) await app.button("Find them exactly").click();
  await expect(exact).toBeVisible({ timeout: 120_000 });
  await expect(histogram).not.toContainText("sample");
});

test("restrictions combine with pins, and are kept in the link", async ({ app, page }) => {
  await app.open("#g=8-15");
  await app.button("Filter").click();
  await app.type("Max cells", "11");
  await expectMatching(app, "14");
  await app.type("Max cells", "");
  await page.getByRole("checkbox", { name: "T = T*" }).check();
  await expectMatching(app, "3");
  await expect(app.part("position")).toContainText("not among them");
  await app.type("With", "2");
  await expectMatching(app, "2");
  await app.type("Without", "3");
  await app.expectLink("#g=8-15&self-conjugate=1&with=2&without=3");

  await page.reload();
  await expectMatching(app, "1");
  await expect(page.getByRole("textbox", { name: "Without" })).toHaveValue("3");
  await rows(app).getByRole("button", { name: "Select set 1" }).click();
  await app.expectSelected([1, 2, 4]);

  await app.button("Filter").click();
  await app.expectLink("#g=8-15&i=1,2,4");
  await expect(app.part("matching")).toHaveCount(0);
  await expect(rows(app).and(page.locator("[aria-current]"))).not.toHaveText(/^1↑/);
});

test("a filtered list steps, jumps and draws among its own sets", async ({ app }) => {
  await app.open("#g=48-95&self-conjugate=1");
  await expectMatching(app, "2004838");
  for (const [act, number] of [
    [() => app.button("Next").click(), "1"],
    [() => app.type("Set number", "2004838"), "2004838"],
    [() => app.button("Previous").click(), "2004837"],
  ] as const) {
    await act();
    await expect(app.part("position")).toHaveText(`Yours is number ${number}.`);
  }
  await app.button("Random").click();
  await expect(app.part("position")).not.toContainText("2004837");
  await expect(app.part("verdict")).toHaveAttribute("data-associated", "true");
  await expect(rows(app).filter({ hasText: "23 elements" })).toHaveCount(8);
  await app.type("Set number", "2004839");
  await expect(app.page.getByRole("alert")).toContainText("from 1 to");
});

test("a bad restriction names its cause, and an empty list says so", async ({ app, page }) => {
  await app.open("#g=8-15&max-size=11");
  await app.type("With", "7");
  await expect(page.getByRole("alert")).toContainText("7 is not in the void");
  await expect(page.getByRole("textbox", { name: "With", exact: true })).toHaveValue("7");
  await app.type("With", "");
  await app.type("Max cells", "1.5");
  await expect(page.getByRole("alert")).toContainText("whole number");
  await expectMatching(app, "14");
  await app.type("Max cells", "6");
  await expect(app.part("matching")).toHaveText("No set matches.");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(rows(app)).toHaveCount(0);
  await expect(app.button("Random")).toBeDisabled();
});

test("a restricted count that is stopped gives only bounds", async ({ app, page }) => {
  await app.open("#g=202-403&self-conjugate=1");
  const job = page.getByRole("tabpanel").locator(".job", { hasText: "≤ matches ≤" });
  await job.getByRole("button", { name: "Stop" }).click();
  await expect(job).toContainText("Stopped");
  await expect(app.part("matching")).toHaveCount(0);
});

test("the sets that hold each element are a table", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#g=9-13");
  await app.button("By element").click();
  await expect(page.getByRole("dialog").locator("td:nth-child(2)")).toHaveText(["4", "3", "1", "5", "3", "2"]);
  await app.button("Close").click();

  await app.open("#g=5-9&with=1");
  await app.button("By element").click();
  await app.button("Copy as CSV").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("element,sets\n1,4\n2,2\n3,2\n");
  expect(await violations(page)).toEqual([]);
  await app.button("Close").click();
  expect(await violations(page)).toEqual([]);
});
