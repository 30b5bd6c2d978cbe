// Marks a value that a student typed.
import { digitsOf, marksOf } from "../../format/layout.js";
import { layOutQuantity } from "../../format/text.js";
import { type Specification, type Weights, asksForDigits, scoreOf, specify } from "../../grading/specification.js";
import { type OwnResults, verdictOn } from "../../grading/verdict-on.js";
import type { Demands, Verdict } from "../../grading/verdict.js";
import { quantitiesOf } from "../../language/evaluate/value.js";
import { asPrinted } from "../../number/measure.js";
import type { Quantity } from "../../quantity/quantity.js";
import type { Entry } from "../../steps/entry.js";
import { type Settings, styleOf } from "../settings.js";
import type { Marker, Response, Scene } from "./kind.js";

export const STORED_NUMBER = "A spreadsheet stored this as a number, so its figures were not marked.";

/** How Excel shows a number that was typed with a power of ten, whatever figures it had. */
const SHOWN_TO_THREE_FIGURES = /^-?\d[.,]\d\dE/;

/** Whether `answerZeros` would miscount the key's own number, as `significant` finds three figures in the key 470 s. */
function miscountsZeros(quantity: Quantity, { answerZeros, form, notation, rounding }: Settings): boolean {
  // The printed key follows `notation`, and the JSON key does not.
  return [form ?? notation, form].some((shownAs) => {
    const { integer, fraction } = layOutQuantity(quantity, { notation: shownAs, rounding });
    if (fraction !== undefined || !/[1-9]0+$/.test(integer)) return false;
    const counted = answerZeros === "strict" ? integer.replace(/0+$/, "") : integer;
    return counted.length !== digitsOf(asPrinted(quantity.measure), { rounding }).digits.length;
  });
}

export function specificationOf(
  key: Entry,
  settings: Settings,
  { sheetSettings }: Scene,
  weights?: Weights,
): Specification {
  const { tolerance, sigFigs, unit, form, answerZeros, rounding, points } = settings;
  // The tolerance and the range of figures of a whole sheet are not meant for a question on rounding.
  const isWaived = (name: "tolerance" | "sigFigs"): boolean =>
    typeof settings[name] === "object" && settings[name] === sheetSettings[name] && asksForDigits(key);
  const quantities = quantitiesOf(key.outcome.value);
  const failsKey = answerZeros !== undefined && quantities.some((each) => miscountsZeros(each, settings));
  return specify(key, {
    tolerance: isWaived("tolerance") ? undefined : tolerance,
    sigFigs: isWaived("sigFigs") ? undefined : sigFigs,
    unit,
    form,
    rounding,
    trailingZeros: failsKey ? "lenient" : answerZeros,
    isKeyPrinted: true,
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

/** A part may print its numbers with another decimal mark than the class is read with, and a student may follow it. */
function inEitherMark(response: Response, settings: Settings, judge: (response: Response) => Verdict): Verdict {
  const usual = judge(response);
  const { locale } = styleOf(settings);
  const printedMark = locale === undefined ? settings.decimalMark : marksOf({ locale }).decimal === "," ? "," : ".";
  if (usual.correct || response.isStoredNumber || (printedMark ?? response.decimalMark) === response.decimalMark)
    return usual;
  const other = judge({ ...response, decimalMark: printedMark! });
  if (!other.correct) return usual;
  const review = `This is right only with the key's decimal mark, "${printedMark!}".`;
  return usual.value === "ok" ? other : { review, ...other };
}

export function valueMarker(specification: Specification, settings: Settings): Marker {
  return {
    specification,
    mark: (response, own) => {
      const verdict = inEitherMark(response, settings, (read) =>
        withAdviceOnRounding(verdictOnResponse(read, specification, own), read, specification),
      );
      return { ...verdict, score: scoreOf(verdict, specification) };
    },
  };
}
