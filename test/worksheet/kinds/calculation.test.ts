import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { calcBlock, firstPartsOf } from "../../helpers/sheets.js";

test.each([
  ["x = 3.65; round(x, 2)", "", "**$3.7$**: the next digit is 5, so the 6 rounds up"],
  ["x = 1200; sigfigs(x)", "", "**$2$**: the zeros at the end only hold the place"],
  ["x = 0.0450; x", "", "**$0.0450$**: as it is given, with 3 significant figures"],
  [
    "x = 0.0450; x",
    "form=scientific",
    "**$4.50 \\times 10^{-2}$**: the point moves 2 places to the right; there are still 3 significant figures",
  ],
])("%s %s has a key of one line", (code, settings, line) => {
  expect(renderKey(`## A${calcBlock(code, settings)}`, { format: "md" }).split("## 1. A\n\n")[1]).toBe(`${line}\n`);
});

test("what is rounded after a calculation keeps its steps, and is not limited by itself", () => {
  const [{ reason, solution }] = firstPartsOf(`## A${calcBlock("m = 7.30 g; round(m / 2, 2)")}`);
  expect([reason, solution.steps.length, solution.limitedBy]).toEqual([undefined, 2, []]);
});

test("the box has the answer in the form that is asked for", () => {
  expect(firstPartsOf(`## A${calcBlock("2.0 m * 7.0", "form=scientific")}`)[0].solution.result.text).toBe(
    "1.4 × 10¹ m",
  );
});
