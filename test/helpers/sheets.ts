import { readFileSync } from "node:fs";
import { gradeClass, renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "./outcomes.js";

export const FORMATS = ["html", "tex", "md", "json"];

/** A worksheet as it was stored in format version 1. */
export const STORED = readFileSync("test/fixtures/format-1.md", "utf8");

export function block(kind, body, settings = "") {
  return `\n\`\`\`${kind} ${settings}\n${body}\n\`\`\`\n`;
}

export function calcBlock(code, settings = "") {
  return block("calc", code, settings);
}

/** A sheet of one problem, under this front matter. */
export function withFront(front, code = "1") {
  return `---\n${front}\n---\n## A${calcBlock(code)}`;
}

export function variantsOf(sheet, options = {}) {
  return JSON.parse(renderKey(sheet, { format: "json", seed: 1, ...options })).variants;
}

export function partsOf(variant) {
  return variant.problems.flatMap(({ parts }) => parts);
}

export function answersOf(sheet, options = {}) {
  return variantsOf(sheet, options).map((variant) => partsOf(variant).map(({ answer }) => answer));
}

/** Each warning as "line: message". */
export function warningsOf(sheet, options = {}) {
  const warnings = [];
  const onWarning = ({ line, message }) => warnings.push(`${line}: ${message}`);
  renderKey(sheet, { format: "json", seed: 1, ...options, onWarning });
  return warnings;
}

/** Each mistake as "line:column: message". */
export function mistakesOf(sheet, options = {}) {
  const { mistakes } = errorOf(() => renderKey(sheet, { format: "json", seed: 1, ...options }));
  return mistakes.map(({ line, column, message }) => `${line}:${column}: ${message}`);
}

/** The parts of the first variant. */
export function firstPartsOf(sheet, options = {}) {
  return partsOf(variantsOf(sheet, options)[0]);
}

/** The mark of one answer to the part `id`. */
export function markOf(sheet, answer, id = "1") {
  return gradeClass(sheet, `student,${id}\nS1,"${answer.replaceAll('"', '""')}"`, { seed: 1 }).students[0].marks[0];
}

/** A text with its math as plain as it can be, for tables of cases. */
export function readable(markdown) {
  return markdown
    .replace(/\\underline\{\\qquad[^}]*\}(?:\\vphantom\{\\Big\|\})?/g, "___")
    .replace(/\\boxed\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g, "[$1]")
    .replace(/\{\}\^\{\\circ\}/g, "°")
    .replace(
      /\\(times|div|pm|cdot|ldots)/g,
      (_, name) => ({ times: "×", div: "÷", pm: "±", cdot: "·", ldots: "…" })[name],
    )
    .replace(/\\[;, ]/g, " ")
    .replace(/\\(?:mathrm|text[a-z]*|underline)|[${}]/g, "")
    .replace(/ +/g, " ")
    .trim();
}

const AFTER_A_HEADING = [
  `below${calcBlock("2.0 m * 3.0")}`,
  "- below\n- more",
  "![](tall.png) below",
  `| a |\n|---|\n${"| below |\n".repeat(25)}`,
  `below${block("written", "So.")}`,
  "### Heading two\nbelow",
];

/** Each sort of start of a problem, at each height near the foot of a page. */
export const AT_THE_FOOT = AFTER_A_HEADING.flatMap((start) =>
  Array.from({ length: 14 }, (_, i) => `## Filler\n${"line\n\n".repeat(20 + i)}## Heading\n${start}\n\n\\newpage\n`),
).join("");
