// An export is what is on screen, and it opens again.

import { drop, expect, paste, test, type Explorer } from "./page.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function exported(app: Explorer, format: string, figure?: string) {
  await app.button("Export").click();
  await app.page.getByLabel("Format").selectOption(format);
  if (figure) await app.page.getByLabel("Figure", { exact: true }).selectOption(figure);
  const file = await app.download(app.button("Download"));
  await app.button("Close").click();
  return { ...file, text: String(file.bytes) };
}

test("every format opens again, pasted or dropped, with its drawing options", async ({ app, page }) => {
  const link = "#g=25,29,32,45&i=71,117&height=value&edges=generator";
  await app.open(link);
  for (const format of ["SVG", "PNG", "TikZ", "DOT", "JSON", "GAP", "DIMACS"]) {
    const { name, bytes, text } = await exported(app, format);
    expect(name).toMatch(/^antiatom-25_29_32_45(-poset)?\.[a-z]+$/);
    for (const give of [() => drop(page, [...bytes]), () => paste(app, format === "PNG" ? [...bytes] : text)]) {
      await app.open("#g=3,5");
      await give();
      if (format !== "PNG" && (await app.input.inputValue()).length > 100) await app.input.press("Enter");
      await app.expectLink(link);
    }
  }
});

test("a picture without a link says so", async ({ app, page }) => {
  await app.open("#g=5-9");
  await drop(page, [...(await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } }))]);
  await expect(page.getByRole("alert")).toContainText("holds no link");
});

test("the Young diagram is that of the set on screen, and opens its tab", async ({ app, page }) => {
  await app.open("#g=5-9&i=1");
  await app.tab("Partitions");
  for (const [set, name, keys] of [
    ["T*", "young-dual", "&set=dual"],
    ["T", "young", ""],
  ]) {
    await app.button(set).click();
    const hooks = await page.locator(".young .cell").allTextContents();
    const file = await exported(app, "SVG");
    expect(file.name).toBe(`antiatom-5-9-${name}.svg`);
    expect([...file.text.matchAll(/>(\d+)<\/text>/g)].map((found) => found[1])).toEqual(hooks);
    await app.open("#g=3,5");
    await drop(page, [...file.bytes]);
    await app.expectLink(`#g=5-9&i=1&tab=partitions${keys}`);
  }
});

test("the sets of Algorithm 5.1 and the components of GPF(S) are exported", async ({ app }) => {
  await app.open("#g=5-9&i=1");
  await app.tab("Algorithm");
  const { text } = await exported(app, "SVG");
  expect(text.match(/(?<=data-zone=")\w+/g)).toEqual(["g", "b1", "b2"]);
  expect(text).toContain("#g=5-9&i=1&tab=algorithm");
  expect((await exported(app, "TikZ")).text.match(/(?<=\{\$)\w_\{\d*\}/g)).toEqual(["G_{}", "B_{12}", "B_{2}"]);
  expect((await exported(app, "DOT")).text.match(/\w+(?=<\/font>)/g)).toEqual(["G", "B12", "B2"]);
  const clusters = (await exported(app, "DOT", "GPF(S)")).text.match(/subgraph cluster[^}]*/g);
  expect(clusters?.map((cluster) => cluster.match(/n\d+(?=;)/g))).toEqual([["n2"], ["n1", "n3"]]);
});
