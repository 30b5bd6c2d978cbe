import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";

/** What is compiled stays here, to be looked at. */
export const OUT = "build/tex";
mkdirSync(OUT, { recursive: true });

export function textOf(pdf, ...flags) {
  return execFileSync("pdftotext", [...flags, pdf, "-"], { encoding: "utf8", maxBuffer: 1e8 }).normalize("NFC");
}

/** Compiles a file in OUT, and returns the log's complaints. */
export function complaintsAbout(name) {
  spawnSync("pdflatex", ["-no-shell-escape", "-interaction=batchmode", `${name}.tex`], { cwd: OUT });
  const log = readFileSync(`${OUT}/${name}.log`, "latin1");
  expect(log).toContain("Output written");
  return log.match(/^(?:! .*\n.*\n.*|Missing character.*|Overfull \\[hv]box.*|.*invalid in math mode.*)/gm) ?? [];
}

/** The text of a worksheet's PDF, line by line, once it has compiled with no complaint. */
export function printed(name, sheet, options = {}) {
  writeFileSync(`${OUT}/${name}.tex`, renderKey(sheet, { format: "tex", ...options }));
  expect(complaintsAbout(name)).toEqual([]);
  return textOf(`${OUT}/${name}.pdf`, "-layout");
}
