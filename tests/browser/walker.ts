// Random steps on the page. The controls are found in the page itself, so a new one is walked over at once.

import type { ElementHandle } from "@playwright/test";
import { expect, type Explorer } from "./page.js";

const SEMIGROUPS = [
  "5..9",
  "6,25,29",
  "10,19,21,36,47",
  "8..15",
  "{0,3,5,7→}",
  "10,101..109",
  "3,5",
  "1",
  "4,6",
  "50..75",
  "hooks {1,1,1,2,3,3,4,5,5,7}",
];
// These may be typed as F in Examples, so each N_F must be quick to count.
const NUMBERS = ["", "1", "2", "3", "5", "13", "30", "42", "x"];
/** For the boxes of the table view. Each question that they can make is answered quickly. */
const TABLE_TEXTS: Record<string, string[] | undefined> = {
  Family: ["N_n", "<n, n+1, n+3, 2n-1> ", "<n..n+k>", "<n, n+"],
  For: ["n=1..12", "n=3..7, k=1..3", "", "x"],
  Value: ["7", "3..9 ", "", "99"],
  Multiplicity: ["", "4", "3..5", "x"],
  Filter: ["", "type > 1", "count is odd", "cuont"],
  Columns: ["", "all, depth", "generators, count", "rows, mean(F)"],
  Groups: ["", "type", "F mod 2, arf"],
};
const KEYS = "c a d f g p n w o v t + - 0 Space Shift+Space ArrowUp ArrowDown ArrowLeft ArrowRight Tab Escape".split(
  " ",
);
const WINDOWS = [
  [1280, 720],
  [1366, 650],
  [1440, 900],
  [1920, 1080],
  [800, 900],
  [390, 844],
];

/** Runs in the page: a control of one of its regions. Both numbers are from 0 to 1. */
function chooseControl([region, control]: number[]) {
  const CONTROLS = "button, a[href^='#'], input, textarea, select, summary, [data-element], .frame, [role=separator]";
  // A stopped job is not in the link. The ready questions are slow, and have tests of their own.
  const LEFT_OUT = ".job button, .skip, .term, [readonly], progress ~ button, .ready button";
  const REGIONS =
    "header, .embed-head, .subject, .answer, .pane-head, .stage, .pane-foot, .splitter, .verdict, .tab-row, #panel, dialog, .question, .status, .plots, .sheet-card";
  const isUsable = (each: Element) => each.checkVisibility() && !each.matches(LEFT_OUT);
  const roots = document.querySelectorAll(document.querySelector(":modal") ? ":modal" : REGIONS);
  const regions = [...roots]
    .map((root) => (root.matches(CONTROLS) ? [root] : [...root.querySelectorAll(CONTROLS)]).filter(isUsable))
    .filter((controls) => controls.length);
  const controls = regions[Math.floor(region * regions.length)];
  return controls[Math.floor(control * controls.length)];
}

