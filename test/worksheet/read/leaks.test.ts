import { expect, test } from "vitest";
import { block, calcBlock, warningsOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const leaksIn = (sheet) =>
  warningsOf(sheet)
    .map((warning) => /shows (\S+), which/.exec(warning)[1])
    .join();

// The text, its block, the text after it, and the names that are warned of.
test.each(
  table(`
    {{a}} {{b}} {{v}} {{w}} => a = 4.0; b = 3.0; v = a + b; w = a / b       =>       => v
    {{a}} {{b}} {{?v}}      => a = 4.0; b = 3.0; v = a + b                  =>       =>
    {{x}}                   => x = 250. g; y = 2 x; y to kg                 => {{y}} => y
    {{x}}                   => x = 250. g; y = 2 x                          => {{y}} =>
    {{x}} {{z}} {{z}}       => x = 2.5; y = 2 x; z = y + pi; z^2            =>       => z
    {{m}} {{w}}             => m = 2.5 kg; g = 9.8 m/s^2; w = m g; 2 * m      =>       => w
    {{V}} {{m}}             => V = 2.5 mL; d = 2.7 g/mL; m = d V; m / V     =>       =>
    {{V}} {{m}}             => V = 2.5; d = random(2.1, 8.1); m = d V; 2 * V  =>       =>
    {{a}} {{b}}             => a = 2.5; b = a + random(1.1, 2.1); b - a     =>       =>
    {{k}}                   => x = 2.5; k = 2 x; 2 k                        =>       =>
    {{a}} {{?x}} {{y}}      => a = 3.0; solve x + y = a, x - y = 1.0 for x, y =>     => y
  `),
)("%s with %s", (text, code, after, names) => expect(leaksIn(`## A\n${text}${calcBlock(code)}${after}`)).toBe(names));

test("the warning has its line, and suggests a blank", () => {
  expect(warningsOf(`{{a}}${calcBlock("a = 4.0; b = 3.0")}## A\n{{b}}\n{{v}}${calcBlock("v = a + b; 2 a")}`)).toEqual([
    "7: the students' copy shows v, which is computed from a and b; if they are to find it, write {{?v}}",
  ]);
});

test("choices are meant to show computed values", () => {
  expect(
    leaksIn(`## A\n{{x}}${calcBlock("x = 2.0; a = x / 2; b = 2 x")}${block("choices", "- [ ] {{a}}\n- [x] {{b}}")}`),
  ).toBe("");
});

const GAS = block("pick", "| name | formula |\n| methane | CH4 |");

test.each([
  [
    `${GAS}## A\n{{name}} {{?formula}}\n## B\n{{formula}}`,
    "9: the students' copy shows formula, which is the answer to 1",
  ],
  [
    `## A${GAS}{{formula}}${block("answer", "{{name}}")}{{name}}${calcBlock("2")}`,
    "10: the students' copy shows name, which is the answer to 1a",
  ],
  ["## A\nWhich?\n- [ ] red\n- [x] green", "4: students will see this tick; put the choices in a ```choices block"],
])("an answer in another text gets a warning, case %#", (sheet, warning) =>
  expect(warningsOf(sheet)).toEqual([warning]),
);
