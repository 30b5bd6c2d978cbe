import { expect, test } from "vitest";
import { block, calcBlock, warningsOf } from "../../helpers/sheets.js";

const { raw } = String;
const AS_TEXT = "this is printed as text; put math between $ or $$";
const DROPPED = "the table's header has no column for this cell, so it is not printed";

test.each([
  ["See\n![the ramp][1]", ["3: this is printed as text; write a picture as ![words](file.png)"]],
  ['<img src="a.png">', ["2: this is printed as text; write a picture as ![words](file.png)"]],
  [raw`So \(x\).`, [`2: ${AS_TEXT}`]],
  ["\\[\ny = x\n\\]", [`2: ${AS_TEXT}`]],
  [raw`\begin{align*} x \end{align*}`, [`2: ${AS_TEXT}`]],
  [raw`\[H+\] = 2, $\begin{matrix} \text{\(x\)} \end{matrix}$ and ${"`"}\(x\)${"`"}`, []],
  ["a|b\n-|-\n1|2\n|1|2||lost|\n\nc|d|e\n-|-|-\n1|2|3", [`5: ${DROPPED}`]],
  ["> |a|b|\n> |-|-|\n> |$|x|$|1 \\| 2| |", []],
])("%j", (text, warnings) => expect(warningsOf(`## A\n${text}`)).toEqual(warnings));

const FOR_VALUE = "2: this prints the name m; write {{m}} for its value";

test.each([
  ["A block of {m} slides.", [FOR_VALUE]],
  ["A block of { m } slides.", [FOR_VALUE]],
  ["A block of {m}} slides.", [FOR_VALUE]],
  ["So $m = {m}$.", [FOR_VALUE]],
  ["So ${m}$.", [FOR_VALUE]],
  ["It weighs {?w}.", ["2: this prints the name w; write {{?w}} for a blank"]],
  ["Take {{m}}, the set {x}, `{m}` and \\{m\\}.", []],
  [raw`So $\frac{m}{w} = {m}^2$ and $2 \text{m}$.`, []],
])("single braces in %j", (text, warnings) =>
  expect(warningsOf(`## A\n${text}${calcBlock("m = 2.50 kg; w = m * 9.80 m/s^2")}`)).toEqual(warnings),
);

test("single braces are found in a title, in a choice, and around a column", () => {
  const sheet = `## {gas}${block("pick", "| gas |\n| neon |")}${block("choices", "- [x] {gas}\n- [ ] air")}`;
  expect(warningsOf(sheet).map((warning) => parseInt(warning))).toEqual(expect.arrayContaining([1, 8]));
});

const PROBLEM = `## A${calcBlock("2.0 m * 3")}`;

test.each([
  [`${PROBLEM}\n---\ntitle: Optics\npreset: physics\n---\n\n${PROBLEM}`, [6]],
  [`---\nseed: 1\n---\n---\nrule: fewest\n---\n${PROBLEM}`, [4]],
  [`# Optics\n\n---\nsig-figs: ignore\n...\n${PROBLEM}`, [3]],
  [`<!-- draft -->\n---\npoints: 2\n---\n${PROBLEM}`, [2]],
  [`seed: 4\n---\n${PROBLEM}`, [1]],
  [`${PROBLEM}---\npoints: 2\n\nFind it.${calcBlock("2")}`, [5]],
  [`${PROBLEM}\n---\nName: ____\ndate: ____\n---\n`, []],
  [`${PROBLEM}\n---\n\nhint: draw it first\n\n---\n`, []],
  [`${PROBLEM}\npoints: see the board\n`, []],
])("front matter that is not at the top gets a warning, case %#", (sheet, lines) => {
  const warnings = warningsOf(sheet).filter((warning) => warning.includes("these settings are printed"));
  expect(warnings.map((warning) => parseInt(warning))).toEqual(lines);
});
