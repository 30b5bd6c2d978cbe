// The sentence for the student, which never gives the key away.
import { quote } from "../support/errors.js";
import type { Findings, GradeOptions, Slip, Verdict } from "./verdict.js";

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

const FORM: Readonly<Record<NonNullable<GradeOptions["form"]>, string>> = {
  scientific: "write it in scientific notation",
  plain: "write it without a power of ten",
};

/** Each ends the words "it looks as if". */
export const SLIPS: Readonly<Record<Slip, string>> = {
  celsius: "a temperature stayed in °C",
  radians: "the calculator was in the wrong angle mode",
  "no-conversion": "a number was used without converting its unit",
  inverted: "a factor, or the whole, is upside down",
  "missing-factor": "a factor was left out",
  "missing-power": "a power or a root was left out",
  "log-base": "ln and log were mixed up",
  "early-rounding": "steps were rounded along the way",
};

/** What a wrong unit differs from the key's in. */
const MISMATCHES = {
  kind: "use a unit for this kind of quantity",
  none: "give it with no unit",
  unit: "use the unit that the question asks for",
  substance: "check which substance the question asks for",
} as const;
export type Mismatch = keyof typeof MISMATCHES;

/** What the findings alone do not say. */
export interface Details {
  readonly mismatch: Mismatch;
  /** The words that could not be read, where they are more than a misspelled unit. */
  readonly unread: string | undefined;
  readonly hint: string | undefined;
  readonly form: GradeOptions["form"];
}

function unitAdvice(unit: Verdict["unit"], { mismatch, unread }: Details): string {
  if (unit === "missing") return "give the unit";
  if (unit === "unknown") return unread ? `${quote(unread)} could not be read` : "check the spelling of the unit";
  return unit === "wrong" ? MISMATCHES[mismatch] : "";
}

export function feedbackFor(findings: Findings, details: Details): string {
  const { value, unit, sigFigs, uncertainty = "ok", form } = findings;
  const advice = [
    VALUE[value],
    unitAdvice(unit, details),
    UNCERTAINTY[uncertainty],
    // The figures of a wrong number are not worth a student's attention yet.
    value === "wrong" ? "" : FIGURES[sigFigs],
    form === "wrong" && details.form ? FORM[details.form] : "",
  ].filter(Boolean);
  if (advice.length === 0) return "Correct.";
  const sentence =
    (value === "ok" ? "the number is right, but " : "") +
    advice.join(", and ") +
    (details.hint ? ` (${details.hint})` : "");
  return `${sentence[0]!.toUpperCase()}${sentence.slice(1)}.`;
}

export function withSlip(verdict: Verdict, slip: Slip): Verdict {
  return { ...verdict, slip, feedback: `${verdict.feedback.slice(0, -1)}: it looks as if ${SLIPS[slip]}.` };
}

const NO_ANSWER = "No answer was given.";

const GIVES_UP =
  /^[\s?.!–-]*(?:(?:idk|(?:i )?(?:do ?n['’o]?t know|have no idea)|no idea|not sure|n\/?a|skip(?:ped)?|blank)[\s?.!]*)?$/i;

/** `advice` is for an answer that is not blank. Any real attempt is worth the teacher's time. */
export function unreadableVerdict(answer: string, advice: string, unread?: string): Verdict {
  const review = unread === undefined ? "This could not be read." : `${quote(unread)} may change what this means.`;
  return {
    correct: false,
    value: "unreadable",
    unit: "missing",
    sigFigs: "ok",
    readAs: "",
    feedback: answer.trim() === "" ? NO_ANSWER : advice,
    ...(!GIVES_UP.test(answer) && { review }),
  };
}
