import { FRONT_MATTER } from "./lines.js";

const SEED_LINE = /^["']?seed["']? *:.*$/im;

/** The seed is kept in the sheet's own text, so that it goes wherever the file does. An empty one takes it out. */
export function withSeed(sheet: string, seed: string): string {
  const line = seed === "" ? "" : `seed: ${/^\w+$/.test(seed) ? seed : JSON.stringify(seed)}\n`;
  const [, opening, settings = ""] = FRONT_MATTER.exec(sheet) ?? [];
  if (opening === undefined) return line ? `---\n${line}---\n\n${sheet}` : sheet;
  const old = SEED_LINE.exec(settings);
  const from = opening.length + (old?.index ?? settings.length);
  return sheet.slice(0, from) + line + sheet.slice(old ? from + old[0].length + 1 : from);
}
