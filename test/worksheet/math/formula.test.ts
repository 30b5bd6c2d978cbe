import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { calcBlock, partsOf, variantsOf, warningsOf } from "../../helpers/sheets.js";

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
  ["$2{{m}}$", raw`$2{\left(VALUE\right)}$`],
  ["${{m}} {{m}}$", raw`${"$"}{VALUE} {\left(VALUE\right)}$`],
  ["${{m}} ^2 + {{m}}²$", raw`${"$"}{\left(VALUE\right)} ^2 + {\left(VALUE\right)}²$`],
  ["${{k}}^2 + 2{{k}}$", raw`${"$"}{12}^2 + 2{\left(12\right)}$`],
  [raw`$\frac{{m}}{{m}} \frac1{{m}} \sqrt{{m}}^2$`, raw`$\frac{VALUE}{VALUE} \frac1{VALUE} \sqrt{VALUE}^2$`],
  [raw`$\ce{{{k}}C{{k}}(OH){{k}}}$`, raw`$\ce{{$12$}C_{$12$}(OH)_{$12$}}$`],
  [raw`$\pu{{{k}} mol} \pu{{{m}}}$`, raw`$\pu{{12} mol} \pu{{VALUE}}$`],
  [raw`$\ce{CaCl{{k}}} \text{Run A{{k}}, 2{{k}}}$`, raw`$\ce{CaCl_{$12$}} \text{Run A{$12$}, 2{$12$}}$`],
  [raw`$\text{\(2{{k}}\) {{k}}}$`, raw`$\text{\(2{\left(12\right)}\) {$12$}}$`],
  [raw`$\frac 1 {{k}} \sqrt2{{k}}$`, raw`$\frac 1 {12} \sqrt2{\left(12\right)}$`],
  [raw`$\pu{2 {{k}}}$`, raw`$\pu{2 {12}}$`],
  ["$\\sin\nx$", raw`$\sin x$`],
  ["$$a\n> b$$", "$$a > b$$"],
])("%j becomes %j", (typed, expected) => {
  const sheet = `## A\n${typed}${calcBlock("k = 12; m = 2.0 g")}`;
  expect(partsOf(variantsOf(sheet)[0])[0].question).toBe(expected.replaceAll("VALUE", raw`2.0 \; \mathrm{g}`));
  expect(renderKey(sheet)).not.toContain('class="katex-error"');
  expect(renderKey(sheet, { format: "tex" })).toContain("\\end{document}");
});

test.each([
  [raw`\left( a \\ b \right)`, true],
  [raw`\boxed{a \\ b}`, true],
  [raw`\begin{matrix} \text{a \\ b} \end{matrix}`, true],
  [raw`\boxed{\begin{matrix} a \end{matrix} \\ b}`, true],
  [raw`\frac{\ce{A \\ B}}{c}`, true],
  [raw`\left( a \right) {b} \\ \ce{A \\ B}`, false],
  [raw`\boxed{\left( \begin{matrix} a \\ b \end{matrix} \right)}`, false],
  [raw`\sum_{\substack{a \\ b}}`, false],
])("the line break of %s gets a warning: %s", (tex, warns) => {
  expect(warningsOf(`## A\n$$${tex}$$`)).toEqual(
    warns ? [expect.stringMatching(/^2: HTML may ignore a line break/)] : [],
  );
});
