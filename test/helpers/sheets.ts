import { readFileSync } from "node:fs";
import { renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "./outcomes.js";

export const FORMATS = ["html", "tex", "md", "json"];

/** A worksheet as it was stored in format version 1. */
export const STORED = readFileSync("test/fixtures/format-1.md", "utf8");

export function calcBlock(code, settings = "") {
  return `\n\`\`\`calc ${settings}\n${code}\n\`\`\`\n`;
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
