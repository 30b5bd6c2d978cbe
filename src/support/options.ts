import { SigFloatError, quote } from "./errors.js";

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
