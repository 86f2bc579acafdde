import { readFileSync } from "node:fs";
import { expect, test } from "./page.js";

test("the reference counts hold on 32 bits", async ({ app, page }) => {
  await app.open();
  // On one worker, so that the speed of the machine does not decide how a row is counted.
  await page.evaluate(() => (document.documentElement.dataset.reportsAlone = "1000000"));
  const rows = readFileSync("tests/reference/counts.tsv", "utf8").split("\n").slice(1, -1);
  for (const [name, generators, count] of rows.map((row) => row.split("\t"))) {
    if (["N56", "N64"].includes(name)) continue;
    await app.enter(generators);
    await app.expectCount(count);
  }
  await app.enter("5, 4000001..4000004, 4000000000000");
  await expect(app.page.getByRole("list", { name: "Invariants" })).toContainText("F = 3999999");
  await app.enter("4, 6000001, 9000002, 10000003");
  await app.button("Select all").click();
  await app.expectVerdict(true, true, true);
});

test("a hopeless count leaves the page working, stops, and gives way", async ({ app, page }) => {
  await app.open("#g=200-399");
  await expect(app.part("bounds")).toContainText("Proven bounds only");
  await app.node(1).click();
  await app.expectVerdict(true, false, true);
  await app.button("Next").click();
  await expect(page.locator('[data-element][aria-checked="true"]')).toHaveCount(2);
  await app.part("count").getByRole("button", { name: "Stop" }).first().click();
  await expect(app.part("count")).toContainText("Stopped.");
  await expect(app.part("bounds")).toBeVisible();
  await expect(app.part("count")).not.toHaveAttribute("data-value");

  await app.button("Start again").click();
  await app.enter("10,101..109");
  await app.expectCount("126905");
  await expect(app.part("count")).toContainText("126905 numerical sets have atom monoid S");
  await app.enter("{0,200→}");
  await expect(page).toHaveTitle(/^⟨200/);
  expect(await app.part("count").getAttribute("data-value")).toBeNull();
});

test("browsing the associated sets", async ({ app }) => {
  await app.open("#g=5-9");
  await expect(app.part("sets").locator(".set")).toHaveText(["∅", "↑{2}", "↑{1}", "↑{1, 3}", "↑{1, 2}", "↑{1, 2, 3}"]);
  await expect(app.part("sets").getByRole("listitem").filter({ hasText: "self-dual" })).toHaveCount(4);
  await app.part("sets").getByRole("listitem").nth(4).click();
  await app.expectSelected([1, 2]);
  await app.button("Previous").click();
  await app.expectSelected([1, 3]);
  await app.type("Set number", "7");
  await expect(app.page.getByRole("alert")).toContainText("from 1 to 6");

  await app.enter("14,281..293");
  await app.expectCount("13245591457");
  await app.type("Set number", "9,876,543,210");
  await expect(app.part("position")).toContainText("number 9876543210");
  await app.expectLink("#g=14,281-293&i=1,2,18,123,174,232,262");
  await app.page.reload();
  await expect(app.part("position")).toContainText("number 9876543210");
  await app.button("Next").click();
  await expect(app.part("sets").locator("[aria-current]")).toContainText("543211");
  await app.button("Later ›").last().click();
  await expect(app.part("sets")).toContainText("543217");
  await app.button("Random").click();
  await expect(app.part("position")).not.toContainText("543211");
  await expect(app.part("verdict")).toHaveAttribute("data-associated", "true");
});

test("a selection is counted and completed", async ({ app }) => {
  await app.open("#g=5-9&i=3");
  await expect(app.part("containing")).toHaveAttribute("data-value", "2");
  await app.button("Complete I to one").click();
  await app.expectSelected([1, 3]);
});

test("a dead worker is reported, and the rest works on", async ({ app, page }) => {
  await page.addInitScript(() => {
    const broken = URL.createObjectURL(new Blob(["onmessage = () => self.missing()"], { type: "text/javascript" }));
    window.Worker = class extends Worker {
      constructor(script: string | URL) {
        super(sessionStorage.mended ? script : broken);
      }
    };
  });
  await app.open("#g=6,25,29");
  await expect(app.part("count").getByRole("alert")).toContainText("has died");
  await app.node(17).click();
  await app.expectVerdict(true, true, true);
  await page.evaluate(() => sessionStorage.setItem("mended", "yes"));
  await page.waitForTimeout(1000);
  await app.button("Try again").first().click();
  await app.expectCount("2");
});
