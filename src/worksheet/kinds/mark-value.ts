// Marks a value that a student typed.
import { type Specification, type Weights, asksForDigits, scoreOf, specify } from "../../grading/specification.js";
import { type OwnResults, verdictOn } from "../../grading/verdict-on.js";
import type { Demands, Verdict } from "../../grading/verdict.js";
import type { Entry } from "../../steps/entry.js";
import type { Settings } from "../settings.js";
import type { Marker, Response, Scene } from "./kind.js";

export const STORED_NUMBER = "A spreadsheet stored this as a number, so its figures were not marked.";

/** How Excel shows a number that was typed with a power of ten, whatever figures it had. */
const SHOWN_TO_THREE_FIGURES = /^-?\d[.,]\d\dE/;

export function specificationOf(
  key: Entry,
  settings: Settings,
  { sheetSettings }: Scene,
  weights?: Weights,
): Specification {
  const { sigFigs, unit, form, answerZeros, rounding, points } = settings;
  // The tolerance of a whole sheet is not meant for a question on rounding.
  const tolerance =
    settings.tolerance === sheetSettings.tolerance && asksForDigits(key) ? undefined : settings.tolerance;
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

/** Where only the key's own digits will do, a value that is otherwise right was well calculated. */
function withAdviceOnRounding(verdict: Verdict, response: Response, specification: Specification): Verdict {
  const { demands } = specification;
  if (verdict.value !== "wrong" || verdict.unit !== "ok" || demands.tolerance?.digits !== 0) return verdict;
  const lenient = { ...specification, demands: { ...demands, tolerance: undefined } };
  const isNear = asksForDigits(specification.key) || verdictOnResponse(response, lenient, undefined).value === "ok";
  return isNear
    ? { ...verdict, slip: undefined, feedback: "Check which digits are significant, and how to round them." }
    : verdict;
}

export function valueMarker(specification: Specification): Marker {
  return {
    specification,
    mark: (response, own) => {
      const verdict = withAdviceOnRounding(verdictOnResponse(response, specification, own), response, specification);
      return { ...verdict, score: scoreOf(verdict, specification) };
    },
  };
}
