// Marks one answer of one student.
import { type Specification, type Weights, asksForDigits, scoreOf, specify } from "../../grading/specification.js";
import { type OwnResults, verdictOn } from "../../grading/verdict-on.js";
import type { Demands, Verdict } from "../../grading/verdict.js";
import type { Entry } from "../../steps/entry.js";
import type { Part, Sheet } from "../sheet.js";

/** One graded answer. */
export interface Mark extends Verdict {
  /** `2` or `3a`. */
  readonly id: string;
  /** As the student wrote it. */
  readonly answer: string;
  readonly score: number;
  readonly points: number;
}

/** One cell of the class's file. */
export interface Response {
  readonly text: string;
  readonly decimalMark: "." | ",";
  /** Whether a spreadsheet held it as a number, and so may have changed its figures. */
  readonly isStoredNumber: boolean;
}

export const STORED_NUMBER = "A spreadsheet stored this as a number, so its figures were not marked.";

/** How Excel shows a number that was typed with a power of ten, whatever figures it had. */
const SHOWN_TO_THREE_FIGURES = /^-?\d[.,]\d\dE/;

/** `weights` are those of one run, which come before the sheet's. */
export function specificationOf(part: Part, key: Entry, sheet: Sheet, weights?: Weights): Specification {
  const { settings } = part;
  const { sigFigs, unit, form, answerZeros, rounding, points } = settings;
  // The tolerance of a whole sheet is not meant for a question on rounding.
  const tolerance =
    settings.tolerance === sheet.settings.tolerance && asksForDigits(key) ? undefined : settings.tolerance;
  return specify(key, {
    tolerance,
    sigFigs,
    unit,
    form,
    rounding,
    trailingZeros: answerZeros,
    points,
    weights: weights ?? settings.weights,
  });
}

function verdictOnResponse(response: Response, specification: Specification, own: OwnResults | undefined): Verdict {
  const { text, decimalMark, isStoredNumber } = response;
  const under = (changes: Demands): Verdict =>
    verdictOn(text, { ...specification, demands: { ...specification.demands, decimalMark, ...changes } }, own);
  if (!isStoredNumber) return under({});
  // Zeros that were dropped cannot bring a number nearer, so one that is only right as a rounding had too few figures.
  const lenient = under({ sigFigs: "ignore", form: undefined });
  const rounding =
    lenient.value === "ok"
      ? lenient
      : under({ form: undefined, ...(SHOWN_TO_THREE_FIGURES.test(text) && { sigFigs: {} }) });
  if (rounding.value !== "ok") return lenient;
  return rounding.sigFigs === "ok" ? { ...rounding, review: rounding.review ?? STORED_NUMBER } : rounding;
}

/** `own` is given only where an answer may follow from the student's earlier ones. */
export function mark(response: Response, { id }: Part, specification: Specification, own?: OwnResults): Mark {
  const verdict = verdictOnResponse(response, specification, own);
  return {
    id,
    answer: response.text,
    ...verdict,
    score: scoreOf(verdict, specification),
    points: specification.points,
  };
}
