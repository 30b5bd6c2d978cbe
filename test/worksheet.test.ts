import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderKey } from "../src/worksheet/index.js";
import { calcBlock, errorOf } from "./support/helpers.js";

const STORED = readFileSync("test/fixtures/format-1.md", "utf8");
const FORMATS = ["html", "tex", "md", "json"];

const variantsOf = (sheet, options) => JSON.parse(renderKey(sheet, { format: "json", seed: 1, ...options })).variants;
const partsOf = (variant) => variant.problems.flatMap(({ parts }) => parts);
const answersOf = (sheet, options) =>
  variantsOf(sheet, options).map((variant) => partsOf(variant).map(({ answer }) => answer));

describe("variants", () => {
  // Teachers keep seeds. If this fails, change the code and not the test.
  test("a seed's variants never change", () => {
    expect(answersOf(STORED, { seed: 2026, variants: 3 })).toMatchInlineSnapshot(`
      [
        [
          "21.2 Δ°C",
          "18.1 kg",
          "179 N",
        ],
        [
          "4.5 Δ°C",
          "19.7 kg",
          "194 N",
        ],
        [
          "5.5 Δ°C",
          "57.4 kg",
          "559 N",
        ],
      ]
    `);
    expect(answersOf(STORED, { seed: "période 3" })).toMatchInlineSnapshot(`
      [
        [
          "6.0 Δ°C",
          "10.9 kg",
          "107 N",
        ],
      ]
    `);
  });

  test("variant k is the same whatever their number", () => {
    expect(answersOf(STORED, { variants: 9 }).slice(0, 2)).toEqual(answersOf(STORED, { variants: 2 }));
  });

  test("editing, adding or renumbering one problem leaves the others", () => {
    const edited = STORED.replace("## 1. Warming", `## New${calcBlock("random(1.0, 9.0)")}\n## 2. Warming`).replace(
      "n = random(2, 9)",
      "n = random(2, 5) + random(1, 3)",
    );
    expect(answersOf(edited, { variants: 5 }).map((each) => each[1])).toEqual(
      answersOf(STORED, { variants: 5 }).map((each) => each[0]),
    );
  });

  test("requirements hold, and draws cover their range evenly", () => {
    const answers = answersOf(`## A${calcBlock("x = random(1, 6)\nrequire x > 1 and x != 4\nx")}`, {
      variants: 800,
    }).flat();
    const counts = ["1", "2", "3", "4", "5", "6"].map((face) => answers.filter((answer) => answer === face).length);
    expect(counts.map((count) => (count > 160 && count < 240 ? "even" : count))).toEqual([
      0,
      "even",
      "even",
      0,
      "even",
      "even",
    ]);
  });

  test("a seed that is picked is printed, and gives the same key again", () => {
    let seed;
    const key = renderKey(STORED, { format: "md", onSeed: (picked) => (seed = picked) });
    expect(key).toContain(`seed ${seed}`);
    expect(renderKey(STORED, { format: "md", seed })).toBe(key);
  });
});

test("a quantity that the text shows is used as it is shown", () => {
  const block = calcBlock("x = 1.0 m / 3\ny = x * 3");
  expect([answersOf(`## A\n{{x}}${block}`), answersOf(`## A${block}`)].flat(2)).toEqual(["0.99 m", "1.0 m"]);
});

test("so is an answer that a later part shows", () => {
  expect(answersOf(`## A${calcBlock("x = 1.0 m / 3")}Take {{x}}.${calcBlock("x * 3")}`)).toEqual([
    ["0.33 m", "0.99 m"],
  ]);
});

test("a title keeps all of its line, and a problem's number is printed once", () => {
  expect(renderKey(`---\ntitle: Quiz #3: Heat\n---\n## 1. Metal`, { format: "md" })).toMatch(
    /^# Quiz #3: Heat\n[^]*\n## 1. Metal\n/,
  );
});

test("round bounds get their warning when the text shows the drawn value", () => {
  const warnings = [];
  const sheet = `## A\n{{x}}${calcBlock("x = random(400 nm, 700 nm)\nh * c / x to eV")}`;
  renderKey(sheet, { seed: 1, onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("write 400. nm")]);
});

test("a percentage without its unit gets a warning", () => {
  const warnings = [];
  renderKey(`## A${calcBlock("3.4 g / 5.0 g * 100")}`, { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("* 100 %")]);
});

test.each(FORMATS)("the sheet's rounding mode holds as %s", (format) => {
  const key = renderKey(`---\nrounding: half-even\n---\n## A${calcBlock("21.7 °C to K")}`, { format });
  expect([key.includes("294.8"), key.includes("294.9")]).toEqual([true, false]);
});

test("a block overrides the front matter", () => {
  const sheet = `---\nRule: Fewest\nunit-style: fraction\n---\n## A${calcBlock("10.25 m/s - 10.1 m/s")}${calcBlock("10.25 m - 10.1 m", "rule=stepwise")}`;
  expect(partsOf(variantsOf(sheet)[0]).map(({ id, solution }) => `${id} ${solution.result.latex}`)).toEqual([
    String.raw`1a 0.150 \; \mathrm{\frac{m}{s}}`,
    String.raw`1b 0.2 \; \mathrm{m}`,
  ]);
});

