import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { calcBlock, partsOf, variantsOf } from "../../helpers/sheets.js";

const { raw } = String;

test.each([
  ["{{m}}", "$VALUE$"],
  ["$x^{{m}}$", "$x^{VALUE}$"],
  ["$x^{{n}}$", "$x^{{n}}$"],
  [raw`$\text{is {{m}}}$`, raw`$\text{is {$VALUE$}}$`],
  [raw`$\text{{m}}$`, raw`$\text{$VALUE$}$`],
  [raw`$\text{a $b = {{m}}$ {{m}}} {{m}}$`, raw`$\text{a $b = {VALUE}$ {$VALUE$}} {VALUE}$`],
  [raw`$\ce{A ->[{{m}}] B}$`, raw`$\ce{A ->[{$VALUE$}] B}$`],
  [raw`$5% \% {{m}}$`, raw`$5\% \% {VALUE}$`],
  ["> $$\n> a\n> > b\n> $$", "> $$ a > b $$"],
  ["$$a\n> b$$", "$$a > b$$"],
])("%j becomes %j", (typed, expected) => {
  const sheet = `## A\n${typed}${calcBlock("m = 2.0 g")}`;
  expect(partsOf(variantsOf(sheet)[0])[0].question).toBe(expected.replaceAll("VALUE", raw`2.0 \; \mathrm{g}`));
  expect(renderKey(sheet)).not.toContain('class="katex-error"');
  expect(renderKey(sheet, { format: "tex" })).toContain("\\end{document}");
});
