import { spawnSync } from "node:child_process";
import { linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND, scratchFolder } from "../helpers/command.js";
import { PNG } from "../helpers/pictures.js";
import { block, calcBlock } from "../helpers/sheets.js";

const FILES = {
  "in.md": `## A\n![ramp](ramp.png) ![](<sub/a b.png>)${calcBlock("2.0 m")}Why?${block("written", "![](sub/for%20key.png)")}`,
  "sub/sheet.md": `## A\n![](a%20b.png)${calcBlock("2.0 m")}`,
  "class.csv": "student,1a\nS1,2.0 m\n",
  "sums.txt": "1.0 + 2.0\n",
  "ramp.png": PNG,
  "sub/a b.png": PNG,
  "sub/for key.png": PNG,
};

describe.runIf(process.platform !== "win32")("a command", () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "sub"));
  for (const [name, contents] of Object.entries(FILES)) writeFileSync(join(cwd, name), contents);
  symlinkSync("in.md", join(cwd, "link.md"));
  linkSync(join(cwd, "in.md"), join(cwd, "hard.html"));
  for (const name of ["picture.csv", "picture.zip"]) symlinkSync("ramp.png", join(cwd, name));
  const shell = (line) => spawnSync("sh", ["-c", line.replace("sigfloat", `"${COMMAND}"`)], { cwd, encoding: "utf8" });
  const changed = () =>
    Object.keys(FILES).filter((name) => !readFileSync(join(cwd, name)).equals(Buffer.from(FILES[name])));

  test.each([
    "sigfloat key in.md -o ./in.md",
    "sigfloat key in.md --output=link.md",
    "sigfloat key link.md -o hard.html",
    "sigfloat key - -o in.md < in.md",
    "sigfloat key /dev/stdin -o link.md < in.md",
    "cat in.md | sigfloat key - -o in.md",
    "sigfloat key in.md >> in.md",
    "sigfloat key in.md --format html -o ramp.png",
    "sigfloat key - --format md -o 'sub/a b.png' < in.md",
    "sigfloat key sub/sheet.md --answers --format md -o 'sub/a b.png'",
    "sigfloat key in.md --questions --format md -o 'sub/for key.png'",
    "sigfloat grade in.md class.csv -o class.csv",
    "sigfloat grade in.md - -o class.csv < class.csv",
    "sigfloat grade - class.csv -o hard.html < in.md",
    "cat class.csv | sigfloat grade in.md - -o class.csv",
    "sigfloat grade in.md class.csv >> class.csv",
    "sigfloat grade in.md class.csv -o picture.csv",
    "sigfloat export - --to practice -o hard.html < in.md",
    "sigfloat export in.md --to canvas -o picture.zip",
    "sigfloat < sums.txt >> sums.txt",
  ])("refuses %s", (line) => {
    expect(shell(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(/would overwrite|is an input/) });
    expect(changed()).toEqual([]);
  });

  test.each([
    "sigfloat key - -o key.md < in.md",
    "cat in.md | sigfloat key - -o key.md",
    "sigfloat grade in.md - < class.csv > marks.csv",
    "sigfloat key in.md --format md -o /dev/null < /dev/null",
  ])("allows %s", (line) => expect([shell(line).status, changed()]).toEqual([0, []]));

  test("cannot read both of its files from standard input", () => {
    expect(shell("sigfloat grade - - < in.md")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("only one"),
    });
  });
});