test.each(FORMATS)("the students' copy holds no answer as %s", (format) => {
  const sheet = `## A\nDouble {{x}}. <!-- it is 8642.6 -->${calcBlock("x = 4321.3 g\ny = 2 * x\ny")}\nIt is {{y}}, or $y = {{y}}$.`;
  expect(renderKey(sheet, { format })).toContain("8642.6");
  const copy = renderKey(sheet, { format, questions: true });
  expect([copy.includes("4321.3"), copy.includes("8642")]).toEqual([true, false]);
});

test("text stays text", () => {
  const sheet = `## A <i>\n100% & <b> \\input{x} N_2 é Ω costs $5 or $6, and $x^2$.${calcBlock("1")}`;
  expect(renderKey(sheet)).toContain("100% &amp; &lt;b&gt; \\input{x} N_2 é Ω costs $5 or $6, and <span");
  const latex = renderKey(sheet, { format: "tex" });
  expect(latex).toMatch(/^[ -~\n]+$/);
  expect([latex.includes("\\input"), latex.includes("100\\% \\&"), latex.includes("\\(x^2\\)")]).toEqual([
    false,
    true,
    true,
  ]);
});

test("an HTML key needs no other file", () => {
  expect(renderKey(STORED)).not.toMatch(/<script|<link|<img|@import|url\((?!data:)/);
});

test("all of a sheet's mistakes come at once, each in its place", () => {
  const sheet = `---\nrul: fewest\n---\n## Speed\n{{dd}}${calcBlock("d = 2.0 mool\nv = d / 2\nw = 1 m + 1 s")}## Heat${calcBlock("sqrt(-1)")}`;
  const { mistakes } = errorOf(() => renderKey(sheet, { fileName: "quiz.md" }));
  expect(mistakes.map(({ line, problem }) => `${line} ${problem}`)).toEqual([
    "2 undefined",
    "5 problem 1 (Speed)",
    "7 problem 1 (Speed)",
    "9 problem 1 (Speed)",
    "13 problem 2 (Heat)",
  ]);
  expect(mistakes[2].text).toBe(
    'quiz.md:7:9: problem 1 (Speed): unknown unit "mool"; did you mean "mol"?\n  d = 2.0 mool\n          ^^^^',
  );
});

test.each([
  ["no problems", "Just text", /no problems/],
  ["an open block", `## A\n\`\`\`calc\n1\n## B${calcBlock("2")}`, /needs a closing/],
  ["a misspelled block", "## A\n```clac\n1\n```", /did you mean "calc"/],
  ["an open comment", "## A\n<!-- it is 5", /closing -->/],
  ["an empty block", `## A${calcBlock("# nothing")}`, /no statement/],
  ["an impossible requirement", `## A${calcBlock("x = random(1, 2)\nrequire x > 5\nx")}`, /not met in 1000 draws/],
  ["a name with two values", `## A\n{{x}}${calcBlock("x = 1; x = 2; x + 1")}`, /two values/],
  ["a file command in math", "## A\n$\\input{secret}$", /cannot typeset/],
  ["a macro in math", "## A\n$\\def\\a{b}$", /not allowed/],
  ["a letter without a font", "## A\n水", /no font for "水"/],
  ["a bad setting", `## A${calcBlock("1", "tolerance=2")}`, /percentage/],
  [
    "a byte from another encoding",
    Buffer.concat([Buffer.from("## é\n"), Buffer.from([0xb0])]),
    /:2: .*another encoding/,
  ],
  ["a Word file", new Uint8Array([0x50, 0x4b, 3, 4, 20, 0, 6, 7, 8, 9]), /Word or Excel/],
])("%s is an error", (_, sheet, message) =>
  expect(errorOf(() => renderKey(sheet, { format: "tex" })).message).toMatch(message),
);

test("too many variants are a limit", () =>
  expect(errorOf(() => renderKey(STORED, { variants: 10_001 })).code).toBe("limit"));

describe("files as people save them", () => {
  const sheet = STORED.replace("title: Stored sheet", "title: Stored sheet – €");
  const windows = Buffer.from(sheet.replace("Δ", "delta").replace("–", "\x96").replace("€", "\x80"), "latin1");
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${sheet}`)],
    ["UTF-16", Buffer.from(`\ufeff${sheet}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(sheet, "utf16le").swap16()],
    ["Windows-1252", windows],
    ["CRLF", sheet.replaceAll("\n", "\r\n")],
    ["curly quotes", sheet.replace("stepwise", "“stepwise”")],
  ])("%s", (_, saved) => {
    expect(JSON.parse(renderKey(saved, { format: "json" })).title).toBe("Stored sheet – €");
    expect(answersOf(saved)).toEqual(answersOf(sheet));
  });
});
