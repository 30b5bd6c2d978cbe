import type { Verdict } from "./verdict.js";

type Findings = Pick<Verdict, "value" | "unit" | "sigFigs" | "uncertainty">;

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

const UNCERTAINTY: Readonly<Record<NonNullable<Verdict["uncertainty"]>, string>> = {
  ok: "",
  missing: "give the uncertainty",
  wrong: "check the uncertainty",
};

/** What a wrong unit differs from the key's in. */
const MISMATCHES = {
  kind: "use a unit for this kind of quantity",
  unit: "use the unit that the question asks for",
  substance: "check which substance the question asks for",
} as const;
type Mismatch = keyof typeof MISMATCHES;

function unitAdvice(unit: Verdict["unit"], mismatch: Mismatch): string {
  if (unit === "missing") return "give the unit";
  if (unit === "unknown") return "check the spelling of the unit";
  return unit === "wrong" ? MISMATCHES[mismatch] : "";
}

export function feedbackFor(findings: Findings, mismatch: Mismatch, hint: string | undefined): string {
  const { value, unit, sigFigs, uncertainty = "ok" } = findings;
  // The figures of a wrong number are not worth a student's attention yet.
  const figures = value === "wrong" ? "" : FIGURES[sigFigs];
  const advice = [VALUE[value], unitAdvice(unit, mismatch), UNCERTAINTY[uncertainty], figures].filter(Boolean);
  if (advice.length === 0) return "Correct.";
  const sentence =
    (value === "ok" ? "the number is right, but " : "") + advice.join(", and ") + (hint ? ` (${hint})` : "");
  return `${sentence[0]!.toUpperCase()}${sentence.slice(1)}.`;
}

export function unreadableFeedback(isBlank: boolean): string {
  return isBlank ? "No answer was given." : "This could not be read as one number with its unit.";
}
