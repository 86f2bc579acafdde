import { expect, test } from "./page.js";

test("sweep, filter, sort, open a row, go back and reload", async ({ app, page }) => {
  await app.open();
  await app.button("Table").click();
  await page.getByLabel("Source").selectOption("Frobenius number");
  await app.type("Value", "30");
  await expect(app.part("census")).toContainText("Frobenius number 30. 31822 semigroups.");
  await expect(app.part("sum")).toContainText("Σ P(S) = 536870912 and 2^(F−1) = 536870912");
  await expect(page.locator(".chart")).toHaveCount(2);

  await app.type("Filter", "multiplicity > 28");
  await expect(app.part("census")).toContainText("2 of 31822");
  await expect(app.part("sum")).toHaveCount(0);
  await app.button("e").click();
  await app.button("e").click();
  const link = "#g=25,29,32,45&view=census&frobenius=30&filter=multiplicity+%3E+28&sort=embedding_dimension";
  await app.expectLink(link);
  await expect(page.locator("tbody a")).toHaveText([/^⟨29, 31/, /^⟨31, 32/]);

  await page.locator("tbody a").last().click();
  await app.expectCount("263331404");
  await page.goBack();
  await app.expectLink(link);
  await expect(page.locator("tbody tr")).toHaveCount(2);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Filter" })).toHaveValue("multiplicity > 28");
  await expect(page.locator("tbody a")).toHaveText([/^⟨29, 31/, /^⟨31, 32/]);
});

test("the CSV is in the order of the sweep", async ({ app }) => {
  await app.open("#view=census&genus=3");
  const { name, bytes } = await app.download(app.button("Download CSV"));
  expect(name).toBe("census-genus-3.csv");
  const starts = bytes
    .toString()
    .split("\n")
    .map((line) => /^(generators|"<.*>"),/.exec(line)?.[1]);
  expect(starts).toEqual(["generators", '"<4,5,6,7>"', '"<3,5,7>"', '"<3,4>"', '"<2,7>"', undefined]);
});

test("ready questions", async ({ app, page }) => {
  await app.open("#view=census");
  await app.button("Not λ-minimal").click();
  await expect(app.part("census")).toContainText("14 of 2857");
  await expect(page.getByLabel("Source")).toHaveValue("Genus");
  await app.type("Filter", "not lambda_minimal, triangle_free");
  await expect(app.part("census")).toContainText("0 of 2857");
  for (const question of ["Type 3, P(S) = 3", "P(S) is odd", "P-minimal with triangles", "Large type, P(S) = 2"]) {
    await app.button(question).click();
    await expect(app.part("census")).toContainText(/keeps [1-9]/);
  }
});

test("stopping, limits and bad filters", async ({ app, page }) => {
  // One worker leaves more time to press Stop.
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await app.open("#view=census&frobenius=36&lambda=1");
  await expect(page.locator("tbody a").first()).toBeVisible();
  await app.button("Stop").click();
  await expect(app.part("census")).toContainText("incomplete");
  await expect(app.part("sum")).toHaveCount(0);
  expect((await app.download(app.button("Download CSV"))).name).toContain("incomplete");
  await app.button("Run").click();
  await expect(app.part("census")).not.toContainText("Stopped");
  await app.type("Value", "45");
  await expect(page.getByText("antiatom census --frobenius 45 --lambda")).toBeVisible();
  await app.type("Filter", "colour = 3");
  await expect(page.getByRole("alert")).toContainText("is not a column");
  await app.type("Value", "9");
  await app.type("Filter", "type > 1, cuont is odd");
  await expect(page.locator("#table mark")).toHaveText("cuont");
  await app.button("Use count").click();
  await expect(page.getByRole("textbox", { name: "Filter" })).toHaveValue("type > 1, count is odd");
  await expect(app.part("census")).toHaveAttribute("data-state", "done");
  await app.type("Filter", "F / kappa > 1");
  await expect(page.getByRole("alert")).toContainText("divides by zero at ⟨");
  await expect(app.part("census")).toContainText("incomplete");
});

test("Back returns to the same page of the table, and the row opens at the top", async ({ app, page }) => {
  await app.open("#view=census&frobenius=20");
  await expect(app.part("census")).toHaveAttribute("data-state", "done");
  await app.button("Later ›").click();
  const row = page.locator("tbody a").nth(40);
  const name = await row.innerText();
  await row.click();
  await expect(app.input).toBeInViewport();
  await page.goBack();
  await expect(row).toHaveText(name);
  await expect(row).toBeInViewport();
});

