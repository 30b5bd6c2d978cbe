import { SigFloatError, quote } from "./errors.js";

export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null)
    throw new SigFloatError("domain", `options must be an object, not ${quote(options)}`);
  const { onNote } = options as { onNote?: unknown };
  if (onNote !== undefined && typeof onNote !== "function")
    throw new SigFloatError("domain", "onNote must be a function");
}

/** Checks an option that JavaScript callers can misspell, since ignoring it would silently change the answer. */
export function checkChoice(name: string, given: unknown, choices: readonly string[]): void {
  if (given === undefined || choices.includes(given as string)) return;
  throw new SigFloatError("domain", `${name} must be one of ${choices.map(quote).join(", ")}, not ${quote(given)}`);
}

/** Checks a count such as a number of figures. Above `most` it is a limit, since the request itself makes sense. */
export function checkWhole(name: string, given: unknown, least: number, most: number): number {
  if (typeof given === "number" && Number.isInteger(given) && given >= least && given <= most) return given;
  const beyond = Number.isInteger(given) && Math.abs(given as number) > most;
  throw new SigFloatError(
    beyond ? "limit" : "domain",
    `${name} must be a whole number from ${least} to ${most}, not ${quote(given)}`,
  );
}
