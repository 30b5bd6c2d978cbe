// Each setting has a case here that fails if it is ignored.
import { expect, test } from "vitest";
import { gradeClass, renderKey } from "../../src/worksheet/index.js";
import { SETTING_NAMES } from "../../src/worksheet/settings.js";
import {
  answersOf,
  block,
  calcBlock,
  mistakesOf,
  partsOf,
  variantsOf,
  warningsOf,
  withFront,
} from "../helpers/sheets.js";
import { table } from "../helpers/table.js";

const onBlock = (setting, code) => `## A${calcBlock(code, `{ ${setting} }`)}`;
const resultOf = (sheet) => partsOf(variantsOf(sheet)[0])[0].solution.result.text;
const scoreOf = (sheet, answer) => String(gradeClass(sheet, `student,1\nS1,"${answer}"`).students[0].score);

const PRINTING = table(`
  rule: fewest                => 10.25 - 10.1     => 0.2          => 0.150
  angles: deg                 => asin(0.500)      => 0.524 rad    => 30.0 deg
  preset: physics             => 200 m / 3.00 s   => 70 m/s       => 66.7 m/s
  atomicWeights: 1-place      => molarMass(Cl2)   => 70.90 g/mol  => 71.0 g/mol
  propagation: worst-case     => (3.0 ± 0.3) m + (4.0 ± 0.4) m => (7.0 ± 0.5) m => (7.0 ± 0.7) m
  integers: measured          => 2 * 1.234        => 2.468        => 2
  trailingZeros: significant  => 1200 g * 1.2345  => 1500 g       => 1481 g
  rounding: half-even         => 21.7 °C to K     => 294.9 K      => 294.8 K
  decimalMark: ","            => 1,250 g          => 1250 g       => 1,250 g
  units: exponent             => 2.0 m/s          => 2.0 m/s      => 2.0 m·s⁻¹
  notation: scientific        => 12.0 m           => 12.0 m       => 1.20 × 10¹ m
  locale: de                  => 2.5 m            => 2.5 m        => 2,5 m
  grouping: false             => 12345.6 m        => 12345.6 m    => 12345.6 m
  grouping: TRUE              => 12345.6 m        => 12345.6 m    => 12,345.6 m
`);

const GRADING = table(`
  points: 2.5                          => 1.234 g   => 1.234 g   => 1   => 2.5
  points: 0.25                         => 1.234 g   => 1.234 g   => 1   => 0.25
  points: "0,5"                        => 1.234 g   => 1.234 g   => 1   => 0.5
  weights: [1, 3, 0]                   => 1.234 g   => 1.234     => 0.8 => 0.25
  weights: [1, 0, 1]                   => 1.234 g   => 1.2 g     => 0.8 => 0.5
  weights: "1/3/0"                     => 1.234 g   => 1.234     => 0.8 => 0.25
  weights: { units: 3, Figures: 1 }    => 1.234 g   => 1.234     => 0.8 => 0.25
  weights: "sig-figs=1; value: 2"      => 1.234 g   => 1.2 g     => 0.8 => 0.667
  tolerance: 2%                        => 1.234 g   => 1.250 g   => 0.4 => 1
  tolerance: { percent: 2 }            => 1.234 g   => 1.250 g   => 0.4 => 1
  tolerance: 1.2%                      => 1.234 g   => 1.248 g   => 0.4 => 1
  tolerance: none                      => 1.234 g   => 1.235 g   => 1   => 0.4
  tolerance: { digits: 2 }             => 1.234 g   => 1.236 g   => 0.4 => 1
  form: scientific                     => 1.234 g   => 1.234 g   => 1   => 0.8
  sigFigs: ignore                      => 1.234 g   => 1.2341 g  => 0.8 => 1
  sigFigs: at-least                    => 1.234 g   => 1.2340 g  => 0.8 => 1
  sigFigs: 2 – 3                       => 1.234 g   => 1.2 g     => 0.8 => 1
  sigFigs: 2-3                         => 1.234 g   => 1.23 g    => 0.8 => 1
  sigFigs: 3                           => 1.234 g   => 1.23 g    => 0.8 => 1
  sigFigs: 10-12                       => 1.234 g   => 1.234000000 g => 0.8 => 1
  sigFigs: { min: 10 }                 => 1.234 g   => 1.234000000 g => 0.8 => 1
  unit: same                           => 1.234 g   => 1234 mg   => 1   => 0.8
  unit: any                            => 1.234 g to mg => 1.234 g => 0.8 => 1
  answerZeros: strict                  => 1.20e3 g  => 1200 g    => 1   => 0.8
  trailing zeros: strict               => 1.20e3 g  => 1200 g    => 1   => 0.8
`);

