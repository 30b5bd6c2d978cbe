// What the output formats have in common.
import { pointsOf } from "../../grading/specification.js";
import type { Paper, PaperPart, Passage } from "./paper.js";
import { MARK, type Prose } from "../read/prose.js";
import { type Sheet, titleOf } from "../sheet.js";

export interface Edition {
  readonly sheet: Sheet;
  readonly isKey: boolean;
  /** Undefined when the sheet has no random values. */
  readonly seed: string | undefined;
  readonly isNumbered: boolean;
}

/** A document is its opening, each variant with `between` in the gaps, and its closing. */
export interface Format {
  readonly opening: string;
  readonly paper: (paper: Paper) => string;
  readonly between: string;
  readonly closing: string;
  /** Whether it brings its own `\cancel`. */
  readonly canStrike?: true;
}

/** Converts each text once, and then only fills in the math of each variant. */
export function passageWriter(
  convert: (prose: Prose) => string,
  math: (latex: string, isDisplay: boolean) => string,
): (passage: Passage) => string {
  const templates = new Map<Prose, string[]>();
  return ({ prose, math: filled }) => {
    if (!templates.has(prose)) templates.set(prose, convert(prose).split(MARK));
    return templates
      .get(prose)!
      .map((piece, i) => (i % 2 === 0 ? piece : math(filled[Number(piece)]!, prose.formulas[Number(piece)]!.isDisplay)))
      .join("");
  };
}

export function betweenDollars(latex: string, isDisplay: boolean): string {
  return isDisplay ? `$$${latex}$$` : `$${latex}$`;
}

/** The title, and any heading that it leaves to be printed below it. */
export function headings(
  { sheet }: Edition,
  paper: Paper,
  text: (text: string) => string,
  inline: (passage: Passage) => string,
): { title: string; below: string[] } {
  const { title, subtitle, author, date } = sheet.settings;
  const heading =
    paper.title.prose.markdown === "" || paper.title.prose.markdown === title ? undefined : inline(paper.title);
  const details = [subtitle, author, date].flatMap((each) => (each ? [text(each)] : []));
  return title
    ? { title: text(title), below: [...(heading ? [heading] : []), ...details] }
    : { title: heading ?? "Worksheet", below: details };
}

/** Such as "Answer key, variant 3, seed 42". */
export function editionLine({ isKey, seed, isNumbered }: Edition, { variant }: Paper): string {
  const line = [isKey && "answer key", isNumbered && `variant ${variant}`, seed !== undefined && `seed ${seed}`]
    .filter(Boolean)
    .join(", ");
  return line.charAt(0).toUpperCase() + line.slice(1);
}

export function pointsText(parts: readonly PaperPart[]): string {
  if (parts.every(({ settings }) => settings.points === undefined)) return "";
  const each = parts.map(({ settings }) => pointsOf(settings));
  return `${each.join(" + ")} ${each.join() === "1" ? "point" : "points"}`;
}

export function plainTitle({ sheet, isKey }: Edition): string {
  return (titleOf(sheet) || "Worksheet") + (isKey ? ": answer key" : "");
}
