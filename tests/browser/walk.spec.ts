// A seeded random walk over the page's controls. WALK_STEPS and WALK_SEEDS=3,4,5 make it longer.
// Whatever the way there, the page must show what its own link shows, and the verdict of the definition.

import type { Page } from "@playwright/test";
import { definition } from "./definition.js";
import { expect, Explorer, test } from "./page.js";
import { Walker } from "./walker.js";

const STEPS = Number(process.env.WALK_STEPS ?? 60);
const SEEDS = (process.env.WALK_SEEDS ?? "1,2").split(",").map(Number);
const STEPS_PER_CHECK = 5;

/** Runs in the page: all that it shows and a link should hold. Zoom, paging and dialogs over the page are not in a link. */
function shown() {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const texts = (selector: string) => all(selector).map((each) => each.textContent);
  const attributes = (selector: string, names: RegExp) =>
    all(selector).map((each) =>
      [...each.attributes]
        .filter(({ name }) => names.test(name))
        .map(({ name, value }) => `${name}=${value}`)
        .sort()
        .join(" "),
    );
  const isPaged = (selector: string) => all(`${selector} :is(.pager)`).length > 0;
  return {
    running: texts(":is(.workbench > :not(dialog), .embedded, .table-view) .job.running"),
    title: document.title,
    view: texts("nav [aria-current], .tools [aria-expanded=true]"),
    layout: all(".workbench").map((each) => each.className),
    facts: all(".facts").map((each) => each.checkVisibility() && each.textContent),
    nodes: attributes(
      "#poset .node, .workbench:not(.wide) #gpf :is(.node, .frame)",
      /^(aria-checked|data-(n|component|selected|reason|unpaired|zone|lands|share|shade))$/,
    ).sort(),
    rings: attributes("#poset .marks g:has(> rect[fill=none])", /^class$/),
    dots: all(".landings[d]").map((each) => each.getAttribute("d")?.split("M").length),
    legends: texts("#poset :is(.legend, .note)"),
    switches: all("#poset input:checked, .narrowing input:checked")
      .map((each) => each.parentElement?.textContent)
      .sort(),
    // A hint is in no link.
    answer: texts(".answer:not(.challenge), [data-testid=found], .challenge.complete"),
    look: all(".caption select").map((each) => (each as HTMLSelectElement).value),
    gallery: isPaged("#panel") ? [] : attributes(".gallery button", /^aria-/),
    verdict: texts(".banner [role=status], .verdict :is(.sets, .theorem, .components)"),
    conditions: isPaged(".conditions") ? [] : texts(".conditions"),
    pressed: texts("[role=tab][aria-selected=true], #panel :is(.joined, .choosers) > [aria-pressed=true]"),
    filter: all(".narrowing .field input:not([aria-invalid])")
      .map((each) => (each as HTMLInputElement).value)
      .filter(Boolean),
    tab: texts(
      "[data-testid=position], [data-testid=matching], [data-testid=partition], [data-testid=hooks], .parts, .predictions",
    ),
    rows: isPaged("#panel") ? [] : texts("#panel .rows li"),
    line: isPaged("#panel") ? [] : attributes(".line > *", /^(class|aria-pressed|data-n)$/),
    progress: attributes("[data-state]", /^data-(state|rows)$/),
    question: all(".question :is(.field input, select, textarea)").map((each) => (each as HTMLInputElement).value),
    table: texts(".status > p, .refusal, .sheet thead, .plot figcaption"),
    tableRows: isPaged(".sheet-card") ? [] : texts(".sheet tbody tr"),
  };
}

async function expectAsItsLink(app: Explorer) {
  const { page } = app;
  const fresh = await page.context().newPage();
  await fresh.setViewportSize(page.viewportSize() ?? { width: 0, height: 0 });
  await fresh.goto(page.url());
  const hasRefusedText = (await page.locator(".narrowing [aria-invalid]").count()) > 0;
  const of = async (each: Page) => ({ ...(await each.evaluate(shown)), ...(hasRefusedText && { filter: [] }) });
  await expect(async () => {
    const [walked, linked] = [await of(page), await of(fresh)];
    expect(walked).toEqual({ ...linked, running: [] });
  }).toPass({ timeout: 30_000, intervals: [100] });
  await fresh.close();
}

async function expectTheDefinition(app: Explorer) {
  if (!(await app.part("verdict").count())) return;
  const { ideal, selfDual, associated, selection } = definition(new URL(app.page.url()).hash);
  await app.expectVerdict(ideal, selfDual, associated);
  if (!(await app.page.locator("#poset .note").count())) await app.expectSelected(selection);
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

/** Where each walk starts, and its share of the steps. The last three have few controls of their own. */
const STARTS: [string, string, number][] = [
  ["explorer", "", 1],
  ["table", "#view=census&genus=7", 1],
  ["gallery", "#g=8-15&up-to-conjugation=1&as=gallery", 1 / 3],
  ["challenge", "#g=6-11&challenge=1", 1 / 3],
  ["embedded challenge", "#g=8-15&challenge=1&embed=1", 1 / 3],
];

for (const [seed, [view, start, share]] of SEEDS.flatMap((seed) => STARTS.map((each) => [seed, each] as const))) {
  test(`random walk ${seed} from the ${view}`, async ({ app }) => {
    test.setTimeout(240_000 + 4_000 * STEPS);
    await app.open(start);
    const walker = new Walker(app, seed);
    try {
      for (let step = 1; step <= STEPS * share; step++) {
        await walker.step();
        if (step % STEPS_PER_CHECK) continue;
        await walker.rest();
        await expectAsItsLink(app);
        await expectTheDefinition(app);
      }
    } catch (error) {
      console.log(`The walk's last steps:\n${walker.trail.slice(-15).join("\n")}`);
      throw error;
    }
  });
}