const HEADING = [
  ["title: Heat", "md", "# Heat\n"],
  ["subtitle: Unit 3", "md", "\nUnit 3\n"],
  ["author: Science department", "md", "\nScience department\n"],
  ["date: 1.10", "md", "\n1.10\n"],
  ["paper: A4", "tex", "[11pt,a4paper]"],
];

test.each(PRINTING)("%s prints %s", (setting, code, usual, changed) => {
  const sheets = [withFront("", code), withFront(setting, code), onBlock(setting, code)];
  expect(sheets.map(resultOf)).toEqual([usual, changed, changed]);
});

test.each(GRADING)("%s grades %s", (setting, code, answer, usual, changed) => {
  const sheets = [withFront("", code), withFront(setting, code), onBlock(setting, code)];
  expect(sheets.map((sheet) => scoreOf(sheet, answer))).toEqual([usual, changed, changed]);
});

test.each(HEADING)("%s shows", (setting, format, shown) => {
  expect(["", setting].map((each) => renderKey(withFront(each), { format }).includes(shown))).toEqual([false, true]);
});

const STRICT = ["strict: true", "m = 2.0 kg; x = 5m"];

test("strict makes a warning a mistake", () => {
  const [setting, code] = STRICT;
  const message = expect.stringContaining("m was read as the metre");
  expect(warningsOf(withFront("", code))).toEqual([message]);
  expect([withFront(setting, code), onBlock(setting, code)].map((sheet) => mistakesOf(sheet))).toEqual([
    [message],
    [message],
  ]);
});

test("a block's own setting wins over the sheet's preset, and the reverse", () => {
  const code = "10.25 - 10.1";
  const sheetOf = (front, settings) => `---\n${front}\n---\n## A${calcBlock(code, settings)}`;
  const sheets = [sheetOf("preset: physics", "rule=stepwise"), sheetOf("rule: stepwise", "preset=physics")];
  expect(sheets.map(resultOf)).toEqual(["0.2", "0.150"]);
});

test.each([
  "district: North",
  "preset: default",
  "strict: yes",
  "angle: 30",
  "atomic weights: IUPAC",
  "space: wide",
  "choices: 4",
  "speed: 3",
  "fields: { a: b }",
])("a sheet with %s in its front matter still opens", (line) =>
  expect(warningsOf(withFront(line))).toEqual([expect.stringContaining("it was ignored")]),
);

const FOLLOW_THROUGH = ["followThrough: true"];

test("followThrough accepts what follows from the student's own earlier answer", () => {
  const scoreUnder = (front) =>
    gradeClass(withFront(front, "x = 2 * 1.50 m") + calcBlock("x^2"), "student,1a,1b\nS1,4.00 m,16.0 m^2").students[0]
      .score;
  expect(["", ...FOLLOW_THROUGH].map(scoreUnder)).toEqual([0.8, 1.4]);
});

const CHOICES = "- [x] one\n- [ ] two\n- [ ] three\n- [ ] four";

// Each is the setting, where it can stand, a block, and what the students' copy has only with the setting.
const ON_THE_STUDENTS_COPY = [
  ["fields: [Group, 'Date:']", "front", ["calc", "1"], "\\field{2}{Group}\\quad\\field{1}{Date}"],
  ["fields: Group, Date", "front", ["calc", "1"], "\\field{2}{Group}\\quad\\field{1}{Date}"],
  ["seed: spring", "front", ["calc", "random(1, 9)"], "Seed spring"],
  ["space: 2in", "front block", ["calc", "1"], "\\answerLine{5.08cm}"],
  ["space: 64 mm", "front block", ["written", "Because."], "\\ruledLine".repeat(8)],
  ["space: 3cm", "block", ["answer", "neon"], "\\answerLine{3cm}"],
  ["space: 3cm", "block", ["choices", CHOICES], "\\room{3cm}"],
  ["space: 3cm", "block", ["drill", "2.0 * 3.0"], "\\room{3cm}"],
  ["shuffle: true", "front block", ["choices", CHOICES], "{(A)}{four}"],
  ["choices: 3", "block", ["calc", "2.0 m * 3.0 m"], "{(C)}"],
];

test.each(ON_THE_STUDENTS_COPY)("%s has its effect in: %s", (setting, places, [kind, body], shown) => {
  const shows = (front, own) => {
    const options = { format: "tex", questions: true, ...(!front.startsWith("seed") && { seed: 1, variants: 20 }) };
    return renderKey(`---\n${front}\n---\n## A${block(kind, body, own)}`, options).includes(shown);
  };
  const onBlockToo = places.includes("block") && shows("", `{ ${setting} }`);
  expect([shows("", ""), shows(setting, ""), onBlockToo]).toEqual([
    false,
    places.includes("front"),
    places.includes("block"),
  ]);
});

