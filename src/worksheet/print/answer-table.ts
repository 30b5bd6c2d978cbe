// Only the answers of all variants, a row for each.
import { type Passage, passageOf, widthOf } from "../passage.js";
import { type Paper, partsIn } from "./paper.js";

export interface AnswerRow {
  readonly variant: number;
  readonly title: Passage;
  /** Each with its plain text. A part that the teacher marks has none. */
  readonly answers: readonly { readonly id: string; readonly text: string; readonly answer: Passage }[];
}

// Widths are counted in characters.
const LINE_WIDTH = 100;
const PADDING = 3;
/** TeX cannot hold a table of many more. */
const MOST_ROWS = 300;

/** Keeps only the answers, so that thousands of variants can be held. */
export function answerRowOf({ variant, title, problems }: Paper): AnswerRow {
  const answers = partsIn(problems).flatMap(({ id, key }) =>
    key?.answer ? { id, text: key.text, answer: key.answer } : [],
  );
  return { variant: variant!, title, answers };
}

/** Each run of columns that fits a line. */
function bandsOf(columns: readonly number[], widths: readonly number[]): number[][] {
  const bands: number[][] = [];
  let used = Infinity;
  for (const column of columns) {
    if (used + widths[column]! > LINE_WIDTH) {
      bands.push([]);
      used = "Variant".length + PADDING;
    }
    bands.at(-1)!.push(column);
    used += widths[column]!;
  }
  return bands;
}

function tableOf(
  rows: readonly AnswerRow[],
  columns: readonly number[],
  nameOf: (row: AnswerRow) => string,
): (string | Passage)[] {
  const ids = columns.map((column) => `**${rows[0]!.answers[column]!.id}**`);
  const cellOf = ({ markdown, fills }: Passage): Passage => ({
    markdown: markdown.replace(/(?<!\\)\|/g, "\\|"),
    fills,
  });
  return [
    `| **Variant** | ${ids.join(" | ")} |\n|${" :-: |".repeat(columns.length + 1)}\n`,
    ...rows.flatMap((row) => [
      `| ${nameOf(row)}`,
      ...columns.flatMap((column) => [" | ", cellOf(row.answers[column]!.answer)]),
      " |\n",
    ]),
    "\n",
  ];
}

/** One table if that fits the page. Otherwise the answers that never change stand once, and the rest in several tables. */
export function answerPaperOf(rows: readonly AnswerRow[]): Paper {
  const [first] = rows as [AnswerRow];
  const columns = [...first.answers.keys()];
  const widths = first.answers.map(({ id }, column) =>
    rows.reduce((most, { answers }) => Math.max(most, widthOf(answers[column]!.answer) + PADDING), id.length + PADDING),
  );
  const isFixed = (column: number): boolean =>
    rows.every(({ answers }) => answers[column]!.text === first.answers[column]!.text);
  const fixed = rows.length > 1 && bandsOf(columns, widths).length > 1 ? columns.filter(isFixed) : [];
  const runs = Array.from({ length: Math.ceil(rows.length / MOST_ROWS) }, (_, i) =>
    rows.slice(i * MOST_ROWS, (i + 1) * MOST_ROWS),
  );
  const tables = [
    ...bandsOf(fixed, widths).flatMap((band) => tableOf([first], band, () => "All")),
    ...bandsOf(
      columns.filter((column) => !fixed.includes(column)),
      widths,
    ).flatMap((band) => runs.flatMap((run) => tableOf(run, band, ({ variant }) => String(variant)))),
  ];
  const { markdown, fills } = passageOf(tables);
  const introduction = { markdown: markdown.trimEnd() || "No part has an answer that a table could hold.", fills };
  return { variant: undefined, title: first.title, introduction, problems: [], constants: [] };
}
