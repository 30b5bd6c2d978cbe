import { readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { completions } from "../src/cli/repl.js";
import { SigFloat } from "../src/index.js";
import { calcBlock, scratchFolder, sigfloat } from "./support/helpers.js";

test.each([
  [["2.0", "m", "*", "3"], "6.0 m\n"],
  [["-log(3.2e-4)"], "3.49\n"],
  [["-5.0", "°C", "to", "K"], "268.2 K\n"],
  [["--latex", "2.0 m/s"], "2.0 \\; \\mathrm{m \\cdot s^{-1}}\n"],
  [["-2.0 m/s", "--latex=slash"], "-2.0 \\; \\mathrm{m / s}\n"],
  [["--rounding", "half-even", "21.7 °C to K"], "294.8 K\n"],
  [["--trailing-zeros=significant", "--unicode", "2000000 g"], "2.000000 × 10⁶ g\n"],
  [["--explain", "1.0 g / 3"], "0.33 g\n2 significant figures\nunrounded: 0.333333333333333 g\n"],
  [["--version"], `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`],
])("%j", (args, stdout) => expect(sigfloat(args)).toMatchObject({ status: 0, stdout, stderr: "" }));

test("an error is underlined, with no stack", () => {
  const stderr = 'error: unknown unit "mool"; did you mean "mol"?\n  2.0 mool * 3\n      ^^^^\n';
  expect(sigfloat(["2.0 mool * 3"])).toMatchObject({ status: 1, stdout: "", stderr });
});

test.each([
  ["--latx", "1"],
  ["--rule", "best", "1"],
  ["--json=yes", "1"],
  ["key"],
  ["key", "a.md", "-o", "a.docx"],
  ["key", "a.md", "--variants", "0"],
  ["grade", "a", "b", "--weights", "1,2"],
])("%s %s is wrong usage", (...args) =>
  expect(sigfloat(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--help") }),
);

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

test("constants and units can be searched", () => {
  expect(sigfloat(["constants", "avogadro"]).stdout).toMatch(/N_A +Avogadro constant +6.02214076e23 mol\^-1 +exact/);
  expect(sigfloat(["units", "pressure"]).stdout).toMatch(/atm +atmosphere +pressure +101325 Pa/);
  expect(sigfloat(["units", "mool"])).toMatchObject({ status: 1, stderr: expect.stringContaining('"mol"') });
});

test("the calculator completes variables, functions and units", () => {
  expect(completions("2 * mol", ["moles_in"])).toEqual([
    ["moles_in", "molarMass(", "mol", "mole", "molar", "molal"],
    "mol",
  ]);
});

describe("files", () => {
  const cwd = scratchFolder();
  const contents = (name) => readFileSync(join(cwd, name), "utf8");
  const good = `## A${calcBlock("2.0 m")}`;
  writeFileSync(join(cwd, "good.md"), good);
  writeFileSync(join(cwd, "late.md"), `## A${calcBlock("1 / random(0, 20)")}`);
  writeFileSync(join(cwd, "class.csv"), "student,1\nS1,2.0 m\n");

  test("a run that fails late leaves the old output, and no litter", () => {
    writeFileSync(join(cwd, "old.tex"), "old");
    const before = readdirSync(cwd);
    expect(sigfloat(["key", "late.md", "-o", "old.tex", "--variants", "500", "--seed", "1"], { cwd }).stderr).toMatch(
      /late.md:3:1: problem 1 \(A\): cannot divide by zero \(in variant/,
    );
    expect([contents("old.tex"), readdirSync(cwd)]).toEqual(["old", before]);
  });

  test("no run overwrites its input, by any name", () => {
    symlinkSync("good.md", join(cwd, "link.md"));
    for (const args of [
      ["key", "good.md", "-o", "./good.md"],
      ["key", "good.md", "-o", "link.md"],
      ["grade", "good.md", "class.csv", "-o", "class.csv"],
    ]) {
      expect(sigfloat(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("would overwrite") });
    }
    expect(contents("good.md")).toBe(good);
  });

  test("without pdflatex, it says what to install", () => {
    const { status, stderr } = sigfloat(["key", "good.md", "-o", "key.pdf"], { cwd, env: { PATH: cwd } });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/install TeX Live.*HTML/)]);
  });

  test.each([
    [["key", "missing.md"], "error: cannot read missing.md: there is no such file or folder\n"],
    [
      ["key", "good.md", "-o", "nowhere/key.html"],
      "error: cannot write nowhere/key.html: there is no such file or folder\n",
    ],
  ])("%j names the cause", (args, stderr) => expect(sigfloat(args, { cwd })).toMatchObject({ status: 1, stderr }));

  test("a class is graded to a file", () => {
    expect(sigfloat(["grade", "good.md", "class.csv", "-o", "marks.csv"], { cwd }).status).toBe(0);
    expect(contents("marks.csv").split("\n")[1]).toBe("S1,1,1,1,2.0 m,correct,1,Correct.,");
  });
});
