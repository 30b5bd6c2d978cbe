import { expect, test } from "vitest";
import { calcBlock, partsOf, variantsOf } from "../../helpers/sheets.js";

/** The working of each part, on one line. */
const workingOf = (sheet) =>
  partsOf(variantsOf(`## A\n${sheet}`)[0]).map(({ solution }) =>
    solution.steps.map(({ text }) => text.replace(/\s+/g, " ")).join("; "),
  );
const STEP_ON_THE_WAY = calcBlock("x = 2.0; y = 3 * x; 5 * y");

test.each([
  ["a step on the way is worked out", STEP_ON_THE_WAY, ["x = 2.0; y = 3 x = 3 × 2.0 = 6.0; 5 y = 5 × 6.0 = 30."]],
  ["a step that the text shows is a given", `{{y}}${STEP_ON_THE_WAY}`, ["y = 6.0; 5 y = 5 × 6.0 = 30."]],
  ["a drawn step is a given", calcBlock("x = 2 * random(2.0, 2.0); 5 * x"), ["x = 4.0; 5 x = 5 × 4.0 = 20."]],
  ["a drawn answer is worked out", calcBlock("2 * random(2.0, 2.0)"), ["2 × 2.0 = 4.0"]],
  ["a given that nothing uses is left out", calcBlock("x = 2.0; u = 7.0; 5 * x"), ["x = 2.0; 5 x = 5 × 2.0 = 10."]],
  [
    "a result that nothing uses stands beside the answer",
    calcBlock("x = 2.0; y = 3 * x; 5 * x"),
    ["x = 2.0; y = 3 x = 3 × 2.0 = 6.0; 5 x = 5 × 2.0 = 10."],
  ],
  [
    "a result stands in the part that needs it",
    calcBlock("x = 2.0; y = 3 * x; 5 * x") + calcBlock("2 * y"),
    ["x = 2.0; 5 x = 5 × 2.0 = 10.", "y = 3 x = 3 × 2.0 = 6.0; 2 y = 2 × 6.0 = 12"],
  ],
])("%s", (_, sheet, working) => expect(workingOf(sheet)).toEqual(working));