test("the form and the result never show different questions", async ({ app, page }) => {
  const box = (name: string) => page.getByRole("textbox", { name, exact: true });
  await app.open("#view=census&frobenius=12");
  await box("Value").fill("");
  await page.getByLabel("Source").selectOption("Genus");
  await expect(page.getByRole("alert")).toContainText("the genus cannot be read");
  await app.type("Value", "15");
  await expect(app.part("census")).toContainText("The semigroups with genus 15. 2857 semigroups.");

  await box("Filter").fill("unfinished");
  await expect(app.part("asked")).toHaveText("The semigroups with genus 15.");
  await page.getByRole("figure", { name: "Distribution" }).locator(".bar").first().click();
  await expect(box("Filter")).toHaveValue("count = 1");
  await app.button("By type").click();
  await box("Multiplicity").fill("7");
  await app.button("By type").click();
  await expect(box("Multiplicity")).toHaveValue("");
  const link = page.url();
  await app.type("Value", "1..18 ");
  await expect(box("Value")).toHaveValue("1..18");
  expect(page.url()).toBe(link);
});

test("groups by clicks: sorted, plotted, downloaded and opened", async ({ app, page }) => {
  await app.open("#view=census&genus=40");
  await expect(page.getByRole("alert")).toContainText("unless they are grouped");
  await app.type("Multiplicity", "4");
  await expect(app.part("census")).toHaveAttribute("data-rows", "153");
  await page.getByLabel("Group by").selectOption("P(S)");
  await expect(page.locator("tbody tr")).toHaveText([/^1131⟨4,/, /^2982⟨4,/, /^4424⟨4,/]);
  await expect(page.getByRole("figure", { name: "Scatter plot" }).locator("circle")).toHaveCount(3);
  await app.button("how many").click();
  await page.reload();
  await expect(page.locator("tbody tr")).toHaveText([/^298/, /^442/, /^113/]);
  const { bytes } = await app.download(app.button("Download CSV"));
  expect(bytes.toString()).toMatch(/^count,rows,max\(count\),argmax\(count\),note\n1,13,1,"<4,/);
  await page.locator("tbody a").nth(1).click();
  await app.expectCount("4");
});

test("a sweep too long for its rows is grouped, and stopped groups never pass for exact", async ({ app, page }) => {
  await app.open("#view=census&genus=25&group=F+%3E+2m");
  await expect(app.part("census")).toContainText("467224 semigroups, in 2 groups.", { timeout: 60_000 });
  await app.open("#view=census&genus=40");
  await app.button("Group by type").click();
  await expect(app.button("how many so far")).toBeVisible({ timeout: 60_000 });
  await app.button("Stop").click();
  await expect(app.button("how many so far")).toBeVisible();
  await expect(page.getByRole("button", { name: /b-file|Guess|sequence/ })).toHaveCount(0);
  for (const [name, warning] of [
    ["Download CSV", "not exact"],
    ["Download LaTeX", "Incomplete"],
    ["Download the scatter plot as SVG", "Incomplete"],
  ]) {
    expect((await app.download(app.button(name))).bytes.toString()).toContain(warning);
  }
});

test("few columns show at first, and the others on request", async ({ app, page }) => {
  await app.open("#view=census&genus=3");
  const first = ["generators", "P(S)", "F", "g", "m", "e", "type"];
  await expect(page.locator("thead th")).toHaveText([...first, "classes"]);
  await expect(page.locator("td.class-list").nth(2)).toHaveText(
    "P-minimal, symmetric, almost symmetric, triangle-free",
  );
  await page.locator("summary", { hasText: "Columns" }).click();
  await page.locator("label", { hasText: "core partitions" }).first().click();
  await expect(page.locator("tbody tr").nth(2)).toContainText("⟨3, 4⟩15");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("the headings stay in view, and a row opens at the top of the explorer", async ({ app, page }) => {
    await app.open("#view=census&genus=10");
    await expect(app.part("census")).toHaveAttribute("data-state", "done");
    const row = page.locator("tbody a").nth(45);
    await page.locator(".pager").scrollIntoViewIfNeeded();
    await row.scrollIntoViewIfNeeded();
    await expect(app.button("generators")).toBeInViewport();
    await row.click();
    await expect(app.input).toBeInViewport();
  });
});
