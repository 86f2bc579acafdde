// The explorer in a frame, inside a course page from another loopback origin.

import { expect, test as base, type Frame, type Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { box, Explorer, violations } from "./page.js";

type Host = (body: string) => Promise<Frame>;

/** Serves a long page with this in it, opens it, and returns its first frame once that has started. */
const test = base.extend<{ host: Host }>({
  host: async ({ page, context }, use) => {
    const problems: string[] = [];
    context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    context.on("weberror", (error) => problems.push(error.error().message));
    let content = "";
    const server = createServer((_, response) => {
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      response.end(`<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 400vh">${content}`);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (body) => {
      content = body;
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return started(page);
    });
    server.closeAllConnections();
    server.close();
    expect(problems.filter((text) => !text.includes("'allow-popups'"))).toEqual([]);
  },
});

async function started(page: Page) {
  await expect(page.frameLocator("iframe").first().locator("[data-element]").first()).toBeAttached();
  const [frame] = page.mainFrame().childFrames();
  await expect.poll(() => frame.title()).toMatch(/ · Antiatom$/);
  return frame;
}

const iframe = (link: string, [width, height] = [480, 400], attributes = "") =>
  `<iframe src="${link}" width="${width}" height="${height}" style="border: 0" ${attributes}></iframe>`;

const node = (frame: Frame, x: number) => frame.locator(`[data-element="${x}"]`);

/** Runs in the frame: whatever scrolls, or has its content cut off. */
function overflowing() {
  const parts = document.querySelectorAll("html, main, main > *, .verdict *");
  const isCut = (part: Element) =>
    (part.matches("html, main > *") || getComputedStyle(part).overflowY !== "visible") &&
    (part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1);
  return [...parts].filter((part) => !part.matches(".unseen") && isCut(part)).map((part) => part.className);
}

for (const [kind, attributes] of [
  ["plain", ""],
  ["sandboxed", 'sandbox="allow-scripts"'],
]) {
  test(`a ${kind} frame works, and leaves the host its history and its wheel`, async ({ host, page, baseURL }) => {
    // This poset is laid out in a worker.
    const frame = await host(iframe(`${baseURL}#g=10,101-109&embed=1`, [640, 480], attributes));
    const entries = await page.evaluate(() => history.length);
    for (const x of [98, 91, 85]) await node(frame, x).click();
    await frame.getByRole("button", { name: "Undo" }).click();
    await expect(frame.locator('[data-element][aria-checked="true"]')).toHaveText(["91", "98"]);
    await frame.getByRole("button", { name: "Add 8" }).click();
    await expect(frame.getByRole("link", { name: "Open in Antiatom" })).toHaveAttribute(
      "href",
      /#g=10,101-109&i=8,91$/,
    );
    expect(await page.evaluate(() => history.length)).toBe(entries);

    await frame
      .getByRole("button", { name: "more)" })
      .or(frame.getByLabel("Show or copy T"))
      .first()
      .dispatchEvent("click");
    await frame.getByRole("button", { name: "Close", exact: true }).click();
    await expect(frame.getByRole("dialog")).toHaveCount(0);

    const camera = frame.locator("#poset .board svg > g").first();
    let view = "";
    // A layout that comes late moves the camera too.
    await expect(async () => {
      await page.evaluate(() => scrollTo(0, 0));
      await node(frame, 45).hover();
      view = String(await camera.getAttribute("transform"));
      await page.mouse.wheel(0, 100);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
      expect(await camera.getAttribute("transform")).toBe(view);
    }).toPass();
    await frame.getByRole("button", { name: "Zoom in", exact: true }).press("Enter");
    await expect(camera).not.toHaveAttribute("transform", view);
  });

  test(`a challenge can be finished in a ${kind} frame`, async ({ host, baseURL }) => {
    const frame = await host(iframe(`${baseURL}#g=25,29,32,45&challenge=1&embed=1`, undefined, attributes));
    for (const x of [71, 13, 84]) await node(frame, x).click();
    await expect(frame.getByTestId("found")).toHaveAttribute("data-value", "4");
    await expect(frame.getByText("That is all of them")).toBeVisible();
    for (let press = 0; press < 2; press++) await frame.getByRole("button", { name: "found", exact: true }).click();
    await expect(frame.locator('[data-element][aria-checked="true"]')).toHaveAttribute("data-element", "71");
  });
}

test("the diagrams and the verdict fit each frame, and nothing scrolls", async ({ host, page, baseURL }) => {
  const frame = await host(iframe(`${baseURL}#embed=1`));
  const states = ["25,29,32,45&i=117", "10,101-109&i=45,98&challenge=1", "N_40&i=21-39&guide=1", "5-9&i=1&challenge=1"];
  for (const state of states) {
    await frame.evaluate((link) => location.replace(link), `#g=${state}&embed=1`);
    await expect(frame.getByRole("link")).toHaveAttribute(
      "href",
      new RegExp(`${state.split("&").at(-1)?.slice(0, 4)}`),
    );
    for (const [width, height] of [
      [480, 400],
      [480, 660],
      [700, 520],
      [760, 400],
      [760, 520],
      [760, 680],
      [1400, 880],
    ]) {
      await page.locator("iframe").evaluate((each, size) => Object.assign(each, size), { width, height });
      await expect.poll(() => frame.evaluate(() => [innerWidth, innerHeight])).toEqual([width, height]);
      const where = `${state} in ${width} × ${height}`;
      await expect.poll(() => frame.evaluate(overflowing), where).toEqual([]);
      for (const part of ["#poset .board", "#gpf .board", ".banner", "a"]) {
        await expect(frame.locator(part), where).toBeInViewport({ ratio: 0.99 });
      }
      expect((await box(frame.locator("#poset .board"))).height, where).toBeGreaterThan(180);
    }
  }
  await expect(frame.locator("header, [role=tablist], #semigroup, [data-testid=count]")).toHaveCount(0);
});

test("the line from Export can be pasted, and its link opens the whole page", async ({ host, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = new Explorer(page);
  await app.open("#g=6,25,29");
  await app.node(46).click();
  await app.button("Export").click();
  await app.button("Copy for a course page").click();
  await expect.poll(app.clipboard).toMatch(/^<iframe src="http.*#g=6,25,29&amp;i=46&amp;embed=1" title=/);

  const frame = await host(await app.clipboard());
  await node(frame, 17).click();
  await expect(node(frame, 17)).toBeChecked();
  const [tab] = await Promise.all([context.waitForEvent("page"), frame.getByRole("link").click()]);
  const whole = new Explorer(tab);
  await whole.expectCount("2");
  await whole.expectLink("#g=6,25,29&i=17");
});

test("a small GPF(S) gets zoom buttons where its numbers cannot be read", async ({ host, baseURL }) => {
  const frame = await host(iframe(`${baseURL}#g=871,909,952,1022&embed=1`));
  await expect(frame.locator("#gpf .node text").first()).toBeHidden();
  await frame.getByRole("button", { name: "Zoom in (GPF)" }).click();
  await expect(frame.locator("#gpf .node text").first()).toBeVisible();
});

test("a sandbox that opens no tabs shows the link to copy", async ({ host, baseURL }) => {
  const frame = await host(iframe(`${baseURL}#g=5-9&embed=1`, undefined, 'sandbox="allow-scripts"'));
  await frame.getByRole("link").click();
  await expect(frame.getByRole("textbox", { name: "Text to copy" })).toHaveValue(/antiatom.html#g=5-9$/);
});

test("two challenges in one page keep their own progress", async ({ host, page, baseURL }) => {
  await host(["5-9", "6-11"].map((g) => iframe(`${baseURL}#g=${g}&challenge=1&embed=1`)).join(""));
  const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
  for (const x of [1, 2]) await first.locator(`[data-element="${x}"]`).click();
  await second.locator('[data-element="1"]').click();
  for (const isReloaded of [false, true]) {
    if (isReloaded) await page.reload();
    await expect(first.getByTestId("found")).toHaveAttribute("data-value", "3");
    await expect(second.getByTestId("found")).toHaveAttribute("data-value", "2");
  }
});

test("a damaged link is reported without moving the host", async ({ host, page, baseURL }) => {
  const frame = await host(`<div style="height: 1000px"></div>${iframe(`${baseURL}#g=5-9&i=7&embed=1`)}`);
  await expect(frame.getByRole("alert")).toContainText("not in the void: 7");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("axe finds no violation in an embedded challenge", async ({ page }) => {
  const app = new Explorer(page);
  await app.open("#g=5-9&i=3&challenge=1&embed=1");
  await app.expectSelected([3]);
  expect(await violations(page)).toEqual([]);
});
