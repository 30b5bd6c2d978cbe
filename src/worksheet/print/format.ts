// What the output formats have in common.
import { counted } from "../../format/text.js";
import { Dec } from "../../number/decimal.js";
import { type Passage, widthOf } from "../passage.js";
import type { Settings } from "../settings.js";
import { type Sheet, partsOf, titleOf } from "../sheet.js";
import { type AnswerRow } from "./answer-table.js";
import { type Paper, type PaperProblem, partsIn } from "./paper.js";
import type { PictureSource } from "./pictures.js";

/** All that a format knows beside the papers. It has nothing of the sheet's blocks. */
export interface Edition extends Pick<Settings, "title" | "locale" | "paper"> {
  readonly copy: "key" | "questions" | "answers";
  /** That of the front matter or the `#` line, as plain text. Empty if there is none. */
  readonly plainTitle: string;
  /** The lines below the title. */
  readonly details: readonly string[];
  /** What students fill in. */
  readonly fields: readonly string[];
  /** Whether each problem says its points. */
  readonly showsPoints: boolean;
  /** Undefined when the sheet has no random values. */
  readonly seed: string | undefined;
  /** Undefined unless the variants are numbered. */
  readonly variants: number | undefined;
  readonly pictureOf: PictureSource;
}

/** A document is its opening, each variant with `between` in the gaps, and its closing. */
export interface Format {
  readonly opening: string;
  readonly paper: (paper: Paper) => string;
  /** For a format in which the table of answers is no paper. */
  readonly answers?: (rows: readonly AnswerRow[]) => string;
  readonly between: string;
  readonly closing: string;
  /** Whether it brings its own `\cancel`. */
  readonly canStrike?: true;
}

export function editionOf(sheet: Sheet, run: Pick<Edition, "copy" | "seed" | "variants" | "pictureOf">): Edition {
  const { title, subtitle, author, date, locale, paper, fields = ["Name"] } = sheet.settings;
  return {
    ...run,
    title,
    locale,
    paper,
    plainTitle: titleOf(sheet),
    details: [subtitle, author, date].flatMap((each) => each || []),
    fields: run.copy === "questions" ? fields : [],
    showsPoints: sheet.problems.flatMap(partsOf).some(({ task }) => task.settings.points !== undefined),
  };
}

/** The title, and any heading that it leaves to be printed below it. */
export function headings(
  { title, details }: Edition,
  paper: Paper,
  text: (text: string) => string,
  inline: (passage: Passage) => string,
): { title: string; below: string[] } {
  const heading = paper.title.markdown === "" || paper.title.markdown === title ? undefined : inline(paper.title);
  return title
    ? { title: text(title), below: [...(heading ? [heading] : []), ...details.map(text)] }
    : { title: heading ?? "Worksheet", below: details.map(text) };
}

const NAME_OF_COPY: Readonly<Record<Edition["copy"], string>> = {
  key: "answer key",
  answers: "answers",
  questions: "",
};

/** Such as "Answer key, variant 3, seed 42". */
export function editionLine({ copy, seed, variants }: Edition, { variant }: Paper): string {
  const line = [NAME_OF_COPY[copy], variants && variant && `variant ${variant}`, seed !== undefined && `seed ${seed}`]
    .filter(Boolean)
    .join(", ");
  return line.charAt(0).toUpperCase() + line.slice(1);
}

export function documentTitle({ plainTitle, copy }: Edition): string {
  return [plainTitle || "Worksheet", NAME_OF_COPY[copy]].filter(Boolean).join(": ");
}

export function totalPoints(problems: readonly PaperProblem[]): number {
  return Dec.sum(0, ...partsIn(problems).map(({ points }) => points)).toNumber();
}

/** Empty if nothing is asked. */
export function totalLine({ problems }: Paper): string {
  return partsIn(problems).length > 0 ? `Total: ${counted(totalPoints(problems), "point")}` : "";
}

const MOST_EQUAL_POINTS_LISTED = 3;

export function pointsText({ showsPoints }: Edition, problem: PaperProblem): string {
  const each = partsIn([problem]).map(({ points }) => points);
  if (!showsPoints || each.length === 0) return "";
  const isListed = each.length > 1 && each.length <= (new Set(each).size > 1 ? 2 : 1) * MOST_EQUAL_POINTS_LISTED;
  return isListed ? `${each.join(" + ")} points` : counted(totalPoints([problem]), "point");
}

export const CHOOSE_SEVERAL = "Choose all that apply.";

/** For each number of columns, how many characters fit beside a letter. */
const CHOICES_PER_ROW = [[5, 11], [4, 16], [3, 23], [2, 38]] as const; // prettier-ignore

/** As many as fit and leave no choice alone in the last row, so that the letters line up. */
export function columnsFor(choices: readonly Passage[]): number {
  const widest = Math.max(...choices.map(widthOf));
  const fitting = CHOICES_PER_ROW.filter(([, room]) => widest <= room).map(([columns]) => columns);
  const isEven = (columns: number): boolean =>
    choices.length <= columns ? columns < 5 || choices.length === 5 : choices.length % columns !== 1;
  return fitting.find(isEven) ?? 1;
}

const RULED_LINE_CM = 0.8;

export function ruledLinesIn(space: number): number {
  return Math.ceil(space / RULED_LINE_CM - 0.01);
}
