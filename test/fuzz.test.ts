// Any input gives a result or a SigFloatError.
import katex from "katex";
import { expect, test } from "vitest";
import { SigFloat, SigFloatError, evaluate, grade, molarMass, sf } from "../src/index.js";
import { renderKey, workOut } from "../src/worksheet/index.js";
import { calcBlock, seeded } from "./support/helpers.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 4000);
const words = (text) => [...text.split(" "), " ", " ", " "];
const NUMBERS = words(
  "0 1 2 10 0.5 2.50 273.15 0.00 100 1,234 . , e E- x × ^ ** ⁻³ ² - − + 1e9999 1e-9999 9999999999999999999999 ' ½",
);
const UNITS = words(
  "m s kg g °C Δ°C K mol L M h % ° rpm Hz u eV c / * · per ( ) ^-1 ^0.5 ^(1/3) ^999 -2 H2O C Hg square atoms ft in \ud800 constructor",
);
const LANGUAGE = words(
  "x y ΔT = ; \n # to solve for between and require < e pi R sqrt( log( sin( asin( exp( mean( max( round( random( exact( molarMass( √ ( ) ) ,",
);
const FORMULAS = words("H O Ca Tc Xx ( ) [ ] 2 0 12 ₂ + - ^ ²⁻ · . * (aq) ½ 99999999999 h");

function soup(random, pieces) {
  return Array.from({ length: random.whole(1, 10) }, () => random.pick(pieces)).join(random.pick(["", " "]));
}

/** Well-formed input reaches the evaluator, which a soup of pieces seldom does. */
function expression(random, depth) {
  const inner = () => expression(random, depth - 1);
  const unit = () => random.pick(["", "", "", "m", "g", "K", "°C", "Δ°C", "J/(g*K)", "M", "deg", "%"]);
  if (depth === 0)
    return random.pick([
      "x",
      "x",
      "y",
      "R",
      `${random.pick(["0", "0.0", "1", "2", "-3.5", "250", "1e-900", random.number()])} ${unit()}`,
    ]);
  return random.pick([
    () => `${inner()} ${random.pick([..."+-*/"])} ${inner()}`,
    () => `(${inner()}) ${random.pick([..."+-*/^"])} (${inner()})`,
    () => `-(${inner()})`,
    () => `(${inner()} to ${unit() || "1"})`,
    () =>
      `${random.pick(words("sqrt cbrt ln log exp tan acos acosh coth abs measured exact sigfigs").slice(0, -3))}(${inner()})`,
    () => `${random.pick(["mean", "min", "sum", "round", "roundTo", "random"])}(${inner()}, ${inner()})`,
  ])();
}

function program(random) {
  const sides = [expression(random, random.whole(0, 3)), expression(random, random.whole(0, 2))];
  const start = `y = ${expression(random, 0).replace(/^[xy]/, "2.0")}; `;
  return start + random.pick([`x = 1.5; ${sides[0]}`, `x = 1.5; ${sides[0]}`, `solve ${sides.join(" = ")} for x`]);
}

function mutated(random) {
  const json = sf("2.50 J/(g*K)").toJSON();
  const junk = [
    null,
    true,
    -1,
    0.5,
    1e300,
    "",
    "1e99999",
    "NaN",
    "exact",
    "precision",
    [],
    {},
    { m: "2" },
    { "": 1 },
    { m: 1e-9 },
  ];
  return random.pick([
    JSON.stringify(json).slice(0, random.whole(0, 130)),
    { ...json, [random.pick(Object.keys(json))]: random.pick(junk) },
    random.pick(junk),
  ]);
}

function typeset(text) {
  const { steps, result, answer } = workOut(text, {}, { rng: () => 0.5 });
  for (const { latex } of [...steps, result])
    katex.renderToString(latex, { strict: "error", displayMode: true, output: "mathml" });
  return answer;
}

test.each([
  ["numbers", 1, (random) => soup(random, NUMBERS), sf],
  ["units", 1, (random) => `2.0 ${soup(random, UNITS)}`, sf],
  ["the language", 2, (random) => soup(random, [...NUMBERS, ...UNITS, ...LANGUAGE, ...LANGUAGE]), evaluate],
  ["programs and their steps", 1, program, typeset],
  [
    "equations with bounds",
    0.03,
    (random) => `y = 2.0; solve ${expression(random, 2)} = x for x between -2 and 5`,
    typeset,
  ],
  ["formulas", 1, (random) => soup(random, FORMULAS), molarMass],
  ["JSON", 1, mutated, SigFloat.fromJSON],
])("%s", (name, share, generate, run) => {
  const random = seeded(name.length);
  const counts = { results: 0, errors: 0 };
  for (let i = 0; i < RUNS * share; i++) {
    const input = generate(random);
    try {
      expect(run(input).toLatex()).not.toMatch(/NaN|Infinity|undefined/);
      counts.results++;
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError))
        throw new Error(`${JSON.stringify(input)}: ${thrown.stack}`, { cause: thrown });
      counts.errors++;
    }
  }
  expect(Math.min(counts.results, counts.errors)).toBeGreaterThan(0);
});

test("grade never throws on an answer", () => {
  const random = seeded(8);
  for (let i = 0; i < RUNS; i++) {
    const answer = random.pick(["", "2.5 ", "V = "]) + soup(random, [...NUMBERS, ...UNITS]);
    expect(grade(answer, random.pick(["2.5 m", "25 °C", "0.0", 3])).feedback, answer).toMatch(/^[A-Z].*\.$/s);
  }
});

test("worksheets", () => {
  const random = seeded(9);
  const pieces = [
    ...words("\n \n\n ## # --- $ $$ {{ }} {{x}} {{R}} ``` ` * - | \\ <!-- --> [a](b) rule: é"),
    "\n## A\n",
    calcBlock("x = 2.0 m"),
    calcBlock("x +"),
    calcBlock("require 1 > 2"),
    calcBlock(""),
  ];
  let rendered = 0;
  for (let i = 0; i < RUNS / 4; i++) {
    const sheet = `${soup(random, pieces)}\n## B\n${soup(random, pieces)}`;
    try {
      expect(renderKey(sheet, { format: random.pick(["tex", "md", "json", "html"]) })).not.toMatch(/\ufdd0|>undefined/);
      rendered++;
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError))
        throw new Error(`${JSON.stringify(sheet)}: ${thrown.stack}`, { cause: thrown });
    }
  }
  expect(rendered).toBeGreaterThan(0);
});
