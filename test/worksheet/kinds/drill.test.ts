import { expect, test } from "vitest";
import { gradeClass } from "../../../src/worksheet/index.js";
import {
  block,
  calcBlock,
  firstPartsOf,
  markOf,
  mistakesOf,
  partsOf,
  readable,
  variantsOf,
  warningsOf,
} from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const drill = (lines, settings = "") => `## A${block("drill", lines, settings)}`;

test.each(
  table(`
    sigfigs(0.04030 g)      => How many significant figures are in 0.04030 g?    => 4 => leading zeros do not count; the last zero does
    sigfigs(0.00102)        => How many significant figures are in 0.00102?      => 3 => leading zeros do not count; zeros between other digits do
    sigfigs(75,000,000 m)   => How many significant figures are in 75,000,000 m? => 2 => the zeros at the end only hold the place
    sigfigs(1020)           => How many significant figures are in 1020?         => 3 => zeros between other digits count; the zero at the end only holds the place
    sigfigs(1200.)          => How many significant figures are in 1200.?        => 4 => the last 2 zeros count, since there is a decimal point
    sigfigs(3.45e-3)        => How many significant figures are in 3.45 × 10^-3? => 3 => every digit counts, since none is a zero; the power of ten does not count
    round(3.65, 2)          => Round 3.65 to 2 significant figures     => 3.7      => the next digit is 5, so the 6 rounds up
    round(-2.749 cm, 2)     => Round -2.749 cm to 2 significant figures => -2.7 cm => the next digit is 4, so the 7 stays
    round(9.96, 2)          => Round 9.96 to 2 significant figures     => 10.      => the next digit is 6, so the 9 rounds up
    round(1204, 2)          => Round 1204 to 2 significant figures     => 1200     => the next digit is 0, so the 2 stays
    round(2.5, 4)           => Round 2.5 to 4 significant figures      => 2.500    => no digit changes, and the answer shows just the figures that were asked for
    roundTo(3.657, 1)       => Round 3.657 to 1 decimal place          => 3.7      => the next digit is 5, so the 6 rounds up
    roundTo(1254.5, -2)     => Round 1254.5 to the nearest hundred     => 1300     => the next digit is 5, so the 2 rounds up
    scientific(0.000450 m)  => Write 0.000450 m in scientific notation => 4.50e-4 m => the point moves 4 places to the right; there are still 3 significant figures
    Scientific (45e3)       => Write 45 × 10^3 in scientific notation  => 4.5e4    => the point moves 1 place to the left; there are still 2 significant figures
    plain(3.21e4 m)         => Write 3.21 × 10^4 m without a power of ten => 32100 m => the point moves 4 places to the right; there are still 3 significant figures
    plain(5e-7) # small     => Write 5 × 10^-7 without a power of ten  => 0.0000005 => the point moves 7 places to the left; there is still 1 significant figure
    4.5 min to s            => Convert 4.5 min to s                    => 270 s    => a conversion adds no precision: 2 significant figures, set by 4.5 min
    5 ft 11 in to cm        => Convert 5 ft 11 in to cm                => 180 cm   => a conversion adds no precision: 180.34 cm rounded to 2 significant figures, set by 5 ft 11 in
    97.98 - 14.6 - 6        => 97.98 - 14.6 - 6 =                      => 77       => a sum or difference keeps the roughest place: 77.38 rounded to the nearest whole number, set by 6
    12.5 g / 4.6 mL         => 12.5 g ÷ 4.6 mL =                       => 2.7 g/mL => a product or quotient keeps the fewest figures: 2.717… g · mL^-1 rounded to 2 significant figures, set by 4.6 mL
    10.0 / (2.0 * 3.00)     => 10.0 ÷ (2.0 × 3.00) =                   => 1.7      => 1.666… rounded to 2 significant figures, set by 2.0
    (2.34 + 1.2) * 3.000    => (2.34 + 1.2) × 3.000 =                  => 11       => 10.62 rounded to 2 significant figures, set by 1.2
    exact(3) * 1.25 g       => 3 (exact) × 1.25 g =                    => 3.75 g   => a product or quotient keeps the fewest figures: 3 significant figures, set by 1.25 g
    6.0e3 / 2.0e-2          => (6.0 × 10^3) ÷ (2.0 × 10^-2) =          => 3.0e5    => a product or quotient keeps the fewest figures: 2 significant figures, set by 6.0 × 10^3
    25.0 °C to K            => Convert 25.0 °C to K                    => 298.2 K  => a conversion adds no precision: 298.15 K rounded to 1 decimal place, set by 25.0 °C
    100 - 0.5               => 100 - 0.5 =                             => 100      => a sum or difference keeps the roughest place: 99.5 rounded to the nearest hundred, set by 100
    10^-4.25                => 10^-4.25 =                              => 5.6e-5   => 5.623… × 10^-5 rounded to 2 significant figures, set by -4.25
  `),
)("%s", (line, ...expected) => {
  const [{ question, answer, reason }] = firstPartsOf(drill(line));
  expect([readable(question), answer, readable(reason)]).toEqual(expected);
});

