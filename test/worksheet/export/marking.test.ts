// No export may make a system fail a right answer, or pass a wrong value.
import { readFileSync, readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { Dec } from "../../../src/number/decimal.js";
import { gradeClass } from "../../../src/worksheet/index.js";
import { SYSTEMS, asAsked, exported, instructionOf } from "../../helpers/course-systems.js";
import { forAll, oneOf, text } from "../../helpers/properties.js";
import { answersOf, block, calcBlock, partsOf, variantsOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const POWERS = " Write any power of ten as in 1.2e-3.";

/** `code | settings` */
function sheetOf(line, kind = "calc") {
  const [code, settings] = line.split(" | ");
  return `## A\nFind it.${block(kind, code.replaceAll(" // ", "\n"), settings)}`;
}

/** Responses stand under the share of the points that they earn, as in `1: 2.47, 2.48; 0: 2.5`. */
function expectShares({ mark }, listed) {
  const cases = listed.split("; ").flatMap((group) => {
    const [share, responses] = group.split(": ");
    return responses.split(", ").map((response) => [response, Number(share)]);
  });
  expect(cases.map(([response]) => [response, mark(response)])).toEqual(cases);
}

test.each(
  table(`
  2468 J / 1.00 to kJ           => Type only the number, in kJ. => 1: 2.47, 2.46, 2.48, 2.468, 2.47e0; 0: 2.45, 2.49, 2.5, -2.47, 2470, 0
  K = 1.8e-5                    => Write your answer as N × 10^−5, and type only the number N. => 1: 1.8, 1.7, 1.9; 0: 0, 1.8e-5, 1.6
  6.02e23 /mol                  => Write your answer as N × 10^23 mol⁻¹, and type only the number N. => 1: 6.02; 0: 6.04, 6.02e23
  0.0823 mol                    => Write your answer as N × 10^−2 mol, and type only the number N. => 1: 8.23, 8.24; 0: 8.25, 0.0823
  1234.56789 m                  => Write your answer as N × 10^−2 m, and type only the number N. => 1: 123456.789; 0: 123456.787
  1.00001 g - 1.00001 g         => Write your answer as N × 10^−5 g, and type only the number N. => 1: 0; 0: 1
  -57.2 kJ/mol                  => Type only the number, in kJ/mol. => 1: -57.2, -57.3; 0: 57.2, -57.4
  12.5 g - 12.5 g               => Type only the number, in g. => 1: 0, 0.0; 0: 0.1
  1/3                           => Type only the number. => 1: 0.333, 0.3333, 0.333333; 0: 0.33, 0.334, 0.3331
  1 mi to km                    => Type only the number, in km. => 1: 1.61, 1.609, 1.609344; 0: 1.6, 1.608
  6.0 in                        => Type only the number, in inches. => 1: 6.0; 0: 0.5
  atan2(-3.00, -4.00) to deg    => Type only the number, in degrees. => 1: -143, 217; 0: 143, 37
  9.77 ± 0.20 m/s^2             => Type only the number, in m/s², without its uncertainty. => 1: 9.77; 0: 9.9
  2.468 g | tolerance=2%        => Type only the number, in g. => 1: 2.419, 2.517; 0: 2.418, 2.518
  2.468 g | tolerance=1.984%    => Type only the number, in g. => 1: 2.420; 0: 2.419
  2.468 g | tolerance=none      => Type only the number, in g. => 1: 2.468; 0: 2.467, 2.469
  2.468 g | sigFigs=2-4         => Type only the number, in g. => 1: 2.5, 2.47; 0: 2, 2.4, 2.49
  molarMass(CuSO4) * 1.0000 mol => Type only the number, in g. => 1: 159.60, 159.62; 0: 159.80
  round(3.65, 2)                => Type only the number. => 1: 3.7, 3.7e0; 0: 3.70, 3.6, 3.65
`),
)("Canvas: %s", (line, instruction, shares) => {
  const [question] = exported(sheetOf(line), "canvas");
  expect(instructionOf(question).replace(POWERS, "")).toBe(instruction);
  expectShares(question, shares);
});

test.each(
  table(`
  2.468 J * 1.00            => Type the number and its unit (J). => 1: 2.47 J, 2.48J, 0.00247 kJ, 2470 mJ, 2.47 joules, 2.47 x 10^0 J; 0.8: 2.47, 2.47 kJ, 2.47 j, 2.5 J, 2 J; 0.6: 2.5; 0: 2.49 J, 2470, -2.47 J
  2468 J to kJ              => Type the number and its unit (kJ). => 1: 2.468 kJ; 0: 2468 J
  K = 1.8e-5                => Type only the number. => 1: 1.8e-5, 1.8 x 10^-5, 0.000019; 0: 0, 1.8
  6.63e-34 J*s              => Write your answer as N × 10^−34 J·s, and type only the number N. => 1: 6.63; 0: 0, 6.63e-34, 6.65
  1.5e400 m                 => Write your answer as N × 10^400 m, and type only the number N. => 1: 1.5; 0: 1.7
  3.00 ym                   => Type the number and its unit (ym). => 1: 3.00 ym; 0: 3.00e-24 m
  2.0 N * 3.0 m to N*m      => Type the number and its unit (N*m). => 1: 6.0 N*m, 6.0 N m, 6.0 N·m; 0.8: 6.0 N
  5.0 µg                    => Type the number and its unit (ug). => 1: 5.0 ug, 5.0 µg, 0.0050 mg; 0.8: 5.0 mg
  25.0 °C                   => Type the number and its unit (°C). => 1: 25.0 °C, 25.0 C; 0.8: 25.0 K, 25.0 °F
  2.00 L                    => Type the number and its unit (L). => 1: 2.00 liter, 2.00 litres, 2000 mL
  2.5 mM                    => Type the number and its unit (mM). => 1: 2.5 mM, 0.0025 M; 0.8: 2.5 mm
  0.0856 M                  => Type the number and its unit (M). => 1: 0.0856 mol/L, 0.0856 mol dm-3, 85.6 mM
  26 cm^3                   => Type the number and its unit (cm^3). => 1: 26 mL, 26 cm³
  5.54e-3 /s                => Type the number and its unit (s^-1). => 1: 0.00554 /s, 0.00554 s-1, 0.00554 Hz
  4.71 kΩ                   => Type the number and its unit (kΩ). => 1: 4.71 kohm, 4710 ohms
  0.448 J/(g*°C)            => Type the number and its unit (J/(g*°C)). => 1: 0.448 J/g°C, 0.448 J/(g*K), 0.448 J/(K g)
  31.4 °C - 22.1 °C         => Type the number and its unit (°C). => 1: 9.3 C, 9.3 ºC, 9.3 degrees C
  2.468 g | unit=same       => Type the number and its unit (g). => 1: 2.468 g; 0: 2468 mg
  2.468 g | weights=1,0,0   => Type the number and its unit (g). => 1: 2.468, 2.5 g
  2.468 g | weights=2,1,1   => Type the number and its unit (g). => 0.75: 2.468, 2.5 g
  2.468 g | weights=7,3,3   => Type the number and its unit (g). => 0.769: 2.468; 0.75: 2.5 g
  2.468 g | sigFigs=ignore  => Type the number and its unit (g). => 1: 2.468 g; 0: 2.5 g
  round(24.96 m, 3)         => Type only the number, in m. => 1: 25.0, 25.0 m, 2.50*10^1; 0: 25, 25.00, 2.509*10^1, 25.0 M
`),
)("Moodle: %s", (line, instruction, shares) => {
  const [question] = exported(sheetOf(line), "moodle");
  expect(instructionOf(question).replace(POWERS, "")).toBe(instruction);
  expectShares(question, shares);
});

test.each(
  table(`
  canvas => answer => Boyle // Boyle's law => 1: boyle, BOYLE, Boyle’s law, Boyle.; 0: Charles, Boy
  moodle => answer => Boyle // Boyle's law => 1: boyle, BOYLE, Boyle’s law, Boyle.; 0: Charles, Boy
  moodle => answer => CO2                  => 1: CO2, CO₂; 0: Co2
  moodle => answer => \`sigma*\`           => 1: sigma*; 0: sigma, sigmas
  canvas => answer => iron(III) chloride   => 1: Iron (III) chloride; 0: iron(II) chloride
  canvas => answer => 6                    => 1: 6, six; 0: 7
  canvas => drill  => 2.50 + 1.0           => 1: 3.5; 0: 3.50
  moodle => drill  => scientific(0.000450) => 1: 4.50e-4, 4.50 x 10^-4, 4.50 × 10⁻⁴; 0: 0.000450, 4.5e-4
  moodle => drill  => sigfigs(0.04030 g)   => 1: 4; 0: 3, 5
`),
)("%s marks the %s %s by its text", (to, kind, line, shares) => {
  expectShares(exported(sheetOf(line, kind), to)[0], shares);
});

test.each(
  table(`
  system => calc  => 2.0 m * 3               => Type only the number, in m.${POWERS}
  system => calc  => 2,0 m | decimalMark="," => Type only the number, in m. Write any power of ten as in 1,2e-3.
  system => drill => sigfigs(2.0)            => Type only the number.
  system => drill => plain(3.21e4 m)         => Type only the number, in m.
  system => drill => scientific(32100 m)     => Type only the number, in m.${POWERS}
  later  => calc  => 2.0 m * 3               => Type it as plain text, with its unit if it has one.${POWERS}
  later  => calc  => 2.0 ± 0.1 m             => Type it as plain text, with its unit if it has one.${POWERS} Write ± as +/-.
  later  => calc  => [3.0, 4.0] m            => Type its components in brackets as plain text, with its unit if it has one.${POWERS}
  later  => calc  => reaction H2 + O2 -> H2O => Type it as plain text, as in 2 AB + C2 -&gt; 2 ABC.
`),
)("marked by %s, the %s %s says how to type it", (marking, kind, line, instruction) => {
  expect(instructionOf(exported(sheetOf(line, kind), "canvas", { marking })[0])).toBe(instruction);
});

test.each(
  table(`
  12.5 g / 4.60 mL               => 2.72
  2.468 g | tolerance=2%         => 2.468
  2.4649 g * 1.00 | rounding=up  => 2.47
  atan2(-3.00, -4.00) to deg     => -143
  atan2(3.00, 4.00) to deg       => 36.9
  molarMass(CuSO4) * 1.0000 mol  => 159.60
  6.626e-34 J*s / 1.00           => 6.63
  (9.7712 ± 0.2) m               => 9.8
  1 mi to km                     => 1.609344
`),
)("Moodle shows the key of %s, %s, as the right answer", (line, shown) => {
  expect(exported(sheetOf(line), "moodle")[0].shownAnswer).toBe(Number(shown));
});

test.each([
  ["calc", "2.0 g"],
  ["answer", "neon"],
])("Moodle's box for a %s block stays below a text that has blanks of its own", (kind, body) => {
  const asked = "Name: __________\n\n## A\nIt is \\_\\_\\_\\_\\_, says [this](https://example.org/a__________b).";
  const [{ text, beforeBox }] = exported(asked + block(kind, body), "moodle");
  expect(beforeBox).toBe(text);
  expect(text.replaceAll("\u2060", "").replaceAll("&#95;", "_")).toMatch(/Name: _{10}<[^]*It is _{5},.*a_{10}b/);
  expect(/href="(.*?)"/.exec(text)[1]).not.toContain("\u2060");
});

test("each variant has its own units where they differ", () => {
  const sheet = `## A${block("pick", "| x |\n|-|\n| 2.0 g |\n| 3.0 s |")}${calcBlock("2 * x")}`;
  const rightOf = ({ mark }) => ["4.0 g", "6.0 s"].filter((typed) => mark(typed) === 1).join();
  expect(new Set(exported(sheet, "moodle", { variants: 8 }).map(rightOf))).toEqual(new Set(["4.0 g", "6.0 s"]));
});

describe.each(SYSTEMS)("%s", (to) => {
  test("marks one choice, or several", () => {
    const [one, several] = ["- [ ] a // - [x] b // - [ ] c", "- [x] a // - [ ] b // - [x] c // - [x] d"].map(
      (lines) => exported(sheetOf(lines, "choices"), to)[0],
    );
    expect(one.choices).toEqual(["(A) a", "(B) b", "(C) c"]);
    expect([[0], [1], [2]].map(one.mark)).toEqual([0, 1, 0]);
    expect([several.mark([0, 2, 3]), several.mark([0, 1, 2, 3]), several.mark([1])]).toEqual([1, 0, 0]);
  });

  test("a value with the key's figures is right there just where it is right here", () => {
    const number = text`${oneOf(["", "-"])}${fc.integer({ min: 1, max: 9 })}.${fc.stringMatching(/^\d{1,4}$/)}`;
    const code = text`${number}e${fc.integer({ min: -40, max: 30 })} ${oneOf(["", "g", "m/s^2", "kJ/mol", "nm"])} / ${oneOf(["1", "3", "7.00000"])}`;
    const settings = oneOf([
      "",
      "tolerance=none",
      "tolerance=1%",
      "tolerance=0.3%",
      "sigFigs=ignore",
      "rounding=half-even",
    ]);
    const seen = new Set();
    const check = ([statement, setting]) => {
      const sheet = `## A${calcBlock(statement, setting)}`;
      const [, digits, power = 0, unit] = /^(\S+?)(?:e(\S+))?( .*|)$/.exec(answersOf(sheet)[0][0]);
      const [key, figures] = [new Dec(`${digits}e${power}`), evaluate(statement).sigFigs];
      const step = new Dec(`1e${key.e - figures + 1}`);
      const edges = [1.003, 1.01, 0.997, 0.99].map((share) => key.times(share).toSD(figures));
      const values = [key, ...edges].flatMap((each) => [-2, -1, 0, 1, 2].map((steps) => each.plus(step.times(steps))));
      const tried = [...values.filter(({ e }) => e === key.e), key.neg(), key.times(10), new Dec(0)];
      const rows = tried.map((value) => `S,${value.toExponential(figures - 1)}${unit}`);
      const ours = gradeClass(sheet, `student,1\n${rows.join("\n")}`).students.map(({ marks }) => marks[0].correct);
      const [question] = exported(sheet, to);
      expect(tried.map((value) => question.mark(asAsked(value, question)) === 1)).toEqual(ours);
      for (const isRight of ours) seen.add(isRight);
    };
    forAll(fc.tuple(code, settings), check, 150);
    expect(seen.size).toBe(2);
  });

  test.each(readdirSync("examples").filter((name) => name.endsWith(".md")))("passes the key of %s", (name) => {
    const [sheet, options] = [readFileSync(`examples/${name}`), { variants: 2, seed: 7 }];
    const questions = new Map(exported(sheet, to, options).map((question) => [question.name, question]));
    const typedFor = ({ answer }, question) => {
      if (question.choices.length > 0) return [answer.charCodeAt(0) - "A".charCodeAt(0)];
      if (!question.type.startsWith("numerical")) return answer;
      const [, digits, power = ""] = /^\(?([-\d.]+)(?: ± [\d.]+\)?)?(e\S+)?/.exec(answer);
      return asAsked(new Dec(digits + power), question);
    };
    const parts = variantsOf(sheet, options).flatMap((variant) =>
      partsOf(variant).map((part) => [part, questions.get(`${part.id}, variant ${variant.variant}`)]),
    );
    const marked = parts.filter(([, question]) => question.mark);
    expect([parts.length, marked.length > parts.length / 2]).toEqual([questions.size, true]);
    expect(marked.filter(([part, question]) => question.mark(typedFor(part, question)) !== 1)).toEqual([]);
  });
});
