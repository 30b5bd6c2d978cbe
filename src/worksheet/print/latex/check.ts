// Finds what HTML can print and a PDF cannot.
import { checkFormula } from "../../math/formula.js";
import type { Excerpt } from "../../read/outline.js";
import type { Prose } from "../../read/prose.js";
import type { Mistakes, Reporter } from "../../remarks.js";
import { type Sheet, proseOf } from "../../sheet.js";
import { translateMath } from "./math/translate.js";
import { fontComplaint, unprintable } from "./text.js";

const ADVICE = "replace it, or write HTML and print that";

/** A character without a font would be silently lost from the page. */
function checkCharacters({ text, offset }: Excerpt, reporter: Reporter): void {
  const [missing] = unprintable(text);
  if (!missing) return;
  const start = offset + missing.at;
  reporter.error("domain", `${fontComplaint(missing.character)}; ${ADVICE}`, {
    start,
    end: start + missing.character.length,
  });
}

function checkProse({ excerpt, formulas }: Prose, reporter: Reporter): void {
  checkCharacters(excerpt, reporter);
  for (const formula of formulas)
    checkFormula(formula, translateMath, (reason) => `a PDF cannot print this math: ${reason}; ${ADVICE}`, reporter);
}

export function checkPrintable({ source, settings, preamble, problems }: Sheet, mistakes: Mistakes): void {
  for (const text of [settings.title, settings.subtitle, settings.author, settings.date]) {
    if (text) checkCharacters({ text, offset: Math.max(0, source.text.indexOf(text)) }, mistakes.about(undefined));
  }
  for (const problem of [preamble, ...problems]) {
    for (const prose of proseOf(problem)) checkProse(prose, mistakes.about(problem.description));
  }
}
