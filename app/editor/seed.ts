// The seed is kept in the sheet's own text, so that it goes wherever the file does.
import { FRONT_MATTER } from "./lines.js";

const SEED_LINE = /^["']?seed["']? *:.*$/im;
/** A sheet may be saved while its front matter lacks the closing line. */
const UNCLOSED_FRONT_MATTER = /^(\s*---[^\S\n]*\n)((?:["']?\w+["']? *:.*\n)+)/;

export function withSeed(sheet: string, seed: string): string {
  const line = `seed: ${/^\w+$/.test(seed) ? seed : JSON.stringify(seed)}`;
  const [, opening, settings = ""] = FRONT_MATTER.exec(sheet) ?? UNCLOSED_FRONT_MATTER.exec(sheet) ?? [];
  if (opening === undefined) return `---\n${line}\n---\n\n${sheet}`;
  const old = SEED_LINE.exec(settings);
  const from = opening.length + (old?.index ?? settings.length);
  return `${sheet.slice(0, from)}${line}\n${sheet.slice(old ? from + old[0].length + 1 : from)}`;
}

export function seedLineOf(sheet: string): string | undefined {
  return SEED_LINE.exec(FRONT_MATTER.exec(sheet)?.[2] ?? "")?.[0];
}

/** Anywhere, since the front matter of a sheet with mistakes may be broken. */
export function hasSeedLine(sheet: string): boolean {
  return SEED_LINE.test(sheet);
}

export function differOnlyInSeed(one: string, other: string): boolean {
  return withSeed(one, "0") === withSeed(other, "0");
}
