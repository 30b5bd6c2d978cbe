import type { Verdict } from "./verdict.js";

type Findings = Pick<Verdict, "value" | "unit" | "sigFigs">;

const VALUE: Readonly<Record<Verdict["value"], string>> = {
  ok: "",
  sign: "check the sign",
  "power-of-ten": "check the power of ten and your unit conversions",
  wrong: "check your calculation",
  unreadable: "",
};

const FIGURES: Readonly<Record<Verdict["sigFigs"], string>> = {
  ok: "",
  "too-few": "keep more significant figures",
  "too-many": "round to fewer significant figures",
};

function unitAdvice(unit: Verdict["unit"], isOtherUnit: boolean): string {
  if (unit === "missing") return "give the unit";
  if (unit === "unknown") return "check the spelling of the unit";
  if (unit === "wrong")
    return isOtherUnit ? "use the unit that the question asks for" : "use a unit for this kind of quantity";
  return "";
}

/** `isOtherUnit` is for a unit of the right dimension where one particular unit was wanted. */
export function feedbackFor(
  { value, unit, sigFigs }: Findings,
  isOtherUnit: boolean,
  hint: string | undefined,
): string {
  // The figures of a wrong number are not worth a student's attention yet.
  const advice = [VALUE[value], unitAdvice(unit, isOtherUnit), value === "wrong" ? "" : FIGURES[sigFigs]].filter(
    Boolean,
  );
  if (advice.length === 0) return "Correct.";
  const sentence =
    (value === "ok" ? "the number is right, but " : "") + advice.join(", and ") + (hint ? ` (${hint})` : "");
  return `${sentence[0]!.toUpperCase()}${sentence.slice(1)}.`;
}

export function unreadableFeedback(isBlank: boolean): string {
  return isBlank ? "No answer was given." : "This could not be read as one number with its unit.";
}
