import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { answersOf, calcBlock, partsOf, variantsOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
    v => v = (1.0, 2.0) m / 3; exact(3 v)                              => (1, 2) m      => (0.99, 2.01) m
    w => w = 10. N / 3 at 0°; exact(3 w)                               => (10, 0) N     => (9.9, 0) N
    x => x = 12.34 ± 0.2 m; exact(x)                                   => 12.34 m       => 12.3 m
    x => x = 12.3 m ± 2 %; 7 x                                         => (86.1 ± 1.7) m => (86.1 ± 1.7) m
    z => x = 12.3 m ± 1 %; z = 2 x; 7 z                                => (172.2 ± 1.7) m => (172.2 ± 1.4) m
    x => solve 3 x = 1.0, 3 y = 2.0 for x, y; exact(3 x + 3 y)         => 3             => 2.99
    y => solve 3 x = 1.0, 3 y = 2.0 for x, y; exact(3 x + 3 y)         => 3             => 3.01
  `),
)("where the text shows %s, it is used as printed in %s", (name, code, usual, shown) => {
  const answers = ["", `{{${name}}}`].map((text) => answersOf(`## A\n${text}${calcBlock(code)}`)[0][0]);
  expect(answers).toEqual([usual, shown]);
});

test("a size and a direction show as they were typed", () => {
  const [{ question, answer }] = partsOf(variantsOf(`## A\n{{F}}${calcBlock("F = 5.0 N at 30.0°")}`)[0]);
  expect([question, answer]).toEqual([String.raw`$5.0 \; \mathrm{N} \textrm{ at } {30.0{}^{\circ}}$`, "(4.3, 2.5) N"]);
});

test("a shared measurement stays one source", () => {
  const sheet = `{{x}}${calcBlock("x = 2.0 ± 0.1 m; y = 2 x")}## A\n{{x}}${calcBlock("y - 2 x")}`;
  expect(answersOf(sheet)).toEqual([["0.0 m"]]);
});

test("the students' copy shows no unknown of a system that is an answer", () => {
  const sheet = `## A\n{{x}} {{y}}${calcBlock("solve x + y = 987, x - y = 123 for x, y")}`;
  const printed = (questions) => renderKey(sheet, { format: "md", questions }).match(/555|432/g);
  expect([printed(true), new Set(printed(false)).size]).toEqual([null, 2]);
});

test("a percentage of uncertainty shows as it was typed", () => {
  const [{ question, solution }] = partsOf(variantsOf(`## A\n{{x}}${calcBlock("x = 12.34 m ± 5 %; 2 x")}`)[0]);
  expect(question).toBe(String.raw`$12.34 \; \mathrm{m} \pm 5 \; \mathrm{\%}$`);
  expect(solution.steps[0].text).toBe("x = 12.34 m ± 5 %");
});
