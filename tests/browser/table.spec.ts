import type { Page } from "@playwright/test";
import { expect, test, violations } from "./page.js";

const link = (fields: Record<string, string>) => `#view=table&${new URLSearchParams(fields).toString()}`;

const menu = (page: Page, name: string) => page.locator("summary", { hasText: name });

test("a family, its columns, a row, Back and reload", async ({ app, page }) => {
  await app.open();
  await app.button("Table").click();
  await expect(app.part("table")).toContainText("30 rows");
  await app.type("Family", "<m, km+1..km+m-1>");
  await expect(page.getByRole("textbox", { name: "For" })).toHaveValue("m=2..12, k=1..6");
  await app.type("For", "m=4..5, k=1..2");
  await menu(page, "Columns").press("Enter");
  await app.type("Columns", "generators, count");
  await page.locator("label", { hasText: "differences of" }).first().click();
  await page.keyboard.press("Escape");
  await expect(menu(page, "Columns")).toBeFocused();
  const rows = [/^41⟨4, 5, 6, 7⟩3$/, /^42⟨4, 9, 10, 11⟩30$/, /^51⟨5, .*⟩6$/, /^52⟨5, 11, 12, 13, 14⟩82$/];
  await expect(page.locator("tbody tr")).toHaveText(rows);

  await page.locator("tbody a").last().click();
  await app.expectCount("8");
  await page.goBack();
  await expect(page.locator("tbody tr")).toHaveText(rows);
  await page.reload();
  await expect(page.locator("tbody tr")).toHaveText(rows);
});

test("the presets are the paper's families", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#view=table");
  const terms = (length: number, term: (i: number) => number) => Array.from({ length }, (_, i) => term(i)).join(", ");
  for (const [preset, sequence] of [
    ["Proposition 7.1", terms(20, (i) => 2 * (i + 1) + 4)],
    ["Proposition 8.1", terms(20, () => 2)],
    ["Example 8.3", terms(19, (i) => 2 ** Math.floor((i + 1) / 2))],
  ] as const) {
    await app.button(preset).click();
    await expect(app.part("table")).toHaveAttribute("data-state", "done");
    await app.button("Copy as a sequence").click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(sequence);
  }
});

