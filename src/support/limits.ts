import { SigFloatError } from "./errors.js";

export const LIMITS = {
  digits: 40,
  exponent: 9999,
  unitPower: 1000,
  unitsInCompound: 50,
  nesting: 200,
  textLength: 1_000_000,
  variants: 10_000,
  exportedVariants: 1000,
  exportedQuestions: 20_000,
  parts: 100,
  choices: 26,
  pickRows: 500,
  fields: 8,
  pictureBytes: 10_000_000,
  allPictureBytes: 50_000_000,
  picturePixels: 10_000,
  species: 60,
  equations: 12,
  degree: 12,
  workbookBytes: 50_000_000,
  workbookCells: 2_000_000,
} as const;

export function checkText(text: unknown): asserts text is string {
  if (typeof text !== "string") throw new SigFloatError("syntax", `expected text, but got ${typeof text}`);
  if (text.length > LIMITS.textLength) throw textTooLong();
}

export function checkNesting(depth: number, at: number): void {
  if (depth > LIMITS.nesting) {
    throw new SigFloatError("limit", `this is nested more than ${LIMITS.nesting} deep`, { start: at, end: at + 1 });
  }
}

export function textTooLong(): SigFloatError {
  return new SigFloatError("limit", `the text is longer than ${LIMITS.textLength} characters`);
}
