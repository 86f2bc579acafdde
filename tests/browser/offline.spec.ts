// The explorer without a server: as one file, and in a tab that was opened earlier.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Explorer, test } from "./page.js";

/** Stopping a count ends its worker, so this uses up every worker that was started in advance. */
async function useUpWorkers(app: Explorer) {
  for (let f = 200; f < 208; f++) {
    await app.enter(`N_${f}`);
    await app.part("count").getByRole("button", { name: "Stop" }).click();
  }
}

test("the downloaded file works with no network", async ({ app, browser }, info) => {
  await app.open("#g=5-9&tab=export");
  const { name, bytes } = await app.download(app.page.getByRole("link", { name: "whole explorer" }));
  writeFileSync(info.outputPath(name), bytes);
  const address = pathToFileURL(info.outputPath(name)).href;

  const context = await browser.newContext({ offline: true, permissions: ["clipboard-read", "clipboard-write"] });
  const problems: string[] = [];
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on("weberror", (error) => problems.push(error.error().message));
  context.on("request", (request) => /^(blob|data):|antiatom.html/.test(request.url()) || problems.push(request.url()));
  const copy = new Explorer(await context.newPage());
  await copy.page.goto(`${address}#g=6,25,29&i=46`);
  await copy.expectSelected([46, 52]);
  await copy.node(17).click();
  await copy.button("Copy link").click();
  expect(await copy.clipboard()).toBe(`${address}#g=6,25,29&i=17`);
  await copy.page.goBack();
  await copy.expectSelected([46, 52]);

  await useUpWorkers(copy);
  await copy.enter("10,101..109");
  await copy.expectCount("126905");
  await copy.button("Export").click();
  expect(String((await copy.download(copy.button("Download"))).bytes)).toContain("<svg");
  await expect(copy.page.getByRole("link", { name: "whole explorer" })).toBeHidden();
  await copy.page.goto(`${address}#view=census&frobenius=20`);
  await expect(copy.part("census")).toHaveAttribute("data-rows", "900");
  expect(problems).toEqual([]);
  await context.close();
});

test("an open tab counts on after the server has gone", async ({ app, context }) => {
  await app.open("#g=6,25,29");
  // Chromium asks for the icon again with each new address, and can do without it.
  await context.route(/^http(?!.*icon\.svg)/, (route) => route.abort());
  await useUpWorkers(app);
  await app.enter("10,101..109");
  await app.expectCount("126905");
});

test("a module that cannot be fetched is reported", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("./");
  await expect(page.getByText("It could not be loaded")).toBeVisible();
});
