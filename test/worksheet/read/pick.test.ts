import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import {
  answersOf,
  block,
  calcBlock,
  markOf,
  mistakesOf,
  partsOf,
  readable,
  variantsOf,
} from "../../helpers/sheets.js";

const pick = (...rows) => block("pick", rows.join("\n"));
const SALTS = pick("| name | salt | n |", "|---|:-:|--:|", "| *table* salt | NaCl | 2 |", "| lime | Ca(OH)2 | 3 |");
const seen = (
  sheet,
  describe = (parts) => parts.map(({ question, answer }) => `${readable(question)} = ${answer}`).join("; "),
) => [...new Set(variantsOf(sheet, { variants: 20 }).map((variant) => describe(partsOf(variant))))].sort();

test.each([
  [
    `Take${SALTS}{{name}}, {{salt}}, {{n}}${calcBlock("n * 1.234")}`,
    ["Take\n\n*table* salt, NaCl, 2 = 2.468", "Take\n\nlime, Ca(OH)_2, 3 = 3.702"],
  ],
  [`${SALTS}{{n}}${calcBlock("molarMass({{salt}})")}`, ["2 = 58.44 g/mol", "3 = 74.092 g/mol"]],
  [`${SALTS}{{n}}${calcBlock("25.0 g {{ salt }} to mol # {{other}}")}`, ["2 = 0.428 mol", "3 = 0.337 mol"]],
  [
    `${SALTS}$\\ce{ {{salt}} } x_{ {{n}} }$ {{?name}}`,
    ["\\ce Ca(OH)_2 x_ 3 [lime] = lime", "\\ce NaCl x_ 2 [table salt] = *table* salt"],
  ],
  [`${SALTS}{{n}}${block("answer", "{{salt}}")}`, ["2 = NaCl", "3 = Ca(OH)2"]],
  [`${SALTS}{{n}}${calcBlock("require n > 2; n * 1.0")}`, ["3 = 3.0"]],
  [
    `${pick("r | unit", "2.0 m | cm^2", "3.0 m | mm^2")}{{r}}${calcBlock("{{r}}^2 to {{unit}}")}`,
    ["2.0 m = 4.0e4 cm^2", "3.0 m = 9.0e6 mm^2"],
  ],
  [
    `${pick("| m |", "| 10.0 g CH4 |", "| random(5.0 g, 5.0 g) |")}{{m}}${calcBlock("2 * m")}`,
    ["10.0 g CH_4 = 20.0 g", "5.0 g = 10. g"],
  ],
  [
    `${pick("| fuel |", "| CH4 |", "| C3H8 |")}{{fuel}}${calcBlock("reaction {{fuel}} + O2 -> CO2 + H2O\n1.00 mol {{fuel}} to mol O2")}`,
    ["CH_4 = 2.00 mol", "C_3H_8 = 5.00 mol"],
  ],
])("case %# gives each row its own answer", (body, expected) => expect(seen(`## A\n${body}`)).toEqual(expected));

test("a shared table gives all problems one row, and its reaction too", () => {
  const shared =
    pick("| acid | base |", "| HF | F- |", "| HCN | CN- |") + calcBlock("reaction {{acid}} <=> H+ + {{base}}");
  const sheet = `${shared}## A${block("answer", "{{acid}}")}## B${calcBlock("[{{acid}}] = 0.100 M; equilibrium 1.0e-7; [{{base}}]")}`;
  expect(seen(sheet, (parts) => parts.map(({ answer }) => answer).join())).toEqual(["HCN,0.00010 M", "HF,0.00010 M"]);
});

test("two tables are drawn apart, and rows evenly", () => {
  const sheet = `## A${pick("| a |", "| 1 |", "| 2 |")}${pick("| b |", "| 10 |", "| 20 |")}${calcBlock("a + b")}`;
  const sums = answersOf(sheet, { variants: 400 }).flat();
  for (const sum of ["11", "12", "21", "22"]) expect(sums.filter((each) => each === sum).length).toBeGreaterThan(70);
});

test.each(["html", "tex"])("a cell's words stay text in %s, in math too", (format) => {
  const document = renderKey(`## A${pick("| w |", "| <b> 5% \\input{x} a_b^ |")}{{w}} and $x = {{w}}$`, { format });
  expect(document).not.toMatch(format === "html" ? /<b>|katex-error"/ : /\\input|[^\\]5%/);
});

test.each([
  [pick("| c (J/g) |", "| 1 |"), '3:3: "c (J/g)" is not a name'],
  [pick("| a | b |", "|-|-|"), "3:1: a pick table has from 1 to 500 rows"],
  [pick("| a |", ...Array(501).fill("| 1 |")), "3:1: a pick table has from 1 to 500 rows"],
  [pick("| a | b |", "| 1 | 2 |", "| 3 |"), "5:1: this row has 1 cell, and the header has 2"],
  [pick("| a | a |", "| 1 | 2 |"), "2:4: two columns are called a"],
  [pick("| a |", "| {{b}} |"), "4:3: a cell of a pick table cannot hold"],
  [pick("| c |", "| 0.38 J/g |", "| 0.45 J/gg |") + calcBlock("2 c"), '5:3: "0.45 J/gg" is no quantity (unknown unit'],
  [SALTS + calcBlock("molarMass(salt)"), "salt holds words or formulas; write {{salt}} to put one in"],
  [pick("| x |", "| 2.0 m |", "| 3.0 s |") + calcBlock("x to cm"), '(with the row of "3.0 s")'],
  [SALTS + calcBlock("salt = 2"), "salt is a column of a pick table already"],
  [pick("| s |", "| NaCl |", "| NaCL |") + calcBlock("molarMass({{s}})"), 'there is no element "L"'],
  [pick("| t |", "| 3d |") + calcBlock("2 * t"), '"3d" is a label (a quantity has a space before its unit)'],
  [pick("| s |", "| NaCl |", "| a; b |") + calcBlock("2.0 g {{s}}"), '5:3: "a; b" cannot be put into a statement'],
  [
    `${pick("| s |", "| HF |", "| HI |")}{{[HF]}}${calcBlock("[{{s}}] = 0.1 M; 2")}`,
    "the text shows [HF], which this sets for some rows only",
  ],
  [SALTS + calcBlock("2.0 g {{salt}} + 3.0 mool"), '10:22: unknown unit "mool"'],
])("mistake %# is found whichever row is drawn", (body, mistake) => {
  expect(mistakesOf(`## A${body}`)).toEqual([expect.stringContaining(mistake)]);
});

test.each([
  ["3d", "3d", ["3d"], ["3p", "72 h"]],
  ["11", "11", ["11", "eleven"], ["10", "999"]],
  ["+2", "+2", ["+2", "2+", "2"], ["2-", "-2", "+2+"]],
])("a blank for the cell %s is all or nothing", (cell, keyed, right, wrong) => {
  const sheet = `## A${pick("| x |", `| ${cell} |`)}{{?x}}`;
  expect(answersOf(sheet)).toEqual([[keyed]]);
  expect([...right, ...wrong].map((answer) => markOf(sheet, answer).score)).toEqual([
    ...right.map(() => 1),
    ...wrong.map(() => 0),
  ]);
});
