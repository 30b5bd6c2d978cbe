// Finds what HTML can print and a PDF cannot.
import { checkFormula } from "../../math/formula.js";
import { type Excerpt, blanked } from "../../read/excerpt.js";
import { type Prose, formulasIn } from "../../read/prose.js";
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

/** The name of a picture's file is not printed. */
function withoutFileNames({ text, offset }: Excerpt): Excerpt {
  return { text: text.replace(/(?<=!\[[^\n]{1,1000}\])\([^)\n]*/g, blanked), offset };
}

function checkProse(prose: Prose, reporter: Reporter): void {
  for (const excerpt of prose.excerpts) checkCharacters(withoutFileNames(excerpt), reporter);
  for (const formula of formulasIn(prose))
    checkFormula(formula, translateMath, (reason) => `a PDF cannot print this math: ${reason}; ${ADVICE}`, reporter);
}

export function checkPrintable({ source, settings, preamble, problems }: Sheet, mistakes: Mistakes): void {
  for (const text of [settings.title, settings.subtitle, settings.author, settings.date, ...(settings.fields ?? [])]) {
    if (text) checkCharacters({ text, offset: Math.max(0, source.text.indexOf(text)) }, mistakes.about(undefined));
  }
  for (const problem of [preamble, ...problems]) {
    for (const prose of proseOf(problem)) checkProse(prose, mistakes.about(problem.description));
  }
}
