import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder, sigfloat } from "../helpers/command.js";
import { calcBlock } from "../helpers/sheets.js";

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
