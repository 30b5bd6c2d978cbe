import { expect, test } from "vitest";
import { gradeClass } from "../../../src/worksheet/index.js";
import { block, firstPartsOf, markOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const sheetOf = (accepted) => `## A${block("answer", accepted.replaceAll(" / ", "\n"))}`;

test.each(
  table(String.raw`
    Boyle / Boyle's law  => BOYLE’S  LAW.     => right
    - Boyle / - Mariotte => mariotte          => right
    Boyle / Boyle's law  => Boyles law        => review
    Boyle                => not Boyle         => review
    Boyle                => Charles           => wrong
    sodium chloride      => Sodiumchloride    => right
    nitrate              => nitrite           => review
    iron (II) oxide      => Iron(ii) Oxide    => right
    True                 => t                 => right
    False                => T                 => wrong
    No                   => no                => right
    NO                   => no                => review
    Co                   => CO                => review
    CO and H2O           => CO AND H₂O        => right
    CO and H2O           => Co and H2O        => review
    H~2~O                => H<sub>2</sub>O    => right
    $\ce{SO4^2-}$        => SO₄²⁻             => right
    Fe^3+                => Fe3+              => right
    CH3COOH              => HC2H3O2           => review
    NaCl                 => KCl               => wrong
    1s^2 2s^2            => 1s² 2s2           => right
    *cis*                => cis               => right
    SO~4~^2-^            => SO4 2-            => right
    6                    => Six               => right
    6.02 × 10^23^        => 6.02 x 10^23      => right
    -2                   => 2                 => wrong
    10^2                 => 102               => wrong
    12                   => 1.2               => wrong
  `),
)("against %s, %s is %s", (accepted, answer, standing) => {
  const { score, review } = markOf(sheetOf(accepted), answer);
  expect([score, review !== undefined]).toEqual([Number(standing === "right"), standing === "review"]);
});

test("a blank and a flood are unreadable", () => {
  expect(["", "x".repeat(501)].map((answer) => markOf(sheetOf("neon"), answer).value)).toEqual([
    "unreadable",
    "unreadable",
  ]);
});

test("a number that a spreadsheet rewrote is right, with a review", () => {
  const [mark] = gradeClass(sheetOf("0.000018"), "student,1\nS1,1.80E-05").students[0].marks;
  expect(mark).toMatchObject({ correct: true, review: expect.stringContaining("spreadsheet") });
});

test("the key leads with the first text", () => {
  expect(firstPartsOf(sheetOf("water / H2O / ice"))[0]).toMatchObject({
    kind: "answer",
    answer: "water",
    reason: "also accept $\\mathrm{H_{2}O}$; ice",
  });
});

test.each([
  ["mL", "ML", 1, true],
  ["Tt", "TT", 1, true],
  ["Tt / TT", "TT", 1, false],
  ["ice", "Ice", 1, false],
  ["`mL`", "ML", 0, false],
  ["`mL`", "mL", 1, false],
])("against %s, the case of %s earns %i; review: %s", (accepted, answer, ...expected) => {
  const { score, review } = markOf(sheetOf(accepted), answer);
  expect([score, review !== undefined]).toEqual(expected);
});