/** Runs in the page: a point at which the pointer would reach this element, if there is one. */
function pointOn(element: Element) {
  if (!element.closest(".board")) element.scrollIntoView({ block: "center" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = { x: x + width / 2, y: y + (element.matches(".frame") ? 4 : height / 2) };
  return element.contains(document.elementFromPoint(point.x, point.y)) ? point : null;
}

export class Walker {
  /** What was done, to show when a check fails. */
  readonly trail: string[] = [];

  constructor(
    private readonly app: Explorer,
    private seed: number,
  ) {}

  /** From 0 to 1, by Park and Miller's generator. */
  private random() {
    for (let round = 0; round < 3; round++) this.seed = (this.seed * 48271) % 2147483647;
    return this.seed / 2147483647;
  }

  private pick = <T>(items: T[]) => items[Math.floor(this.random() * items.length)];
  private link = () => this.app.page.evaluate(() => location.hash);

  async step() {
    const moves = [this.resize, this.travel, this.reload, this.compareHistories, this.pressKey, this.pressKey];
    const move = this.random() < 0.3 ? this.pick(moves) : this.useControl;
    // A late layout or reply may replace a control between choosing it and using it.
    const done = await move.call(this).catch((error: Error) => {
      if (!error.message.includes("not attached")) throw error;
      return "a control went away";
    });
    await expect(this.app.page.locator("#panel > .job.running, .containing > .job.running")).toHaveCount(0);
    this.trail.push(`${done} → ${await this.link()}`);
  }

  /** Points at nothing, since what is pointed at is drawn but is in no link. */
  async rest() {
    await this.app.page.mouse.move(0, 0);
    await this.app.page.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
  }

  private async useControl() {
    const { page } = this.app;
    const control = (await page.evaluateHandle(chooseControl, [
      this.random(),
      this.random(),
    ])) as ElementHandle<HTMLElement>;
    const [kind, name] = await control.evaluate((each) => [
      each.matches("input[type=checkbox]") ? "checkbox" : (each.role ?? each.localName),
      each.ariaLabel ?? (each.textContent || each.parentElement?.textContent)?.slice(0, 40),
    ]);
    if (kind === "select") {
      const index = Math.floor(this.random() * (await control.$$("option")).length);
      await control.selectOption({ index });
      return `choose option ${index} of ${name}`;
    }
    // A disabled box takes no focus, so the key would go elsewhere.
    if (await control.evaluate((each) => each.matches(":disabled"))) return `pass by ${name}`;
    await control.focus();
    if (kind === "input" || kind === "textarea") {
      const text = this.pick(TABLE_TEXTS[name ?? ""] ?? (kind === "input" ? NUMBERS : SEMIGROUPS));
      await control.fill(text);
      if (name === "List") await this.app.button("Run").click();
      else await page.keyboard.press("Enter");
      return `type “${text}” in ${name}`;
    }
    const point = this.random() < 0.7 && kind !== "separator" ? await control.evaluate(pointOn) : null;
    const key = { separator: this.pick(["ArrowLeft", "ArrowRight"]), checkbox: "Space" }[kind ?? ""] ?? "Enter";
    if (point) await page.mouse.click(point.x, point.y);
    else await page.keyboard.press(key);
    return `${point ? "click" : `press ${key} on`} ${kind} ${name}`;
  }

  private async pressKey() {
    const key = this.pick(KEYS);
    if (await this.app.page.locator(":is(input, textarea, select):focus").count()) await this.rest();
    await this.app.page.keyboard.press(key);
    return `press ${key}`;
  }

  private async resize() {
    const [width, height] = this.pick(WINDOWS);
    await this.app.page.setViewportSize({ width, height });
    return `resize to ${width} × ${height}`;
  }

  private async reload() {
    const link = await this.link();
    await this.app.page.reload();
    await this.app.started();
    await this.app.expectLink(link);
    return "reload";
  }

  /** Where the browser is in its history, and whether it can go on without leaving the page. */
  private position = () =>
    this.app.page.evaluate<{ index: number; Back: boolean; Forward: boolean }>(
      "({ index: navigation.currentEntry.index, Back: navigation.canGoBack, Forward: navigation.canGoForward })",
    );

  /** Returns the link that the move leads to, or null if the history ends here. */
  private async move(name: "Back" | "Forward" | "Undo" | "Redo") {
    const { page } = this.app;
    const isBackward = name === "Back" || name === "Undo";
    const before = await this.position();
    if (!before[isBackward ? "Back" : "Forward"]) return null;
    if (name === "Back") await page.goBack();
    else if (name === "Forward") await page.goForward();
    else {
      await this.rest();
      await page.keyboard.press(name === "Undo" ? "u" : "r");
    }
    await expect.poll(async () => (await this.position()).index).toBe(before.index + (isBackward ? -1 : 1));
    return this.link();
  }

  private async travel() {
    const name = this.pick(["Back", "Back", "Undo", "Undo", "Forward", "Redo"] as const);
    await this.move(name);
    return name;
  }

  private async compareHistories() {
    const [here, undone] = [await this.link(), await this.move("Undo")];
    if (undone === null) return "nothing to undo";
    expect([await this.move("Forward"), await this.move("Back"), await this.move("Redo")]).toEqual([
      here,
      undone,
      here,
    ]);
    return "Undo, Forward, Back and Redo";
  }
}
