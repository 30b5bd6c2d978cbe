import { expect, test } from "vitest";
import { gradeClass, resultsCsv, resultsHtml } from "../../../src/worksheet/index.js";
import { answersOf, block, calcBlock } from "../../helpers/sheets.js";

const values = (title) => `## ${title}\n{{m}}?${calcBlock("m = random(10.0 g, 90.0 g); m / 2.50 mL")}`;
const choices = (title) => `## ${title}${block("choices", "- [x] w\n- [ ] x\n- [ ] y\n- [ ] z", "shuffle=true")}`;
const sheetOf = (...problems) => `---\nseed: 1\n---\n${problems.join("")}`;
const SHEET = sheetOf(values("A"), values("B"), values("C"), `## Fixed${calcBlock("2.0 m")}`);

function graded(sheet, rows, options = {}) {
  const header = ["student", "variant", ...rows[0].slice(1).map((_, i) => i + 1)];
  const warnings = [];
  const onWarning = ({ message, line }) => warnings.push(`${line}: ${message}`);
  const result = gradeClass(sheet, [header, ...rows.map((row, i) => [`S${i + 1}`, ...row])].join("\n"), {
    ...options,
    onWarning,
  });
  return { result, warnings, ...result.students[0] };
}

const keyOf = (sheet, variant) => answersOf(sheet, { firstVariant: variant })[0];
const [OWN, OTHER] = [3, 17].map((variant) => keyOf(SHEET, variant));

test.each([
  ["all its own", OWN, undefined],
  ["all of another", OTHER, 17],
  ["of another, with one mistake", OTHER.with(0, "999 g/mL"), 17],
  ["of another, with blanks", [OTHER[0], "", "", ""], 17],
  ["of another, with no units", OTHER.map((answer) => answer.split(" ")[0]), 17],
  ["its own but for one", OWN.with(0, OTHER[0]), undefined],
  ["wrong but for one of another", [OTHER[0], "999 g/mL", "999 g/mL", "2.0 m"], undefined],
  ["all wrong", ["999 g/mL", "999 g/mL", "999 g/mL", "3.0 m"], undefined],
])("answers that are %s are flagged only if they fit another variant", (_, answers, expected) =>
  expect(graded(SHEET, [[3, ...answers]]).fitsVariant).toBe(expected),
);

test.each([
  [2, undefined],
  [10, 17],
])("with %d shuffled choices, which can fit by luck, the variant that fits is %s", (count, expected) => {
  const sheet = sheetOf(...[..."ABCDEFGHIJ"].slice(0, count).map(choices));
  expect(keyOf(sheet, 17)).not.toEqual(keyOf(sheet, 3));
  expect(graded(sheet, [[3, ...keyOf(sheet, 17)]]).fitsVariant).toBe(expected);
});

test("variants are tried up to the highest that a row names", () => {
  const row = [3, ...keyOf(SHEET, 41)];
  expect([graded(SHEET, [row]), graded(SHEET, [row, [45, ...OWN]])].map(({ fitsVariant }) => fitsVariant)).toEqual([
    undefined,
    41,
  ]);
});

test("the warning, the results and the report all tell the teacher, and the score is not changed", () => {
  const { result, warnings, score } = graded(SHEET, [[3, ...OTHER]]);
  expect(warnings).toContain(
    '2: the answers of "S1" fit variant 17, but were graded on variant 3; check which one the student had',
  );
  expect(resultsCsv(result)).toContain("Review the variant: the answers fit 17.");
  expect(resultsHtml(SHEET, result)).toContain("The answers fit variant 17, but were graded on variant 3.");
  expect(score).toBeLessThan(3);
});

test.each([3, "", "none"])("a row that names the variant %j can be graded on another", (typed) => {
  const { result } = graded(SHEET, [[3, ...OWN], [typed, ...OTHER]], { studentVariants: { 1: 17 } });
  for (const { students } of [result, gradeClass(SHEET, resultsCsv(result))])
    expect(students.map(({ variant, score, fitsVariant }) => [variant, score, fitsVariant])).toEqual([["3", 4, undefined], ["17", 4, undefined]]);
}); // prettier-ignore

test.each([
  [{ 1: 2 }, 'the class has no student "1"'],
  [{ 0: 0 }, "a student's variant must be a whole number from 1 to 10000, not 0"],
])("%j is refused", (studentVariants, message) =>
  expect(() => graded(SHEET, [[3, ...OWN]], { studentVariants })).toThrow(message),
);
