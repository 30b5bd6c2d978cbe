import { expect, test } from "vitest";
import { gradeClass } from "../../../src/worksheet/index.js";
import { calcBlock } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const markOf = (sheet, answer, options) => gradeClass(sheet, `student,1\nS1,${answer}`, options).students[0].marks[0];

test.each(
  table(`
    2.50 m to cm                          => refused
    x = 2.50 m; x to cm                   => refused
    x = 2.50 m; y = x to cm; y            => refused
    x = 2.50 m; y = x; y to km to cm      => refused
    2.50 m                                => taken
    x = 2.50 m; x                         => taken
    2 * 1.25 m to cm                      => taken
    x = 2 * 1.25 m; x to cm               => taken
    x = 1.25 m; solve y = 2 * x for y     => taken
  `),
)("for %s, 2.50 m is %s", (code, expected) => {
  expect(markOf(`## A${calcBlock(code)}`, "2.50 m").correct).toBe(expected === "taken");
});

test("the weights of a run come before those of the sheet", () => {
  const sheet = `## A${calcBlock("1.234 g", "weights=1,3,0 points=2")}`;
  expect(markOf(sheet, "1.234")).toMatchObject({ id: "1", answer: "1.234", score: 0.5, points: 2 });
  expect(markOf(sheet, "1.234", { weights: { value: 1, unit: 1, sigFigs: 0 } }).score).toBe(1);
});

test("the sheet's rounding decides what the key rounds to", () => {
  const valueOf = (rounding) => markOf(`## A${calcBlock("2.250 g", `rounding=${rounding}`)}`, "2.2 g").value;
  expect(["half-up", "half-even"].map(valueOf)).toEqual(["wrong", "ok"]);
});

test("what cannot be read earns nothing, even where figures are ignored", () => {
  expect(markOf(`## A${calcBlock("1.5", "sigFigs=ignore")}`, "no idea").score).toBe(0);
});

test("a constant that is only converted must be given in the unit asked for", () => {
  expect(markOf(`## A${calcBlock("c to km/s")}`, "299792458 m/s").unit).toBe("wrong");
});
