import type { Page } from "@playwright/test";
import { expect, test } from "./page.js";

const N_52 = { link: "#g=53-105", count: "1099531782698534" };

/**
 * Gives the page so many cores, and lets it share a count at its first report, on a machine of any speed.
 * It notes each request for a part of a count. One part can be made to fail.
 */
async function watchParts(page: Page, cores: number, failing = 0) {
  await page.addInitScript(
    ([cores, failing]) => {
      Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
      addEventListener("DOMContentLoaded", () => (document.documentElement.dataset.reportsAlone = "1"));
      const post = Worker.prototype.postMessage;
      let parts = 0;
      Worker.prototype.postMessage = function (this: Worker, message: unknown) {
        if (message instanceof Uint8Array && new TextDecoder().decode(message).includes("CountPart")) {
          document.documentElement.dataset.parts = `${++parts}`;
          if (parts === failing) return void setTimeout(() => this.dispatchEvent(new Event("error")));
        }
        post.call(this, message);
      };
    },
    [cores, failing],
  );
  return page.locator("html");
}

test("a long count is shared among the cores", async ({ app, page }) => {
  const root = await watchParts(page, 3);
  await app.open(N_52.link);
  await expect(app.part("count")).toHaveAttribute("data-value", N_52.count, { timeout: 60_000 });
  await expect(root).toHaveAttribute("data-parts", "3");
});

test("if one part fails, one worker finishes the count", async ({ app, page }) => {
  const root = await watchParts(page, 2, 1);
  await app.open(N_52.link);
  await expect(app.part("count")).toHaveAttribute("data-value", N_52.count, { timeout: 60_000 });
  await expect(root).toHaveAttribute("data-parts", /[12]/);
});

test("a shared count stops, and keeps its bounds", async ({ app, page }) => {
  const root = await watchParts(page, 2);
  await app.open("#g=73-145");
  await expect(root).toHaveAttribute("data-parts", "2", { timeout: 60_000 });
  await app.button("Stop").first().click();
  await expect(app.part("bounds")).toBeVisible();
  await expect(app.part("count")).not.toHaveAttribute("data-value");
});

test("a hopeless count keeps to one worker, and shows its certain digits", async ({ app, page }) => {
  const root = await watchParts(page, 2);
  await app.open("#g=201-401");
  await expect(app.part("count")).toContainText("It has 60 digits and begins 392", { timeout: 60_000 });
  expect(await root.getAttribute("data-parts")).toBeNull();
});
