import { mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fakePdflatex, scratchFolder, sigfloat } from "../helpers/command.js";
import { PNG } from "../helpers/pictures.js";
import { calcBlock } from "../helpers/sheets.js";

const cwd = scratchFolder();
mkdirSync(join(cwd, "unit/figures"), { recursive: true });
for (const name of ["outside.png", "unit/figures/größe.png", "unit/huge.png"]) writeFileSync(join(cwd, name), PNG);
truncateSync(join(cwd, "unit/huge.png"), 10_000_001);
symlinkSync("../outside.png", join(cwd, "unit/link.png"));
symlinkSync("figures/größe.png", join(cwd, "unit/inner.png"));

function key(name, args = ["--format", "html"], env = undefined) {
  writeFileSync(join(cwd, "unit/sheet.md"), `## A\n![words](${name})${calcBlock("2.0 m")}`);
  return sigfloat(["key", "unit/sheet.md", ...args], { cwd, env });
}

test.each(["figures/größe.png", "inner.png"])("%s is read from the sheet's folder", (name) => {
  expect(key(name)).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("data:image/png") });
});

test.each([
  ["outside.png", "there is no such file"],
  ["link.png", "a link that leads out of the sheet's folder"],
  ["figures", "it is not a file"],
  ["huge.png", "larger than 10 MB"],
])("%s is not read", (name, cause) => {
  const { status, stderr, stdout } = key(name);
  expect([status, stdout.includes("<img")]).toEqual([0, false]);
  expect(stderr).toMatch(new RegExp(`^warning: unit/sheet.md:2:1: .*${cause}`));
});

test("pdflatex finds a picture under the name that the LaTeX has", () => {
  const PATH = fakePdflatex(
    String.raw`wc -c < "$(sed -n 's/.*includegraphics[^{]*{\([^}]*\)}.*/\1/p' key.tex)" > key.pdf`,
  );
  expect(Number(key("figures/größe.png", ["--format", "pdf"], { PATH }).stdout)).toBe(PNG.length);
});

test("a file that only names its pictures says which are not beside it", () => {
  expect(key("inner.png", ["-o", "unit/key.tex"]).stderr).toBe("");
  expect(key("inner.png", ["-o", "key.md"]).stderr).toBe(
    "note: key.md needs a copy of each of these beside it: inner.png\n",
  );
  expect(key("figures/größe.png", ["-o", "unit/key.tex"]).stderr).toContain("under the name figures/gr+f6++df+e.png");
});

test("a report has the sheet's pictures", () => {
  key("inner.png");
  writeFileSync(join(cwd, "class.csv"), "student,1\nS1,3 m");
  sigfloat(["grade", "unit/sheet.md", "class.csv", "-o", "report.html"], { cwd });
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toContain("data:image/png");
});
