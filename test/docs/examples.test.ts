// Runs every example in the README and the manual against its printed result.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { COMMAND, scratchFolder, sigfloat } from "../helpers/command.js";
import { outcome } from "../helpers/outcomes.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const texts = PAGES.map((page) => [page, readFileSync(page, "utf8")]);

function blocksIn(language) {
  return texts.flatMap(([page, text]) =>
    new MarkdownIt()
      .parse(text, {})
      .filter(({ info }) => info.split(" ")[0] === language)
      .map(({ map, content, info }) => [`${page}:${map[0] + 1}`, content, info.split(" ")[1]]),
  );
}

/** The rows of tables whose first columns are Calculation and Result. In place of the first, After gives a statement to run before. */
const calculations = texts.flatMap(([, text]) =>
  [...text.matchAll(/^\| (?:Calculation|After `(.*)`) +\| Result .*\n.*\n((?:\|.*\n)+)/gm)].flatMap(
    ([, before, rows]) =>
      rows
        .trim()
        .split("\n")
        .map((row) => /^\| `(.*?)` +\| `(.*?)`/.exec(row))
        .map(([, calculation, result]) => [before ? `${before}; ${calculation}` : calculation, result]),
  ),
);

const cwd = scratchFolder();
cpSync("examples", join(cwd, "examples"), { recursive: true });
// A block that names a file is there for the commands.
for (const [, content, file] of [...blocksIn("md"), ...blocksIn("csv")])
  if (file) writeFileSync(join(cwd, file), content);
mkdirSync(join(cwd, "bin"));
symlinkSync(COMMAND, join(cwd, "bin/sigfloat"));

test.each(calculations)("%s is %s", (text, result) => expect(outcome(text).replace(/ exact$/, "")).toBe(result));

test.each(blocksIn("console"))("the commands at %s", (_, transcript) => {
  for (const [, command, printed] of transcript.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const env = { ...process.env, PATH: `${join(cwd, "bin")}:${process.env.PATH}` };
    const { stdout, status } = spawnSync("bash", ["-o", "pipefail", "-c", `{ ${command}; } 2>&1`], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect({ stdout, status }, command).toEqual({ stdout: printed, status: /^error:/m.test(printed) ? 1 : 0 });
  }
});

test.each(blocksIn("js"))("the code at %s", (_, code) => {
  const expected = [...code.matchAll(/; \/\/ => (.*)/g)].map(([, result]) => `${result}\n`);
  const program = code.replace(/^(.*); \/\/ => .*/gm, "console.log(String($1));");
  expect(expected.length).toBeGreaterThan(0);
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" })).toBe(
    expected.join(""),
  );
});

test.each(blocksIn("md"))("the worksheet at %s", (_, sheet) =>
  expect(renderKey(sheet, { format: "md" })).toContain("\\boxed"),
);

test("the README's first command prints what it says", () => {
  const [, answer, calculation] = /prints `(.*?)`[^]*?npx sigfloat "(.*)"/.exec(texts[0][1]);
  expect(sigfloat([calculation]).stdout).toBe(`${answer}\n`);
});

test("the first worksheet has the masses and the scores that its page states", () => {
  const page = readFileSync("docs/first-worksheet.md", "utf8");
  const printed = (...args) => sigfloat(args, { cwd }).stdout;
  const found = (text, pattern) => [...text.matchAll(pattern)].map(([, each]) => each);
  expect(found(printed("key", "density.md", "--variants", "2", "--questions"), /stone of \$([\d.]+)/g)).toEqual(
    found(page, /([\d.]+) g in the/g),
  );
  expect(found(printed("grade", "density.md", "class.csv"), /^Student \d,\d,([\d.]+)/gm)).toEqual(
    found(page, /^\| Student \d +\| ([\d.]+)/gm),
  );
});

test("the generated tables are current", () => {
  expect(() => execFileSync(process.execPath, ["scripts/tables.js", "--check"], { stdio: "pipe" })).not.toThrow();
});
