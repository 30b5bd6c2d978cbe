// Each flag of `export` has a case here that fails if the flag is ignored.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportQuiz } from "../../src/worksheet/index.js";
import { scratchFolder, sigfloat } from "../helpers/command.js";
import { PNG } from "../helpers/pictures.js";
import { calcBlock } from "../helpers/sheets.js";

const cwd = scratchFolder();
const SHEET = `## A\n![a](a.png) {{m}}${calcBlock("m = random(1.000 g, 9.000 g); 2 * m")}`;
writeFileSync(join(cwd, "sheet.md"), SHEET);
writeFileSync(join(cwd, "a.png"), PNG);
writeFileSync(join(cwd, "doubtful.md"), `## A${calcBlock("2.5 Mm * 2")}`);

const run = (line) => sigfloat(["export", ...line.split(" ")], { cwd });
const isExport = (name, options) =>
  readFileSync(join(cwd, name)).equals(exportQuiz(SHEET, { ...options, fileName: "sheet.md", pictures: () => PNG }));

test.each([
  ["--to canvas --seed 7", "a.zip", { to: "canvas", seed: 7 }],
  ["--to moodle --seed 8 --variants 3", "b.xml", { to: "moodle", seed: 8, variants: 3 }],
  ["--to moodle --seed 8 --marking later", "c.xml", { to: "moodle", seed: 8, marking: "later" }],
  ["--to practice --seed 7", "d.html", { to: "practice", seed: 7 }],
  ["--to scorm --seed 7", "e.zip", { to: "scorm", seed: 7 }],
])("export %s writes what the library does", (flags, name, options) => {
  expect(run(`sheet.md ${flags} -o ${name}`).status).toBe(0);
  expect(isExport(name, options)).toBe(true);
});

test("it says what goes unmarked", () => {
  expect(run("sheet.md --to moodle --seed 1 -o f.xml").stderr).toBe(
    "note: sheet.md: Moodle does not mark significant figures in 1\nnote: sheet.md: Moodle accepts only the named unit, and a few like it, in 1\nnote: sheet.md: to have everything marked, export with --marking later\n",
  );
});

test("it warns of a practice page with the sheet's own seed, until --seed gives another", () => {
  writeFileSync(join(cwd, "seeded.md"), `---\nseed: 483920\n---\n${SHEET}`);
  expect(run("seeded.md --to practice -o j.html").stderr).toMatch(/^warning: seeded\.md: .*own seed.*--seed\n$/);
  expect(run("seeded.md --to practice --seed practice -o j.html").stderr).toBe("");
});

test("the way back is told with the seed that was picked", () => {
  const [, seed] = /sigfloat grade sheet\.md responses\.csv --seed (\d+)\n/.exec(
    run("sheet.md --to canvas --marking later -o g.zip").stderr,
  );
  expect(isExport("g.zip", { to: "canvas", marking: "later", seed })).toBe(true);
});

test("a seed with a space is quoted in that advice", () => {
  const flags = ["--to", "moodle", "--marking", "later", "--seed", "a b", "-o", "i.xml"];
  expect(sigfloat(["export", "sheet.md", ...flags], { cwd }).stderr).toContain('responses.csv --seed "a b"\n');
});

test("--strict refuses a doubtful sheet", () => {
  expect(["", " --strict"].map((flag) => run(`doubtful.md --to moodle -o h.xml${flag}`).status)).toEqual([0, 1]);
});

test.each([
  ["sheet.md -o no.zip", "export takes one worksheet, --to and -o"],
  ["sheet.md --to canvas", "export takes one worksheet, --to and -o"],
  ["sheet.md --to blackboard -o no.zip", "canvas"],
  ["sheet.md --to moodle -o no.zip", "must end in .xml"],
  ["sheet.md --to canvas --variants 0 -o no.zip", "--variants takes a whole number"],
])("export %s is a wrong use", (line, message) => {
  const { status, stderr } = run(line);
  expect([status, stderr, existsSync(join(cwd, "no.zip"))]).toEqual([2, expect.stringContaining(message), false]);
});
