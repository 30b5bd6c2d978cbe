import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeClass, renderKey } from "../../../src/worksheet/index.js";
import { SYSTEMS, exported } from "../../helpers/course-systems.js";
import { forAll, oneOf } from "../../helpers/properties.js";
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
  ["m/s", "M/s", 0, true],
  ["M/s", "m/s", 0, true],
  ["m/s^2", "M/s²", 0, true],
  ["mL", "ML", 0, true],
  ["mL", "ml", 1, true],
  ["nm", "Nm", 0, true],
  ["mM", "mm", 0, true],
  ["M", "m", 0, true],
  ["5 ms", "5 Ms", 0, true],
  ["5m", "5M", 0, true],
  ["3d", "3D", 1, true],
  ["speed, in m/s", "Speed, in M/s", 0, true],
  ["speed, in m/s", "SPEED, IN m/s", 1, true],
  ["kJ/mol", "KJ/mol", 1, true],
  ["Tt", "TT", 0, true],
  ["AaBb", "aabb", 0, true],
  ["Tt / TT", "TT", 1, false],
  ["pH", "PH", 1, true],
  ["v = d/t", "V = d/t", 1, true],
  ["D", "d", 1, true],
  ["ice", "Ice", 1, false],
  ["mole", "Mole", 1, false],
  ["as a gas", "AS A GAS", 1, false],
  ["in a bar at 5", "In A Bar At 5", 1, false],
  ["acid/base", "Acid/Base", 1, false],
  ["`mL`", "ML", 0, false],
  ["`mL`", "mL", 1, false],
])("against %s, the case of %s earns %i; review: %s", (accepted, answer, ...expected) => {
  const { score, review } = markOf(sheetOf(accepted), answer);
  expect([score, review !== undefined]).toEqual(expected);
});

const { raw } = String;
const asRead = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name]);

/** What a student reads as the answer in an export's feedback. */
const shownBy = ({ feedback }) => asRead(/<strong>(.*)<\/strong>/.exec(feedback)[1]);

test.each([
  [raw`\$5`, "$5", "5"],
  ["$5", "$5", raw`\5`],
  ["$5 or $6", "$5 or $6", "5 or 6"],
  ["{1, 2}", "{1, 2}", "12"],
  [raw`\{1, 2\}`, "{1, 2}", "1, 2"],
  ["m*g*h", "m*g*h", "mgh"],
  [raw`m\*g\*h`, "m*g*h", "mxgxh"],
  ["(a+b)*c*2", "(a+b)*c*2", "(a+b)c2"],
  ["x^2 + 1", "x^2 + 1", "x + 1"],
  [raw`50\%`, "50%", "50"],
  ["a < b & c", "a < b & c", "a > b & c"],
  ["etc.", "etc.", "et"],
])("the answer %s is %s in the key, in marking and in each export", (typed, shown, wrong) => {
  const sheet = sheetOf(typed);
  expect(firstPartsOf(sheet)[0].answer).toBe(shown);
  expect(asRead(renderKey(sheet, { format: "html" }).split("<body")[1])).toContain(shown);
  expect([shown, wrong].map((answer) => markOf(sheet, answer).score)).toEqual([1, 0]);
  const moodle = exported(sheet, "moodle")[0];
  expect([moodle.shownAnswer, shownBy(moodle), moodle.mark(shown), moodle.mark(wrong)]).toEqual([shown, shown, 1, 0]);
});

test.each([
  [raw`$\{1, 2\}$`, "{1, 2}"],
  [raw`$\$5$`, "$5"],
  ["_cis_ form", "cis form"],
  ["(**E**)-alkene", "(E)-alkene"],
  ["1s^2^ 2s^1^", "1s^2 2s^1"],
  ["1s^2^ 2s^1^", "1s² 2s¹"],
  ["6.02 × 10^23^ atoms", "6.02 x 10^23 atoms"],
])("the answer %s may be typed as %s, here and in Moodle", (typed, answer) => {
  const sheet = sheetOf(typed);
  expect([markOf(sheet, answer).score, exported(sheet, "moodle")[0].mark(answer)]).toEqual([1, 1]);
});

test("whatever signs an answer has, what the key shows is right here and in each export", () => {
  const pieces = [..."abMs2 {}(),+=/&<>#%_'\"", raw`\$`, raw`\*`, raw`\_`, raw`\#`, "m*g*h", "**b**", "&amp;"];
  const typed = fc.array(oneOf(pieces), { minLength: 1, maxLength: 6 }).map((chosen) => `x${chosen.join("")}`.trim());
  const check = (accepted) => {
    const sheet = `## A${block("answer", accepted)}`;
    const questions = SYSTEMS.map((to) => exported(sheet, to)[0]);
    const shown = shownBy(questions[0]).replace(/ +/g, " ");
    expect([markOf(sheet, shown).score, ...questions.map(({ mark }) => mark?.(shown) ?? 1)]).toEqual([1, 1, 1]);
  };
  forAll(
    typed.filter((accepted) => !accepted.includes("{{")),
    check,
    200,
  );
});

test("a choice and a table's cell are marked as they are shown too", () => {
  const choices = `## A${block("choices", raw`- [ ] 5` + "\n" + raw`- [x] \$5` + "\n- [ ] m*g*h")}`;
  expect(["5", "$5", "m*g*h"].map((answer) => markOf(choices, answer).readAs)).toEqual(["A", "B", "C"]);
  const blank = `## A${block("pick", "| cost |\n|-|\n| \\$5 each |\n| \\$5 each |")}It costs {{?cost}}.`;
  expect([firstPartsOf(blank)[0].answer, markOf(blank, "$5 each").score]).toEqual(["$5 each", 1]);
  expect(renderKey(blank, { format: "md", seed: 1 })).toContain(raw`\boxed{\text{\$5 each}}`);
});

test.each([
  ["m/s", "m/s", "M/s"],
  ["nm", "nm", "Nm"],
])("the case of %s counts in Moodle, and Canvas leaves it to the teacher", (accepted, right, wrong) => {
  const [canvas, moodle] = SYSTEMS.map((to) => exported(sheetOf(accepted), to)[0]);
  expect([canvas.type, moodle.mark(right), moodle.mark(wrong)]).toEqual(["essay_question", 1, 0]);
});
