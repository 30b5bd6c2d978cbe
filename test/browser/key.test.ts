import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { ENGINE, MAKES_PDF, PHONE, SHOTS, openHtml, shoot } from "../helpers/browser.js";
import { JPEG, SVG, pngOf } from "../helpers/pictures.js";
import { AT_THE_FOOT, block, calcBlock } from "../helpers/sheets.js";
import { textOf } from "../helpers/tex.js";

test("an HTML key loads its own fonts, offline", async () => {
  const page = await openHtml(renderKey(readFileSync("examples/gas-laws.md"), { seed: 7 }));
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  );
  expect([loaded.includes("KaTeX_Math"), await page.locator(".katex-error").count()]).toEqual([true, 0]);
  await shoot(page, "key");
});

test("an HTML key strikes math along with the words around it", async () => {
  const page = await openHtml(renderKey("## A\n~~not $x$~~ but $y$"));
  const linesOver = (formulas) => formulas.map((formula) => getComputedStyle(formula, "::after").borderTopStyle);
  expect(await page.locator(".katex .base").evaluateAll(linesOver)).toEqual(["solid", "none"]);
});

const picturesOf = (files) => (name) => files[name] ?? readFileSync(`examples/${name}`);

async function printedPages(name, sheet, options) {
  const page = await openHtml(renderKey(sheet, { pictures: picturesOf({ "tall.png": pngOf(200, 400) }), ...options }));
  writeFileSync(`${SHOTS}/${name}.pdf`, await page.pdf());
  return textOf(`${SHOTS}/${name}.pdf`, "-layout").split("\f").slice(0, -1);
}

test.runIf(MAKES_PDF).each([
  ["significant-figures", { questions: true }, 1],
  ["unit-test", { questions: true }, 2],
  ["unit-test", { answers: true, variants: 30 }, 1],
])("%s with %j prints on at most %i pages", async (name, options, most) => {
  expect((await printedPages("length", readFileSync(`examples/${name}.md`), options)).length).toBeLessThanOrEqual(most);
});

// Firefox ignores `break-after: avoid`, as the manual says.
test.runIf(ENGINE === "chromium")("no heading is printed at the foot of a page", async () => {
  const pages = await printedPages("headings", AT_THE_FOOT, { questions: true });
  const stranded = pages.filter((page) => page.includes("Heading") && !/Heading[^]*below/.test(page));
  expect([pages.length > 50, stranded]).toEqual([true, []]);
});

test.runIf(MAKES_PDF)("a page break at the end of a variant adds no empty page", async () => {
  expect(await printedPages("breaks", "## A\none\n\\newpage\n## B\ntwo\n\\newpage", { variants: 2 })).toHaveLength(4);
});

test("stacked fractions keep apart", async () => {
  const page = await openHtml(
    renderKey(`## A${calcBlock("p = 2.00 g/s^2; q = 3.00 g/s; y = 4.00 kg/m^2; z = p / q^2 / y to m^2/g^2")}`),
  );
  // A fraction's own box is one line high, so its extent is that of its glyphs.
  const extents = await page.locator(".katex-html .mtable .mfrac").evaluateAll((fractions) =>
    fractions.map((fraction) => {
      const glyphs = [...fraction.querySelectorAll(".mord")]
        .filter(({ children }) => children.length === 0)
        .map((each) => each.getBoundingClientRect());
      return [Math.min(...glyphs.map(({ top }) => top)), Math.max(...glyphs.map(({ bottom }) => bottom))];
    }),
  );
  const gaps = extents.slice(1).flatMap(([top], i) => (top > extents[i][0] + 15 ? top - extents[i][1] : []));
  expect(Math.min(...gaps)).toBeGreaterThan(5);
  expect(gaps.length).toBeGreaterThan(0);
});

test("lettered choices line up, and stack on a phone", async () => {
  const page = await openHtml(
    renderKey(`## A${block("choices", "- [x] one\n- [ ] a choice of rather more words\n- [ ] 3\n- [ ] $x^2$")}`, {
      questions: true,
    }),
  );
  const lefts = () =>
    page
      .locator(".choices li > span")
      .evaluateAll((letters) => letters.map((letter) => letter.getBoundingClientRect().left));
  const [a, b, c, d] = await lefts();
  expect([a === c, b === d, a < b]).toEqual([true, true, true]);
  await page.setViewportSize(PHONE);
  expect(new Set(await lefts()).size).toBe(1);
});

test("each variant shows a picture that is written once, and an SVG runs no script", async () => {
  const large = Buffer.concat([SVG, Buffer.alloc(20_000, " ")]);
  const page = await openHtml(
    renderKey("## A\n![a](a.svg){width=1in} ![b](b.jpg)", {
      variants: 2,
      pictures: picturesOf({ "a.svg": large, "b.jpg": JPEG }),
    }),
  );
  const sizes = await page
    .locator("img")
    .evaluateAll((images) => images.map(({ offsetWidth, offsetHeight }) => `${offsetWidth}×${offsetHeight}`));
  expect(sizes).toEqual(["96×96", "32×16", "96×96", "32×16"]);
});
