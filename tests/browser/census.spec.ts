import { expect, test } from "./page.js";

test("sweep, filter, sort, open a row, go back and reload", async ({ app, page }) => {
  await app.open();
  await app.button("Census").click();
  await app.type("Value", "30");
  await expect(app.part("census")).toContainText("complete: 31822 semigroups");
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
  await expect(page.getByLabel("Filter")).toHaveValue("multiplicity > 28");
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

test("ready questions and added conditions", async ({ app, page }) => {
  await app.open("#view=census");
  await app.button("Not λ-minimal").click();
  await expect(app.part("census")).toContainText("14 of 2857");
  await expect(page.getByLabel("Sweep by")).toHaveValue("Genus");
  await page.getByLabel("Condition").selectOption("triangle-free");
  await app.button("Add").click();
  await expect(app.part("census")).toContainText("0 of 2857");
  for (const question of ["Type 3, P(S) = 3", "P(S) is odd", "P-minimal with triangles", "Large type, P(S) = 2"]) {
    await app.button(question).click();
    await expect(app.part("census")).toContainText(/keeps [1-9]/);
  }
});

test("stopping, limits and bad filters", async ({ app, page }) => {
  await app.open("#view=census&frobenius=36&lambda=1");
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
  await expect(page.locator("#census mark")).toHaveText("cuont");
  await app.button("Use count").click();
  await expect(page.getByLabel("Filter")).toHaveValue("type > 1, count is odd");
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