test("marked rows never pass for values, on the page or in its exports", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(link({ family: "N_n", for: "n=3,0,400,5", columns: "count", seconds: "1" }));
  await expect(app.part("table")).toContainText("4 rows. 1 gave no semigroup. 1 met a limit.");
  await expect(page.locator("tbody tr")).toHaveText([
    "33",
    /^0no semigroup/,
    /^400between .* and /,
    "stopped at the time limit",
    "510",
  ]);
  await expect(page.getByRole("figure", { name: "Scatter plot" })).toContainText("2 rows have no value");

  await app.button("Copy as a sequence").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("3, _, _, 10");
  await expect(page.getByText("this b-file skips 4: it goes from 3 to 5")).toBeVisible();
  for (const [format, name, text] of [
    ["CSV", "table.csv", /^n,count,note\n3,3,\n0,,no semigroup.*\n400,,stopped.*\n5,10,\n$/],
    ["JSON Lines", "table.jsonl", /\n\{"n":400,"count":null,.*"bounds":.*\n\{"n":5,"count":"10","note":null\}\n$/],
    ["LaTeX", "table.tex", /\$400\$ & between .*\n\$5\$ & \$10\$ .*\n.*\n\\end\{tabular\}\n$/],
    ["b-file", "table.txt", /^3 3\n# 0: .*\n# 400: stopped.*\n5 10\n$/],
  ] as const) {
    const file = await app.download(app.button(`Download ${format}`));
    expect(file.name).toBe(name);
    expect(file.bytes.toString()).toMatch(text);
  }
});

test("a row that the filter cannot decide says so", async ({ app, page }) => {
  await app.open(link({ family: "N_n", for: "n=2..4", columns: "count", filter: "count/(n-3) > 1" }));
  await expect(page.locator("tbody tr")).toHaveText(["33", "the filter divides by zero", "46"]);
});

test("a number too long for a plot, or for the page, is left out and said to be", async ({ app, page }) => {
  await app.open(link({ family: "3, 4", for: "n=1,2000,100000", columns: "2^n" }));
  await expect(app.part("table")).toContainText("3 rows. 1 met a limit.");
  await expect(page.locator("tbody tr")).toHaveText(["12", /^20001\.148…/, "100000?", /about 2000 digits/]);
  await expect(page.getByRole("figure", { name: "Scatter plot" })).toContainText("2 rows have no value");
});

test("a preset resets a list that was changed by hand", async ({ app, page }) => {
  await app.open("#view=table");
  await menu(page, "Columns").click();
  const limit = page.getByLabel("Time for a row");
  for (const seconds of ["1 s", "5 s", "30 s"]) {
    await limit.selectOption(seconds);
  }
  await page.keyboard.press("Escape");
  await app.button("Intervals").click();
  await expect(limit).toHaveValue("5 s");
});

test("every example under Syntax runs", async ({ app, page }) => {
  await app.open("#view=table");
  await menu(page, "Syntax").click();
  const topics = await page.locator(".syntax dt").allInnerTexts();
  expect(topics).toHaveLength(10);
  const lists = await Promise.all(
    topics.map((_, i) => page.locator(".syntax dd").nth(i).locator("code").allInnerTexts()),
  );
  const [families, ranges, aggregates, ...columns] = lists;
  const tables: Record<string, string>[] = [
    ...families.map((family) => ({ family, for: family.includes("+k") ? "a=3, k=1" : "n=3" })),
    ...ranges.map((range) => ({ family: "<3, 4>", for: range })),
    { family: "N_n", for: "n=3", columns: columns.flat().join(", ") },
    { family: "N_n", for: "n=4", group: "type", columns: aggregates.join(", ") },
  ];
  for (const fields of tables) {
    await app.open(link(fields));
    await expect(page.getByRole("textbox", { name: "For" })).toHaveValue(fields.for);
    await expect(app.part("table")).toContainText(/\d (rows?|group)\.\s*Column/);
  }
});

test("rows stream in order, and a stopped table says so", async ({ app, page }) => {
  await app.open(link({ family: "N_n", for: "n=1..6,400,7", seconds: "300" }));
  await expect(page.locator("tbody tr")).toHaveCount(6);
  await app.button("Stop").click();
  await expect(app.part("table")).toContainText("Stopped after 6 of 8 rows");
  expect((await app.download(app.button("Download CSV"))).name).toBe("table-incomplete.csv");
  expect((await app.download(app.button("Download b-file"))).bytes.toString()).toMatch(/^# Incomplete.*\n1 1\n/);
});

test("the longest table, and what is refused", async ({ app, page }) => {
  await app.open(link({ family: "<3, 3k+1, 3k+3n+2>", for: "n=1..100, k=1..100" }));
  await expect(app.part("table")).toContainText("10000 rows.");
  const { bytes } = await app.download(app.button("Download CSV"));
  expect(bytes.toString().split("\n")).toHaveLength(10_002);

  await app.type("For", "n=1..100, k=0..100");
  await expect(page.getByRole("alert")).toContainText("at most 10000 rows");
  await expect(page.getByText("antiatom table '<3, 3k+1, 3k+3n+2>' --for 'n=1..100, k=0..100'")).toBeVisible();
  await app.type("For", "n=1..99, k=1");
  await app.type("Family", "<2k, 2^n+1>");
  await expect(page.getByRole("alert")).toContainText("overflows 64 bits at n = 63");
  await expect(page.locator("#table mark")).toHaveText("2^n+1");
  await app.type("For", "n=1-9, k=1");
  await app.button("Use ..").click();
  await expect(app.part("table")).toContainText("9 rows.");
  await app.type("Family", "<img src=x>");
  await expect(page.getByRole("alert")).toContainText("“img” is not a parameter");
  await expect(page.locator("#table img")).toHaveCount(0);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the table view passes axe in ${colorScheme}, and fits a phone`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await app.open(link({ family: "<a, a+k, a+2k>", for: "a=3..7, k=1..3", columns: "all, ratio(F)" }));
    await expect(app.part("table")).toHaveAttribute("data-state", "done");
    await page.getByRole("application", { name: "Heat map" }).press("Home");
    expect(await violations(page)).toEqual([]);
    for (const name of ["Columns", "Syntax"]) {
      await menu(page, name).press("Enter");
      await expect(page.locator(".menu[open] .card")).toBeInViewport({ ratio: 0.99 });
    }
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
}

test("a small desk shows rows and plots together", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const [view, link] of [
    ["table", "#view=table"],
    ["census", "#view=census&genus=12"],
  ]) {
    await app.open(link);
    await expect(app.part(view)).toHaveAttribute("data-state", "done");
    await expect(page.locator("tbody a").nth(11)).toBeInViewport();
    await expect(page.getByRole("figure").last()).toBeInViewport({ ratio: 0.99 });
    expect(await violations(page)).toEqual([]);
  }
});

test("a pasted list is held by the link, and its bad lines are named", async ({ app, page }) => {
  await app.open("#view=table");
  await page.getByLabel("Source").selectOption("List");
  await page.getByRole("textbox", { name: "List" }).fill("5, 7\n<b>4\n{0, 5→}");
  await app.button("Run").click();
  const rows = [/^⟨5, 7⟩1/, /^no semigroup: line 2/, /^⟨5, .*9⟩6/];
  await expect(page.locator("tbody tr")).toHaveText(rows);
  await page.reload();
  await expect(page.locator("tbody tr")).toHaveText(rows);
  await app.button("P(S)").click();
  await expect(page.locator("tbody tr")).toHaveText([rows[2], rows[0], rows[1]]);
});

test("a guess has its evidence, reads back as a filter, and is tested by one click", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(link({ family: "<m, km+1..km+m-1>", for: "m=7, k=1..8" }));
  await expect(app.button("Download b-file")).toBeVisible();
  await app.button("Guess the formula").click();
  await expect(app.part("guesses")).toContainText(/Guess: count = 4k\^2 \+ 18k - 2 .* 5 more agree/);
  await app.button("Test on further terms").click();
  await expect(app.part("guesses")).toContainText("It also agrees with 8 further terms.");
  expect(await violations(page)).toEqual([]);
  await app.button("Copy as a filter").click();
  await expect(app.part("guesses")).toContainText("Copied");
  await app.type("Filter", `not (${await page.evaluate(() => navigator.clipboard.readText())})`);
  await expect(app.part("table")).toContainText("keeps 0 of 16 rows");

  await app.open(link({ family: "2, 3", for: "n=1..9", columns: "min(n, 11)" }));
  await app.button("Guess the formula").click();
  await app.button("Test on further terms").click();
  await expect(app.part("guesses")).toContainText("Refuted: it fails at n = 12.");
  await page.locator(".ready button").first().click();
  await app.button("Guess the formula").click();
  await expect(app.part("guesses")).toContainText("No guess");
});
