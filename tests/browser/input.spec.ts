// What researchers paste and drop, and links as mail leaves them.

import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { drop, expect, paste, test } from "./page.js";

type Pasted = { input: string; generators?: number[]; selection?: number[]; also?: number[]; as?: string };

const reference = <Row>(name: string): Row[] =>
  readFileSync(`tests/reference/${name}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

async function expectGenerators(page: Page, generators: number[]) {
  const inLink = () => {
    const runs = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("g")?.split(",") ?? [];
    const ends = runs.map((run) => run.split("-").map(Number));
    return ends.flatMap(([a, b = a]) => Array.from({ length: b - a + 1 }, (_, i) => a + i));
  };
  await expect.poll(inLink).toEqual(generators);
}

const bytes = (text: string, encoding: BufferEncoding = "utf8") => [...Buffer.from(text, encoding)];

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("pasted output opens what it means, or is refused", async ({ app, page }) => {
  await app.open();
  for (const row of reference<Pasted>("pasted.jsonl").filter((row) => !row.as)) {
    await app.enter("2,1001");
    await app.enter(row.input);
    if (!row.generators) {
      await expect(page.getByRole("alert").or(app.part("entries")), row.input).toBeVisible();
      await expectGenerators(page, [2, 1001]);
      await page.keyboard.press("Escape");
      continue;
    }
    await expectGenerators(page, row.generators);
    await app.expectSelected(row.selection ?? []);
    if (row.also) {
      await app.part("other-readings").getByRole("button").first().click();
      await expectGenerators(page, row.also);
      await expect(app.part("other-readings")).toBeHidden();
    }
  }
});

test("a dropped file lists its semigroups, or opens its only one", async ({ app, page }) => {
  await app.open("#view=census&frobenius=5");
  for (const { text, semigroups } of reference<{ text: string; semigroups: number[][] }>("files.jsonl")) {
    await drop(page, bytes(text, "utf16le"));
    if (semigroups.length > 1) {
      const buttons = app.part("entries").getByRole("button");
      await expect(buttons).toHaveCount(semigroups.length);
      await expect(app.part("source")).toContainText("<b>.csv");
      await buttons.last().click();
    }
    await expectGenerators(page, semigroups[semigroups.length - 1]);
    await expect(app.part("entries")).toBeHidden();
  }
});

test("a file in a Windows code page keeps its dots", async ({ app, page }) => {
  await app.open();
  await drop(page, bytes("5, 6, \x85, 9\r\n", "latin1"));
  await expectGenerators(page, [5, 6, 7, 8, 9]);
});

test("pasted lines are listed, with their faults, and can be read another way", async ({ app, page }) => {
  await app.open("#g=5-9&i=2");
  await paste(app, ["1,2,4,7", "4,6", ...Array.from({ length: 60 }, (_, i) => `2,${2 * i + 3}`)].join("\r\n"));
  const rows = app.part("entries").getByRole("listitem");
  await expect(rows.nth(0)).toContainText("another reading");
  await expect(rows.nth(1)).toContainText(/Line 2.*share the factor 2/);
  await expect(rows.first().getByRole("button")).toBeFocused();
  await app.expectLink("#g=5-9&i=2");

  await app.button("Later ›").click();
  await rows.last().getByRole("button").click();
  await expectGenerators(page, [2, 121]);
  await app.button("Back to the list").click();
  await expect(rows.last()).toContainText("Line 62");

  await app.button("‹ Earlier").click();
  await page.getByRole("combobox", { name: "Read plain lists" }).selectOption("as gaps");
  await expect(rows.first()).toContainText("Read as the gaps");
  await rows.first().getByRole("button").click();
  await expectGenerators(page, [3, 5]);
});

test("one wrapped list is pasted into the box", async ({ app, page }) => {
  await app.open();
  await paste(app, "[ 6, 9,\n  20 ]\n");
  await expect(app.input).toHaveValue("[ 6, 9,\n  20 ]\n");
  await app.input.press("Enter");
  await expectGenerators(page, [6, 9, 20]);
  await expect(app.input).toHaveValue("⟨6, 9, 20⟩");
});

test("a file that cannot be read names the cause, and the work stays", async ({ app, page }) => {
  await app.open("#g=5-9&i=2");
  const cases: [(number[] | number)[], string][] = [
    [[bytes("PK\x03\x04")], "save it as CSV"],
    [[bytes("")], "No semigroup"],
    [[20_000_001], "20 MB"],
    [[bytes("3,5"), bytes("4,7")], "one file at a time"],
  ];
  for (const [files, cause] of cases) {
    await drop(page, ...files);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toBeVisible();
    await page.keyboard.press("Escape");
  }
  await app.expectLink("#g=5-9&i=2");
});

test("a family offers its table", async ({ app, page }) => {
  await app.open();
  await app.enter("<n, n+1, n+3, 2n-1>");
  await app.button("Make its table").click();
  await expect(page).toHaveURL(/view=table&family=%3Cn/);
});

test("damaged links open what was meant, or say that they cannot", async ({ app, page }) => {
  for (const link of ["#g%3D6%2C25%2C29%26i%3D46", "#g=6%252C25%252C29&amp;i=46).", "?g=6,25,29&i=46."]) {
    await app.open("#g=3,5");
    await app.open(link);
    await app.expectLink("#g=6,25,29&i=46");
    await expect(page.getByRole("alert")).toBeHidden();
  }
  await app.open("#6,9,20");
  await expect(page.getByRole("alert")).toContainText("cannot be understood");
  await app.expectSelected([46, 52]);

  await app.enter("https://example.org/antiatom/?g=5-9&i=2");
  await app.expectLink("#g=5-9&i=2");
});
