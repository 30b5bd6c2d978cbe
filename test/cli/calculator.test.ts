import { expect, test } from "vitest";
import { SigFloat } from "../../src/index.js";
import { sigfloat } from "../helpers/command.js";

test("JSON holds the answer, its notes and all that restores it", () => {
  const printed = JSON.parse(sigfloat(["--json", "250 mL * 1.26 g/mL"]).stdout);
  expect(printed).toMatchObject({ text: "320 g", sigFigs: 2, exact: false, notes: [{ code: "trailing-zeros" }] });
  expect(SigFloat.fromJSON(printed).value.toString()).toBe("315");
});

test("lines on standard input share variables, and a mistake spoils only what depends on it", () => {
  const { status, stdout, stderr } = sigfloat([], {
    input: "\ufeffx = 2.0 m\r\nx * 2\nans * 2\nR = 1 mool\nR * 2\nx / 2\n",
  });
  expect([status, stdout, stderr.match(/error.*/g)]).toEqual([
    1,
    "4.0 m\n8.0 m\n1.0 m\n",
    ['error: line 4: unknown unit "mool"; did you mean "mol"?'],
  ]);
});

test("a warning is told from a note, and --strict makes it an error", () => {
  const text = "m = 2.0 kg; 2.5 m * 250";
  const labelsOf = ({ status, stderr }) => [status, ...stderr.match(/^\w+(?=:)/gm)];
  expect(labelsOf(sigfloat(["m = 2.0 kg; 250 m * 2"]))).toEqual([0, "warning", "note"]);
  expect(labelsOf(sigfloat(["--strict", text]))).toEqual([1, "error"]);
});
