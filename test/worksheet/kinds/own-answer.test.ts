// A student who gives the key's own answer gets every point, whatever the settings are.
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { SigFloatError } from "../../../src/index.js";
import { Dec } from "../../../src/number/decimal.js";
import { ROUNDING_MODES } from "../../../src/number/rounding.js";
import { PROPAGATIONS } from "../../../src/number/uncertainty/uncertainty.js";
import { variantOf } from "../../../src/worksheet/draw/variant.js";
import { gradeClass } from "../../../src/worksheet/index.js";
import { emptyBoard } from "../../../src/worksheet/kinds/kind.js";
import { textOf } from "../../../src/worksheet/passage.js";
import { readSheet } from "../../../src/worksheet/read/read-sheet.js";
import { SETTING_NAMES } from "../../../src/worksheet/settings.js";
import { SYSTEMS, asAsked, exported } from "../../helpers/course-systems.js";
import { oneOf, samples, text } from "../../helpers/properties.js";
import { block, markOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  sigFigs: 2-4             => calc  => sigfigs(345 m)     => 1: 3; 0: 4
  sigFigs: 2-4             => calc  => round(0.0346 g, 1) => 1: 0.03 g, 30 mg; 0: 0.030 g, 0.035 g
  sigFigs: 2-4             => drill => round(0.0346 g, 1) => 1: 0.03 g; 0: 0.030 g
  sigFigs: 2-4             => calc  => 5.12 g - 5.0 g     => 1: 0.1 g, 100 mg, 0.12 g; 0.8: 0.12000 g
  sigFigs: 2-3             => calc  => 1.2345 g           => 1: 1.2345 g, 1.2346 g, 1.23 g; 0.8: 1.234 g, 1 g
  sigFigs: 2-3             => calc  => 2 * 3              => 1: 6, 6.0; 0.8: 6.000
  answerZeros: significant => calc  => 940 s / 2          => 1: 470 s, 480 s, 4.7e2 s; 0.8: 470. s, 4.70e2 s
  answerZeros: significant => calc  => 9.4e8 s / 2        => 1: 4.7e8 s; 0.8: 470000000 s
  answerZeros: strict      => drill => plain(1.20e3 g)    => 1: 1200 g; 0: 1200. g, 1.20e3 g
  answerZeros: significant => calc  => (4.25 ± 0.09)e8 m  => 1: (4.25 ± 0.09)e8 m; 0.8: (4.250 ± 0.09)e8 m
  form: scientific         => calc  => (0.5 ± 1.0)e3 m    => 1: (0.5 ± 1.0)e3 m; 0.8: (0.05 ± 0.10)e4 m
  rounding: down           => calc  => 100 g - 0.6 g      => 1: 0 g
  rounding: up             => calc  => 1.23e3 K to °F     => 1: 1760 °F
  locale: de               => calc  => 9.996 g            => 1: 9,996 g, 9.996 g; 0.4: 9,986 g
  answerZeros: strict      => calc  => 1.20e3 g           => 1: 1.20e3 g; 0.8: 1200 g
`),
)("under %s, the %s %s", (setting, kind, code, listed) => {
  const sheet = `---\n${setting}\n---\n## A${block(kind, code)}`;
  const cases = listed.split("; ").flatMap((group) => {
    const [score, answers] = group.split(": ");
    return answers.split(", ").map((answer) => [answer, Number(score)]);
  });
  expect(cases.map(([answer]) => [answer, markOf(sheet, answer).score])).toEqual(cases);
});

const VALUES = {
  rule: ["stepwise", "fewest"],
  integers: ["exact", "measured"],
  angles: ["rad", "deg"],
  preset: ["physics"],
  atomicWeights: ["4-figures", "1-place"],
  propagation: PROPAGATIONS,
  strict: ["true"],
  trailingZeros: ["significant"],
  decimalMark: [".", ","],
  rounding: ROUNDING_MODES,
  units: ["exponent", "fraction", "slash"],
  notation: ["plain", "scientific", "engineering"],
  locale: ["de", "fr", "de-CH", "en-IN"],
  grouping: ["true"],
  points: ["2", "0.5"],
  weights: ["1,1,1", "0,0,1"],
  tolerance: ["none", "2%"],
  sigFigs: ["at-least", "ignore", "2-4", "3", "1-1", "6-9"],
  unit: ["any", "same"],
  form: ["scientific", "plain"],
  answerZeros: ["strict", "significant"],
  followThrough: ["true"],
};

test("the property below tries every setting that bears on an answer", () => {
  const others = "title subtitle author date paper fields seed space shuffle choices".split(" ");
  expect([...Object.keys(VALUES), ...others].sort()).toEqual([...SETTING_NAMES].sort());
});

const settings = fc
  .uniqueArray(oneOf([...Object.keys(VALUES), "sigFigs", "form", "answerZeros", "notation"]), { maxLength: 5 })
  .chain((names) => fc.tuple(...names.map((name) => oneOf(VALUES[name]).map((value) => [name, value]))));

