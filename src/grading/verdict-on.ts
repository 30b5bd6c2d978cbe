// The verdict on an answer whose calculation is known: by the key, by another periodic table, or by the student's own
// earlier answers. Failing those, it names the slip.
import type { Outcome } from "../language/outcome.js";
import { withValue } from "../number/measure.js";
import { restated } from "../number/uncertainty/propagate.js";
import { convert } from "../quantity/convert.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import type { Entry } from "../steps/entry.js";
import { SigFloatError, resultOrError } from "../support/errors.js";
import { withSlip } from "./feedback.js";
import { judgeOutcome } from "./judge/outcome.js";
import { readAgainst } from "./judge/quantity.js";
import { usableUnit } from "./judge/unit.js";
import { slipBehind } from "./slips/diagnose.js";
import { redo } from "./slips/redo.js";
import type { Specification } from "./specification.js";
import type { Verdict } from "./verdict.js";

/** What a student has in place of earlier keys. */
export type OwnResults = ReadonlyMap<Entry, Quantity>;

function merit({ correct, value }: Verdict): number {
  return Number(correct) + Number(value === "ok");
}

/** The student's number, with the unit and the figures of the key. A zero is none, since anything would follow from it. */
export function ownResult(
  text: string,
  { key: { outcome } }: Specification,
  decimalMark: "." | ",",
): Quantity | undefined {
  if (outcome.value.kind !== "scalar") return undefined;
  const key = outcome.value.quantity;
  const answer = readAgainst(text, key, { decimalMark });
  if ("unread" in answer || answer.quantity.measure.value.isZero()) return undefined;
  const own = resultOrError(() => {
    const inTheirUnit = convert(key, usableUnit(answer, key) ?? key.unit);
    const theirs = withMeasure(inTheirUnit, withValue(inTheirUnit.measure, answer.quantity.measure.value));
    return withMeasure(key, restated(withValue(key.measure, convert(theirs, key.unit).measure.value), key.measure));
  });
  return own instanceof SigFloatError ? undefined : own;
}

function followedThrough(text: string, { lines, demands }: Specification, own: OwnResults): Verdict | undefined {
  const key = own.size > 0 ? redo(lines(), { result: (quantity, entry) => own.get(entry) ?? quantity }) : undefined;
  const verdict = key && judgeOutcome(text, key, demands);
  if (verdict?.value !== "ok") return undefined;
  return { ...verdict, followsThrough: true, feedback: `${verdict.feedback} It follows from your earlier answer.` };
}

function diagnosed(text: string, verdict: Verdict, { key, demands, wrongAnswers }: Specification): Verdict {
  const { value } = key.outcome;
  const answer = value.kind === "scalar" && readAgainst(text, value.quantity, demands);
  const slip = answer && "quantity" in answer && slipBehind(answer, wrongAnswers(), value.quantity);
  return slip ? withSlip(verdict, slip) : verdict;
}

export function verdictOn(text: string, specification: Specification, own: OwnResults = new Map()): Verdict {
  const judge = (key: Outcome): Verdict => judgeOutcome(text, key, specification.demands);
  const usual = judge(specification.key.outcome);
  if (usual.correct || usual.value === "unreadable") return usual;
  const others = specification.otherKeys().map(judge);
  const best = others.reduce((better, each) => (merit(each) > merit(better) ? each : better), usual);
  if (best.value === "ok") return best;
  return followedThrough(text, specification, own) ?? diagnosed(text, usual, specification);
}
