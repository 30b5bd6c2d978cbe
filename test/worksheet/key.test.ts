import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { gradeClass, renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { expectNoCrash, oneOf, soup, text } from "../helpers/properties.js";
import { FORMATS, STORED, block, calcBlock, warningsOf } from "../helpers/sheets.js";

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

test.each([
  [{ variants: 10_001 }, "limit", "the number of variants"],
  [{ format: "doc" }, "domain", "format must be"],
])("%j is refused", (options, code, cause) => {
  expect(errorOf(() => renderKey(STORED, options))).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test("each note is given once, whatever the number of variants", () => {
  const sheet = `## A${calcBlock("1200 g * 1.234")}## B${calcBlock("300 g * 1.234")}`;
  expect(warningsOf(sheet, { variants: 3 })).toEqual([
    expect.stringMatching(/^3: 1200 g has 2/),
    expect.stringMatching(/^7: 300 g has 1/),
  ]);
});

test("a change to kelvin needs no warning, since the key shows it", () => {
  expect(warningsOf(`## A${calcBlock("P = 1.00 atm; T = 25.0 °C; R * T / P")}`)).toEqual([]);
});

test("a seed is picked only for random values that have none, and has six digits", () => {
  const picked = (sheet, seed = undefined) => {
    const seeds = [];
    renderKey(sheet, { format: "json", seed, onSeed: (each) => seeds.push(each) });
    return seeds;
  };
  const random = vi.spyOn(Math, "random").mockReturnValue(0.5);
  const seeds = [picked(STORED), picked(STORED, 1), picked("## A")];
  random.mockRestore();
  expect(seeds).toEqual([["550000"], [], []]);
});

test("any sheet gives a key or an error", () => {
  const blocks = ["x = 2.0 m", "x +", "require 1 > 2", ""].map((code) => calcBlock(code));
  const marks = "\n \n\n ## # --- $ $$ {{ }} {{x}} {{R}} ``` ` * - | > \\ <!-- --> [a](b) [a]( ) rule: é".split(" ");
  const others = [
    block("choices", "- [x] {{x}}\n- [ ] {{w}}", "shuffle=true"),
    block("answer", "{{w}}"),
    block("written", "{{x}}"),
    block("drill", "round(x, 1)\n2 + 3.0"),
    block("pick", "| w | x |\n| CO2 | 3.0 m |\n| *a* | 0 m |"),
    calcBlock("x = 2.0 g {{w}}; y = 2 * x", "choices=3"),
    ..."{{?x}} {{?y}} {{?w}} ![ ](a.png) ~ ^ <sub> </sub> \\newpage".split(" "),
  ];
  const stretch = soup([...marks, "\n## A\n", ...blocks, ...others]);
  expectNoCrash(
    fc.tuple(text`${stretch}\n## B\n${stretch}`, oneOf(FORMATS)),
    ([sheet, format]) => expect(renderKey(sheet, { format })).not.toMatch(/\ufdd0|%EF%B7%90|>undefined/),
    2000,
  );
});

test("a sheet's remarks have the level of their notes, and grading repeats only the warnings", () => {
  const sheet = `## A${calcBlock("m = 2.0 kg\n250 m * 2")}`;
  const levelsOf = (run) => {
    const levels = [];
    run({ onWarning: ({ level, line }) => levels.push(`${level} ${line}`) });
    return levels;
  };
  expect(levelsOf((options) => renderKey(sheet, options))).toEqual(["warning 4", "info 4"]);
  expect(levelsOf((options) => gradeClass(sheet, "student,1\nS1,500 m", options))).toEqual(["warning 4"]);
});

test("a key shows the reading that was taken", () => {
  const key = renderKey(`## A${calcBlock("v = 5.00 m/s\nd = 0.250 m\nv^2/(2 d)")}`, { format: "md" });
  expect(key).toContain("\\frac{v^{2}}{2 d}");
  expect(key).toMatch(/d = 0\.250/);
});

test("the first variant can be chosen, and is the same as among all", () => {
  const sheet = "## A\n```calc\nx = random(1.00 m, 9.00 m); 2 * x\n```";
  const variantsIn = (options) => JSON.parse(renderKey(sheet, { format: "json", seed: 7, ...options })).variants;
  expect(variantsIn({ firstVariant: 3, variants: 2 })).toEqual(variantsIn({ variants: 4 }).slice(2));
  expect(renderKey(sheet, { format: "md", seed: 7, firstVariant: 17 })).toContain("variant 17, seed 7");
  for (const firstVariant of [0, 1.5, 10_000])
    expect(() => variantsIn({ firstVariant, variants: 2 })).toThrow("first variant");
});