const digits = text`${fc.integer({ min: 1, max: 9 })}.${fc.string({ unit: oneOf([..."0002599"]), maxLength: 4 })}`;
const number = fc.oneof(
  text`${digits}e${fc.integer({ min: -7, max: 8 })}`,
  oneOf(["470", "1200", "9.996", "3", "100"]),
);
const unit = oneOf(["", "g", "s", "m/s^2", "J/(g*°C)", "K", "°C", "%", "deg", "kJ/mol", "/s", "mL", "µm", "kΩ"]);
const amount = text`${oneOf(["", "", "-"])}${number} ${unit}`;
const count = fc.integer({ min: 1, max: 4 });
const scalar = fc.oneof(
  amount,
  text`${number} m / (${number} s)`,
  text`${number} g - ${number} g`,
  text`round(${amount}, ${count})`,
  text`roundTo(${amount}, ${fc.integer({ min: -2, max: 3 })})`,
  text`sigfigs(${amount})`,
  text`exact(${number}) / exact(${count})`,
  text`${number} ${oneOf(["min to s", "°C to K", "K to °F", "mi to km", "g H2O to mol"])}`,
  oneOf(["12.5 g - 12.5 g", "1200 g - 1200 g", "31.4 °C - 21.4 °C", "-log(1.0e-7)", "atan2(-3.00, -4.00) to deg"]),
  text`(${number} ± ${oneOf(["2%", "0.3", "20", "0.15"])}) * ${number} m`,
);
const other = fc.oneof(
  text`${number} N at ${oneOf(["30.0", "90", "233"])}°`,
  text`[${number}, ${number}] m * 2.00`,
  oneOf(["reaction H2 + O2 -> H2O", "ΔT = 31.4 °C - 21.4 °C", "K_a = 1.80e-5 M"]),
);
const question = fc.oneof(
  fc.tuple(oneOf(["calc"]), fc.oneof(scalar, scalar, other)),
  fc.tuple(oneOf(["calc", "calc choices=4", "drill"]), scalar),
  fc.tuple(oneOf(["drill"]), text`${oneOf(["plain", "scientific"])}(${amount})`),
);

function sheetOf([[kind, code], front, own]) {
  const { decimalMark } = Object.fromEntries([...front, ...own]);
  const typed = decimalMark === "," ? code.replaceAll(",", ";").replaceAll(".", ",") : code;
  const frontMatter = front.map(([name, value]) => `${name}: "${value}"\n`).join("");
  return `---\nseed: 1\n${frontMatter}---\n## A\nFind it.${block(kind, typed, own.map(([name, value]) => `${name}="${value}"`).join(" "))}`;
}

/** Undefined for a sheet that is refused. */
function keyOf(sheet) {
  try {
    const [question] = variantOf(readSheet(sheet, {}), "1", 1).problems[0].questions.values();
    return question.key(emptyBoard(undefined));
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return undefined;
    throw thrown;
  }
}

function keyedSheets(count) {
  const sheets = samples(fc.tuple(question, settings, fc.oneof(fc.constant([]), settings)), count).map(sheetOf);
  const keyed = sheets.map((sheet) => [sheet, keyOf(sheet)]).filter(([, key]) => key);
  expect(keyed.length).toBeGreaterThan(sheets.length * 0.8);
  return keyed;
}

test("what the key prints earns every point, typed as text or as LaTeX", () => {
  const losses = keyedSheets(600).flatMap(([sheet, { answer }]) => {
    const shown = [textOf(answer), ...answer.fills.map(({ latex }) => latex)];
    return shown.flatMap((typed) => {
      const [mark] = gradeClass(
        sheet,
        Papa.unparse([
          ["student", "1"],
          ["S1", typed],
        ]),
      ).students[0].marks;
      return mark.score === mark.points ? [] : `${sheet.replaceAll("\n", " ")} => ${typed} => ${mark.feedback}`;
    });
  });
  expect(losses).toEqual([]);
});

/** The key's number, typed as the question asks. */
function responseTo(question, { text, right }, hasComma) {
  if (right) return right;
  const [, digits, power = ""] = /^\(?([-\d.]+)(?: ± [\d.]+\)?)?(e\S+)?/.exec(text);
  if (question.type.startsWith("numerical")) return asAsked(new Dec(digits + power), question);
  return (hasComma ? digits.replace(".", ",") : digits) + power;
}

test.each(SYSTEMS)("the key earns every point in %s", (to) => {
  const marked = keyedSheets(300).flatMap(([sheet, key]) => {
    const [question] = exported(sheet, to);
    const hasComma = /decimalMark(?:: |=)"(.)"(?![^]*decimalMark)/.exec(sheet)?.[1] === ",";
    const typed = question.mark && responseTo(question, key, hasComma);
    return question.mark ? { sheet: sheet.replaceAll("\n", " "), typed, share: question.mark(typed) } : [];
  });
  expect(marked.length).toBeGreaterThan(150);
  expect(marked.filter(({ share }) => share !== 1)).toEqual([]);
});