test("the seed that is given wins over the sheet's own, in a key and in grading", () => {
  const sheet = withFront("seed: 1", "x = random(1.000, 9.000); 2 x");
  const [own, one, two] = [undefined, 1, 2].map((seed) => answersOf(sheet, { seed })[0][0]);
  expect([own === one, own === two]).toEqual([true, false]);
  const isRight = (seed) => gradeClass(sheet, `student,1\nS1,${own}`, { seed }).students[0].marks[0].correct;
  expect([isRight(undefined), isRight(2)]).toEqual([true, false]);
});

test.each([
  ["calc", "seed=3", "seed is set in the front matter"],
  ["calc", "fields=Name", "fields is set in the front matter"],
  ["drill", "choices=3", "choices is set on a calc block"],
  ["answer", "shuffle=true", "shuffle is set in the front matter or on a choices block"],
  ["calc", "choices=1", 'choices must be a whole number from 2 to 10, not "1"'],
  ["calc", "choices=11", "from 2 to 10"],
  ["calc", "space=4", 'space must be a length of up to 20cm, such as 4cm or 1.5in, not "4"'],
  ["calc", "space=21cm", "up to 20cm"],
])("a %s block refuses %s", (kind, setting, cause) => {
  expect(mistakesOf(`## A${block(kind, "1", setting)}`)).toEqual([expect.stringContaining(cause)]);
});

test("no setting is without a case", () => {
  const tried = [...PRINTING, ...GRADING, ...HEADING, ...ON_THE_STUDENTS_COPY, STRICT, FOLLOW_THROUGH].map(
    ([setting]) => setting.split(":")[0],
  );
  expect(SETTING_NAMES.filter((name) => !tried.includes(name))).toEqual([]);
});

test.each(
  table(`
    points: -1                 => points must be a number from 0 up, not "-1"
    points: 2x                 => points must be a number from 0 up, not "2x"
    points: [1]                => points must be a number from 0 up
    title: "A"\u2028subtitle:\u2028  - a => subtitle must be text; put it in quotes
    paper: a5                  => paper must be
    paper:                     => paper must be
    locale: en_US              => locale
    weights: 1, 2              => weights are for value, unit and sigFigs
    weights: { size: 1 }       => weights are for value, unit and sigFigs
    weights: 0, 0, 0           => at least one of the weights for value, unit and sigFigs must be above 0
    weights: 1, x, 0           => the weight of unit must be a number
    tolerance: 0.02            => write the tolerance as a percentage, such as 2%, or as none, not "0.02"
    tolerance: x%              => the tolerance must be a number
    sigFigs: 2-4x              => sigFigs must be
    sigFigs: x2                => sigFigs must be
    sigFigs: 4-2               => min
    sigFigs: { min: 2, top: 4 } => a range of sigFigs has a min and a max
    tolerence: 2%              => there is no setting "tolerence"; did you mean "tolerance"?
    rule: a: b                 => a value with a colon or a comma in it needs quotes
    - rule                     => settings are written as "name: value"
  `),
)("%s is refused", (setting, message) => {
  expect(mistakesOf(withFront(setting.replaceAll("\u2028", "\n")))).toEqual([expect.stringContaining(message)]);
});

test("another tool's key is passed over in front matter, but not on a block", () => {
  expect(warningsOf(withFront("layout: post"))).toEqual(['2: there is no setting "layout", so it was ignored']);
  for (const settings of ["layout=post", "{ layout: post }"])
    expect(mistakesOf(`## A${calcBlock("1", settings)}`)).toEqual([
      expect.stringMatching(/^2:\d+: there is no setting "layout"$/),
    ]);
});

test.each([
  'points=3 tolerance="2%"',
  "points = 3, tolerance='2%'",
  "{points=3 tolerance=2%}",
  "points: 3\ttolerance=“2%”",
  "points=3 tolerance=‘2%’",
  "points=‘3’\u00a0tolerance=2%",
  "points=3 decimalMark=, decimal-mark=. tolerance=2%",
])("a block can open with %s", (settings) =>
  expect(scoreOf(`## A${calcBlock("1.234 g", settings)}`, "1.250 g")).toBe("3"),
);

test("a statement on a block's opening line is refused", () => {
  expect(mistakesOf(`## A${calcBlock("1", "2.0")}`)).toEqual([
    "2:9: a block's settings are written as name=value, and its statements start on the next line",
  ]);
});

test("a block can be lenient about zeros where the sheet is strict", () => {
  const sheet = `---\nanswerZeros: strict\n---\n## A${calcBlock("1.20e3 g", "trailingZeros=lenient")}`;
  expect(scoreOf(sheet, "1200 g")).toBe("1");
});