test.each(
  table(`
    half-even => 3.6 => it is exactly halfway, so the 6 stays to leave an even digit
    half-down => 3.6 => it is exactly halfway, so the 6 stays
    ceil      => 3.7 => the 6 rounds up, since the rounding is always ceil
  `),
)("a tie under %s gives %s", (rounding, ...expected) => {
  const [{ answer, reason }] = firstPartsOf(drill("round(3.65, 2)", `rounding=${rounding}`));
  expect([answer, reason]).toEqual(expected);
});

test.each(
  table(`
    sigfigs(0.04030 g)     => 4             => 1
    sigfigs(0.04030 g)     => 4 sig figs    => 1
    sigfigs(0.04030 g)     => 5             => 0
    round(3.65, 2)         => 3.7           => 1
    round(3.65, 2)         => 3.6           => 0
    round(3.65, 2)         => 3.70          => 0
    97.98 - 14.6 - 6       => 77            => 1
    97.98 - 14.6 - 6       => 78            => 0
    97.98 - 14.6 - 6       => 77.4          => 0
    4.5 min to s           => 2.7e2 s       => 1
    4.5 min to s           => 4.5 min       => 0
    4.5 min to s           => 270           => 0
    scientific(0.000450 m) => 4.50 x 10^-4 m => 1
    scientific(0.000450 m) => 0.000450 m    => 0
    scientific(0.000450 m) => 4.5e-4 m      => 0
    plain(3.21e4 m)        => 32,100 m      => 1
    plain(3.21e4 m)        => 3.21e4 m      => 0
  `),
)("%s: %s earns %s, however lenient the sheet", (line, answer, score) => {
  const sheet = `---\ntolerance: 5%\nsigFigs: ignore\n---\n${drill(line)}`;
  expect(markOf(sheet, answer).score).toBe(Number(score));
});

test("a block's own tolerance and points hold for each line", () => {
  expect(markOf(drill("2.0 * 3.1\n1.5 * 2.1", "tolerance=5% points=0.5"), "3.3", "1b").score).toBe(0.5);
});

test("each line is a part, past z too, and comments are none", () => {
  const ids = firstPartsOf(drill(`# first\n\n${"1.0 + 2.0\n".repeat(28)}`)).map(({ id }) => id);
  expect([ids.length, ids[0], ...ids.slice(25)]).toEqual([28, "1a", "1z", "1aa", "1ab"]);
});

test("a variable or a draw is shown as its value, and the answer is that of the value shown", () => {
  const sheet = `## A${calcBlock("x = random(1.00, 9.99) / 3; y = x")}${block("drill", "round(y, 2)\nscientific(random(0.0000101, 0.0000999))")}`;
  for (const [rounding, writing] of variantsOf(sheet, { variants: 30 }).map(partsOf)) {
    const [shown, small] = [rounding, writing].map(({ question }) => /\d\.\d+/.exec(question)[0]);
    expect(rounding.answer).toBe(firstPartsOf(drill(`round(${shown}, 2)`))[0].answer);
    expect([small.startsWith("0.0000"), Number(writing.answer)]).toEqual([true, Number(small)]);
  }
});

test.each([
  ["x = 2.0 * 3", "3:1: each line of a drill is one calculation"],
  ["2.0; 3.0", "3:1: each line of a drill is one calculation"],
  ["scientific()", "3:1: each line of a drill is one calculation"],
  ["1.0\nscientific(2.0 mool)", '4:16: unknown unit "mool"'],
  ["(3.0, 4.0) N", "3:1: a drill's answer is one number"],
])("%j is refused", (lines, mistake) => expect(mistakesOf(drill(lines))).toEqual([expect.stringContaining(mistake)]));

test.each([
  ["1200 * 3.456", 0],
  ["2 pi * 1.50 cm", 1],
  ["0.25 / 2.50 * 100 %", 1],
  ["0.25 / 2.50 to %", 0],
])("%s gets %i warnings", (line, count) => expect(warningsOf(drill(line))).toHaveLength(count));

test.each([
  ["1. round(3.456, 2)\n2) 0.50 * 3.0\n(c) -1.0 + 3.0", "3.5 1.5 2.0"],
  ["- round(3.456, 2)\n- 1.0 + 3.0", "3.5 4.0"],
  ["300. s to min\n20. - 1.5", "5.00 min 19"],
])("the marks of a list in %j are no part of the calculation", (lines, answers) => {
  expect(
    firstPartsOf(drill(lines))
      .map(({ answer }) => answer)
      .join(" "),
  ).toBe(answers);
});

test.each([
  ["97.98 - 14.6 - 6", "77.38", "Check which digits are significant, and how to round them."],
  ["97.98 - 14.6 - 6", "89", "Check your calculation."],
  ["sigfigs(0.04030 g)", "4 g", "The number is right, but give it with no unit."],
])("%s: %s is told %j", (line, answer, feedback) => expect(markOf(drill(line), answer).feedback).toBe(feedback));

test("a column is known by the words of its line", () => {
  const answers = 'name,"Round 3.65 to 2 significant figures",How many significant figures are in 0.0450 g?\nS1,3.7,3';
  expect(gradeClass(drill("sigfigs(0.0450 g)\nround(3.65, 2)"), answers).students[0].score).toBe(2);
});

test("its math ends in no space, which would make it text in Markdown", () => {
  expect(firstPartsOf(drill("1.0 + 2.0"))[0].question).toBe("$1.0 + 2.0 =$");
});
