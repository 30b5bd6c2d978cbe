import { recogniseAcrossCopies } from "./copies.js";

/** A stretch of the input text, from `start` up to but not including `end`, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The kind of mistake that a {@link SigFloatError} reports. */
export type ErrorCode = "syntax" | "unknown-unit" | "unknown-name" | "dimension" | "domain" | "ambiguous" | "limit";

/** Thrown for all bad input. The message names the cause and the likely fix. */
export class SigFloatError extends Error {
  override readonly name: string = "SigFloatError";
  readonly code: ErrorCode;
  /** Where the mistake is, when the input was text. */
  readonly span: Span | undefined;

  constructor(code: ErrorCode, message: string, span?: Span) {
    super(message);
    this.code = code;
    this.span = span && { start: span.start, end: span.end };
  }
}

recogniseAcrossCopies(SigFloatError, "SigFloatError");

/** What `run` gives, or the mistake that it throws. A fault of the code is still thrown. */
export function resultOrError<Result>(run: () => Result): Result | SigFloatError {
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return thrown;
    throw thrown;
  }
}

export function shift({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** Gives a place to an error that has none yet; anything else passes through. */
export function locate(thrown: unknown, span: Span): unknown {
  return thrown instanceof SigFloatError && !thrown.span
    ? new SigFloatError(thrown.code, thrown.message, span)
    : thrown;
}

/** Shows a piece of input in a message, cut short so that a huge input cannot flood the screen. */
export function quote(input: unknown): string {
  if (typeof input === "string") return `"${input.length > 40 ? `${input.slice(0, 40)}…` : input}"`;
  if (typeof input === "function") return "a function";
  if (Array.isArray(input)) return "an array";
  return typeof input === "object" && input !== null ? "an object" : String(input);
}
