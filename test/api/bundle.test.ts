import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

test.each([
  ['import { sf } from "sigfloat"; console.log(String(sf("9.0 m^2").sqrt()))', "3.0 m", false],
  ['import { evaluate } from "sigfloat"; console.log(String(evaluate("2.0 mol * R")))', "17 J/K", true],
])("a bundle of %s prints %s, and has the language: %s", (contents, printed, hasLanguage) => {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    logLevel: "error",
  });
  const [{ text }] = outputFiles;
  expect(execFileSync(process.execPath, { input: text, encoding: "utf8" })).toBe(`${printed}\n`);
  expect(text.includes("function runProgram")).toBe(hasLanguage);
});
