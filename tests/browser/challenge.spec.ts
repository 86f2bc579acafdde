// A challenge hides the answer, collects what is found, and keeps it.

import { expect, type Explorer, test, violations } from "./page.js";

const expectFound = (app: Explorer, sets: number) =>
  expect(app.part("found")).toHaveAttribute("data-value", String(sets));
const card = (app: Explorer) => app.page.getByRole("region", { name: "Challenge" });

test("a teacher sets it in Export, and a student finishes it across a reload", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#g=5-9&i=1,2&guide=1&tab=why");
  await app.button("Export").click();
  await page.getByLabel("Challenge").check();
  await expect(app.part("iframe")).toContainText('#g=5-9&amp;challenge=1&amp;embed=1"');
  await app.button("Copy its link").click();
  await expect.poll(app.clipboard).toMatch(/#g=5-9&challenge=1$/);

  await page.goto(await app.clipboard());
  await expectFound(app, 1);
  await app.node(3).click();
  await expect(page.getByRole("status")).toContainText("3 is an atom of T");
  await expectFound(app, 1);
  for (const x of [1, 3]) await app.node(x).click();
  await app.button("Undo").click();
  await expect(card(app)).toContainText("You have that one already");
  await app.expectLink("#g=5-9&i=1,3&challenge=1");
  await page.reload();
  await expectFound(app, 3);
  await expect(app.part("found-sets").locator(".set")).toHaveText(["{1}", "{1, 3}", "∅"]);
  for (const x of [2, 3]) await app.node(x).click();
  await expectFound(app, 5);
  await expect(card(app)).not.toContainText("all of them");
  await app.node(1).click();
  await expect(card(app)).toContainText("That is all of them: P(S) = 6.");
  expect(await violations(page)).toEqual([]);

  await app.button("Start over").click();
  await page.reload();
  await expectFound(app, 1);
});

test("nothing gives the answer away", async ({ app, page }) => {
  await app.open("#g=10,101-109&tab=why");
  await app.expectCount("126905");
  await app.open("#g=10,101-109&i=98&guide=1&tab=why&tab=export&view=table&challenge=1");
  await app.expectLink("#g=10,101-109&i=98&challenge=1");
  for (const key of ["g", "n", "p", "/"]) await page.keyboard.press(key);
  await app.expectLink("#g=10,101-109&i=98&challenge=1");
  await app.button("Help").click();
  await expect(page.getByRole("dialog")).toContainText("The task");
  await expect(page.getByRole("tab")).toHaveText(["Sets", "Triangles", "Number line", "Partitions"]);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(tab).toHaveAttribute("aria-selected", "true");
    await expect(card(app)).toContainText("too many to find them all");
    const words = await page.locator("#app").evaluate((root) => root.textContent + document.title);
    expect(words).not.toMatch(/126\s?905|P\(S\)|Complete|Smallest/);
    const telling =
      "[data-testid=count], [data-testid=sets], [data-testid=histogram], [data-share], [data-lands], #guide";
    await expect(page.locator(telling)).toHaveCount(0);
  }
  for (const name of ["Export", "Examples", "Table", "Open A(T)"]) await expect(app.button(name)).toHaveCount(0);
});

test("hints lead to every set", async ({ app }) => {
  await app.open("#g=25,29,32,45&i=117&challenge=1");
  for (const [found, description, clicks] of [
    [2, "1 element, and is not self-dual", ["remove 142", "add 71"]],
    [3, "11 elements, and is not self-dual", ["add 13"]],
    [4, "12 elements, and is self-dual", ["add 84"]],
  ] as const) {
    await app.button("Hint").click();
    await expect(card(app)).toContainText(description);
    await app.button("Hint").click();
    for (const click of clicks) {
      await expect(card(app)).toContainText(click);
      await app.node(Number(click.split(" ")[1])).click();
    }
    await expectFound(app, found);
  }
  await expect(card(app)).toContainText("That is all of them");
});

test("giving up shows the answer and the sets that were missed", async ({ app, page }) => {
  await app.open("#g=5-9&challenge=1");
  await app.node(2).click();
  await app.button("Give up").click();
  await page.reload();
  await app.expectCount("6");
  await expect(app.part("sets").getByRole("listitem").filter({ hasText: "missed" })).toHaveCount(4);
  await app.button("Show a missed set").click();
  await app.expectSelected([1]);
  await expectFound(app, 2);
  await app.button("Leave").click();
  await app.expectLink("#g=5-9&i=1");
  await expect(app.input).toBeVisible();
  await app.open("#g=5-9&challenge=1");
  await expectFound(app, 1);
  await expect(app.button("Give up")).toBeVisible();
});

test("a challenge needs no count, and giving up then shows only bounds", async ({ app }) => {
  await app.open("#g=201-401&challenge=1");
  await app.button("Select all").click();
  await expectFound(app, 2);
  await app.button("Hint").click();
  await expect(card(app)).toContainText("One missing I has");
  await app.button("Give up").click();
  await expect(card(app)).toContainText("≤ P(S) ≤");
  await expect(app.part("count")).toHaveCount(0);
});

test("a set that storage has added is not counted in P(S)", async ({ app, page }) => {
  await page.addInitScript(() => {
    localStorage.setItem("antiatom-challenge-1:3-5", '{"found":[[],[1],[1]],"has_given_up":false}');
  });
  await app.open("#g=3-5&challenge=1");
  await expect(card(app)).toContainText("The saved progress is damaged");
});

test("damaged progress starts afresh", async ({ app, page }) => {
  await page.addInitScript(() => {
    localStorage.setItem("antiatom-challenge-1:5-9", '{"found":[[],[99]],"has_given_up":false}');
  });
  await app.open("#g=5-9&challenge=1");
  await expectFound(app, 1);
});
