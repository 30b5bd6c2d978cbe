// A text with the values of one variant in it, ready for any format.
import type { Phrase } from "../steps/drill/exercise.js";
import type { Typeset } from "../steps/lines.js";
import type { Span } from "../support/errors.js";
import { shownCharacters } from "./markdown.js";

/** A Unicode noncharacter, which no text holds. */
export const MARK = "\ufdd0";
export const MARKED = new RegExp(`${MARK}(\\d+)${MARK}`, "g");

/** Where a picture comes from, and how wide it is. */
export interface PictureLink {
  /** As it was typed. */
  readonly address: string;
  readonly description: string;
  /** In centimetres, or as a share of the line. */
  readonly width: { readonly cm: number } | { readonly share: number } | undefined;
  readonly span: Span;
}

export type Fill =
  | (Typeset & { readonly kind: "math"; readonly isDisplay: boolean })
  | { readonly kind: "words"; readonly passage: Passage }
  /** The passage is printed in its place if it cannot be used. */
  | { readonly kind: "picture"; readonly link: PictureLink; readonly passage: Passage };

export interface Passage {
  /** Markdown in which each fill is its number between two {@link MARK}s. */
  readonly markdown: string;
  readonly fills: readonly Fill[];
}

export function markOf(index: number): string {
  return `${MARK}${index}${MARK}`;
}

export function inlineMath({ latex, text }: Typeset): Fill {
  return { kind: "math", latex, text, isDisplay: false };
}

/** Its words are taken as Markdown. */
export function passageOf(pieces: readonly (Phrase[number] | Typeset | Passage)[]): Passage {
  const fills: Fill[] = [];
  const marked = pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    return markOf(fills.push("markdown" in piece ? { kind: "words", passage: piece } : inlineMath(piece)) - 1);
  });
  return { markdown: marked.join(""), fills };
}

function withFills(text: string, { fills }: Passage, write: (passage: Passage) => string): string {
  return text.replace(MARKED, (_, index: string) => {
    const fill = fills[Number(index)]!;
    return fill.kind === "math" ? fill.text : write(fill.passage);
  });
}

/** As the teacher typed it, with its values in, and without the backslash of a sign such as `\$`. */
export function textOf(passage: Passage): string {
  const unescaped = passage.markdown.replace(/`[^`]*`|\\([!-/:-@[-`{-~])/g, (found, sign?: string) => sign ?? found);
  return withFills(unescaped, passage, textOf);
}

/** What students read, with any math still in LaTeX. */
export function shownTextOf(passage: Passage): string {
  return withFills(shownCharacters(passage.markdown), passage, shownTextOf);
}

const CHARACTERS_PER_CM = 5.5;
/** A picture of unknown width gets a column of its own. */
const WIDTH_OF_A_PICTURE = 40;

function widthOfFill(fill: Fill): number {
  if (fill.kind === "math")
    return fill.latex.replace(/\\(?:math|text)[a-z]*|[{}^_ ]/g, "").replace(/\\[a-z;,]+/gi, "x").length;
  if (fill.kind === "words") return widthOf(fill.passage);
  const { width } = fill.link;
  return width && "cm" in width ? width.cm * CHARACTERS_PER_CM : WIDTH_OF_A_PICTURE;
}

/** Roughly how many characters wide it is when typeset. */
export function widthOf({ markdown, fills }: Passage): number {
  const words = markdown.replace(MARKED, "").replace(/<\/?su[bp]>/g, "");
  return fills.reduce((width, fill) => width + widthOfFill(fill), words.length);
}
