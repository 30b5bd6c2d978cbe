import { expect, test } from "vitest";
import { gradeClass } from "../../../src/worksheet/index.js";
import { block, calcBlock, firstPartsOf, mistakesOf, readable, variantsOf } from "../../helpers/sheets.js";

const CODE = calcBlock("x = 2.0 m; a = 2 x; b = 3 x; c2 = 4 x");
const partsOf = (body) =>
  firstPartsOf(`## A\n${body}`)
    .map(({ id, answer }) => `${id} ${answer}`)
    .join(", ");
const copyOf = (body, questions = true) => readable(firstPartsOf(`## A\n${body}`, { questions })[0].question);

test.each([
  [`{{?a}}${CODE}`, "1 4.0 m"],
  [`{{?b}} and {{ ? a }} and {{?b}}${CODE}`, "1a 6.0 m, 1b 4.0 m"],
  [`${CODE}So $a = {{?a}}$.`, "1 4.0 m"],
  [`| {{?a}} | {{?b}} |\n|-|-|${CODE}Next?${calcBlock("5 x")}`, "1a 4.0 m, 1b 6.0 m, 1c 10. m"],
  [`${CODE}{{?a}}. Why?${block("answer", "so")}`, "1a 4.0 m, 1b so"],
  [`{{?x}} gives {{b}}${CODE}`, "1 2.0 m"],
  [`{{?x}} {{?y}}${calcBlock("solve x + y = 3.0, x - y = 1.0 for x, y")}`, "1a 2.0, 1b 1.0"],
  [`{{[HF]}} {{?[HF]}}${calcBlock("reaction HF <=> H+ + F-; [HF] = 0.100 M; equilibrium 6.8e-4")}`, "1 0.092 M"],
  [`{{?F}}${calcBlock("F = (3.0, 4.0) N * 2")}`, "1 (6.0, 8.0) N"],
])("%j asks for %s", (body, parts) => expect(partsOf(body)).toBe(parts));

test("a value that is asked for is blank wherever it stands, and so is what it only names", () => {
  const body = `{{x}} {{?w}} {{w}} {{a}} {{?b}}${calcBlock("x = 2.0 m; a = 2 x; w = a; b = 3 x")}`;
  expect(copyOf(body)).toBe("2.0 m (a) ___ ___ ___ (b) ___");
  expect(copyOf(body, false)).toBe("2.0 m (a) [4.0 m] 4.0 m 4.0 m (b) [6.0 m]");
});

test("one unknown of a system can be given while the other is asked for", () => {
  expect(copyOf(`{{?x}} {{y}}${calcBlock("solve x + y = 3.0, x - y = 1.0 for x, y")}`)).toBe("___ 1.0");
});

test("a later blank keeps the guard digits of an earlier one, and may follow from the student's own", () => {
  const sheet = `## A\n{{?r}} {{?s}}${calcBlock("r = 1.0 m / 3; s = 300.0 r", "followThrough=true points=2")}`;
  expect(firstPartsOf(sheet).map(({ answer }) => answer)).toEqual(["0.33 m", "1.0e2 m"]);
  const { marks } = gradeClass(sheet, "student,1a,1b\nS1,0.50 m,150 m").students[0];
  expect(marks.map(({ score }) => score)).toEqual([0.8, 2]);
});

test("a blank for a shared value is a part of its problem", () => {
  expect(variantsOf(`${CODE}## A\n{{?a}}`)[0].problems[0].parts[0].answer).toBe("4.0 m");
});

test.each([
  [`## A\n{{?d}}${CODE}`, '2:1: no calc block defines "d"'],
  [`## A\n\${{?R}}$${CODE}`, '2:2: no calc block defines "R"'],
  [`## {{?a}}${CODE}`, "1:4: a blank can stand only in the text of a problem"],
  [`{{?a}}${CODE}## A`, "1:1: a blank can stand only in the text of a problem"],
])("%j is refused", (sheet, mistake) => expect(mistakesOf(sheet)).toEqual([mistake]));
