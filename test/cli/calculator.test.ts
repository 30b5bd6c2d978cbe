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

test("a reaction prints as text, LaTeX or JSON, and holds for the lines after it", () => {
  const reaction = "reaction H2 + O2 -> H2O";
  expect(sigfloat([], { input: `${reaction}\n4.0 g H2 to g H2O\n` }).stdout).toBe("2 H2 + O2 -> 2 H2O\n36 g\n");
  const latex = String.raw`2\,\mathrm{H_{2}} + \mathrm{O_{2}} \longrightarrow 2\,\mathrm{H_{2}O}`;
  expect(sigfloat(["--latex", reaction]).stdout).toBe(`${latex}\n`);
  expect(JSON.parse(sigfloat(["--json", reaction]).stdout)).toEqual({ text: "2 H2 + O2 -> 2 H2O", latex, notes: [] });
});

test("what follows a reaction that failed is not worked by the one before it", () => {
  const { stdout, stderr } = sigfloat([], {
    input: "r = reaction C + O2 -> CO2\nreaction C + O -> N\n2.0 mol C to mol O2\n",
  });
  expect([stdout, stderr.match(/error/g).length]).toEqual(["", 1]);
});

test("--atomic-weights picks the table", () => {
  expect(sigfloat(["--atomic-weights", "1-place", "molarMass(Cl2)"]).stdout).toBe("71.0 g/mol\n");
});

test("--propagation picks how the parts add up", () => {
  const printed = (...flags) => sigfloat([...flags, "(3.0 ± 0.3) m + (4.0 ± 0.4) m"]).stdout;
  expect([printed(), printed("--propagation", "worst-case")]).toEqual(["(7.0 ± 0.5) m\n", "(7.0 ± 0.7) m\n"]);
});

test.each([
  [[], "(1.5, 2.00e8) m/s^2"],
  [["--unicode"], "(1.5, 2.00 × 10⁸) m/s²"],
  [["--decimal-mark", ","], "(1,5; 2,00e8) m/s^2"],
  [["--latex=slash"], String.raw`(1.5,\; 2.00 \times 10^{8}) \; \mathrm{m / s^{2}}`],
  [["--siunitx"], String.raw`(\num{1.5},\; \num{2.00e8})\,\unit{m.s^{-2}}`],
  [
    ["--explain"],
    "(1.5, 2.00e8) m/s^2\nx: 2 significant figures, unrounded: 1.5 m/s^2\ny: 3 significant figures, unrounded: 2e8 m/s^2",
  ],
])("with %j a vector prints as %s", (flags, expected) => {
  expect(sigfloat([...flags, "(15e-1; 2.00e8) m/s^2"]).stdout).toBe(`${expected}\n`);
});

test("JSON holds each component of a vector, and each unknown of a system", () => {
  const jsonOf = (text) => JSON.parse(sigfloat(["--json", text]).stdout);
  expect(jsonOf("(3.0, 4.0) N").components.map((each) => String(SigFloat.fromJSON(each)))).toEqual(["3.0 N", "4.0 N"]);
  expect(jsonOf("solve x + y = 3, x - y = 1 for x, y")).toMatchObject({
    text: "1",
    unknowns: { x: { text: "2" }, y: { text: "1" } },
  });
});

test("--explain gives the unrounded uncertainty", () => {
  expect(sigfloat(["--explain", "(1.0 ± 0.1) m / 8"]).stdout).toContain("unrounded: 0.125 m ± 0.0125 m\n");
});
