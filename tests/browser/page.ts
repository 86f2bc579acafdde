// The page as the tests see it. Every test also fails on a console error or a request to another host.

import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";

export { expect };

export const TABS = ["sets", "triangles", "algorithm", "line", "partitions", "why", "nearby"];
export const PANELS = ["examples", "export", "help"];

export const box = async (locator: Locator) => (await locator.boundingBox()) ?? Promise.reject(new Error("not drawn"));

/** What axe objects to. The page has no frames, so axe need not open a second page to gather them. */
export async function violations(page: Page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  return (await axe.analyze()).violations.map(({ id, nodes }) => [id, nodes[0].html]);
}

export class Explorer {
  constructor(readonly page: Page) {}

  async open(fragment = "") {
    await this.page.goto(`./${fragment}`);
    await this.started();
  }

  /** The page sets its title once it listens to keys and to the history. */
  async started() {
    await expect(this.page).toHaveTitle(/ · Antiatom$/);
  }

  get input() {
    return this.page.getByRole("textbox", { name: "Semigroup" });
  }

  async enter(text: string) {
    await this.input.fill(text);
    await this.input.press("Enter");
  }

  async type(box: string, text: string) {
    const input = this.page.getByRole("textbox", { name: box, exact: true });
    await input.fill(text);
    await input.press("Enter");
  }

  node = (x: number) => this.page.locator(`[data-element="${x}"]`);
  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  part = (id: string) => this.page.getByTestId(id);
  tab = (name: string) => this.page.getByRole("tab", { name }).click();

  async expectSelected(elements: number[]) {
    const selected = this.page.locator('[data-element][aria-checked="true"]');
    await expect
      .poll(() => selected.evaluateAll((nodes) => nodes.map((node) => Number(node.dataset.element))))
      .toEqual(elements);
  }

  /** The elements that are marked with this reason. */
  async expectReason(reason: "fails" | "needed" | "witness", elements: number[]) {
    const marked = this.page.locator(`[data-element][data-reason="${reason}"]`);
    await expect
      .poll(() => marked.evaluateAll((nodes) => nodes.map((node) => Number(node.dataset.element))))
      .toEqual(elements);
  }

  async expectVerdict(ideal: boolean, selfDual: boolean, associated: boolean) {
    await expect(this.part("verdict")).toHaveAttribute("data-ideal", String(ideal));
    await expect(this.part("verdict")).toHaveAttribute("data-self-dual", String(selfDual));
    await expect(this.part("verdict")).toHaveAttribute("data-associated", String(associated));
  }

  async expectCount(digits: string) {
    await expect(this.part("count")).toHaveAttribute("data-value", digits);
  }

  async expectLink(fragment: string) {
    await expect.poll(() => new URL(this.page.url()).hash).toBe(fragment);
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  async download(button: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }
}

/** Runs in the page: files with these bytes, or with so many zeros. */
function transferOf(files: (number[] | number)[]) {
  const data = new DataTransfer();
  for (const bytes of files) {
    data.items.add(new File([typeof bytes === "number" ? new Uint8Array(bytes) : Uint8Array.from(bytes)], "<b>.csv"));
  }
  return data;
}

export async function drop(page: Page, ...files: (number[] | number)[]) {
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer: await page.evaluateHandle(transferOf, files) });
}

/** Pastes a text into the box, or a file with these bytes. */
export async function paste(app: Explorer, content: string | number[]) {
  if (typeof content !== "string") {
    const send = (box: Element, clipboardData: DataTransfer) =>
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    return void (await app.input.evaluate(send, await app.page.evaluateHandle(transferOf, [content])));
  }
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), content);
  await app.input.selectText();
  await app.input.press("ControlOrMeta+v");
}

export const test = base.extend<{ app: Explorer }>({
  app: async ({ page, context, baseURL }, use) => {
    const problems: string[] = [];
    context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    context.on("weberror", (error) => problems.push(error.error().message));
    context.on(
      "request",
      (request) =>
        request.url().startsWith(String(baseURL)) || request.url().startsWith("blob:") || problems.push(request.url()),
    );
    await use(new Explorer(page));
    expect(problems).toEqual([]);
  },
});
