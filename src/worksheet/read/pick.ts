// A `pick` block: a table whose header names variables, of which one row is drawn for each variant.
import { KEYWORDS } from "../../language/names.js";
import { parse } from "../../language/parse.js";
import { NAME_SOURCE, plainName } from "../../language/read/names.js";
import { isPlainValue } from "../../steps/entry.js";
import { counted } from "../../format/text.js";
import { quote } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import type { Reporter } from "../remarks.js";
import type { Settings } from "../settings.js";
import { type Excerpt, linesIn, spanOf, trimmed } from "./excerpt.js";
import { cellsOf } from "./markdown-lines.js";
import { type Prose, mentionsIn, readProse } from "./prose.js";

export interface Cell {
  readonly typed: Excerpt;
  readonly prose: Prose;
  /** Why it is no quantity. Undefined if it is one. */
  readonly fault: string | undefined;
}

export interface Column {
  readonly name: string;
  readonly cells: readonly Cell[];
  /** Whether every cell is a quantity, which makes it a variable like any other. */
  readonly isNumeric: boolean;
}

export interface PickTable {
  readonly columns: readonly Column[];
  readonly rows: number;
  readonly settings: Settings;
  readonly drawKey: string;
}

/** The row that was drawn, for each column. One that is missing has its first. */
export type Picked = ReadonlyMap<Column, number>;

export const PICK_NEEDS = { pattern: /\|/, what: "a Markdown table whose header names variables" };

const NAME = new RegExp(`^${NAME_SOURCE}$`, "u");
/** A subshell, a group or an isotope: 3d, 1A, 19F. */
const LABEL = /^\d+[A-Za-z]+$/;
const RULE = /^[\s|:–—-]*[–—-][\s|:–—-]*$/;

export function cellOf(column: Column, picked: Picked): Cell {
  return column.cells[picked.get(column) ?? 0]!;
}

/** Such as atomic numbers and charges, which have no figures to mark. */
export function holdsCounts({ cells }: Column): boolean {
  return cells.every(({ typed }) => /^[+−-]?\d+$/.test(typed.text));
}

export function withRow(picked: Picked, { columns }: PickTable, row: number): Picked {
  return new Map([...picked, ...columns.map((column) => [column, row] as const)]);
}

function cellsIn({ text, offset }: Excerpt): Excerpt[] {
  return cellsOf({ start: 0, end: text.length }, text).map(({ start, end }) =>
    trimmed({ text: text.slice(start, end), offset: offset + start }),
  );
}

function faultOf({ text }: Excerpt, settings: Settings): string | undefined {
  if (LABEL.test(text)) return `${quote(text)} is a label (a quantity has a space before its unit)`;
  const [statement, another] = parse(`cell = ${text}`, { isDefined: () => false, reaction: undefined }, settings);
  if (statement?.kind === "calculation" && isPlainValue(statement) && !another && !text.includes("#")) return undefined;
  const cause = statement?.kind === "broken" && /^[-+.(]?\d/.test(text) ? ` (${statement.error.message})` : "";
  return `${text === "" ? "an empty cell" : quote(text)} is no quantity${cause}`;
}

function readCell(typed: Excerpt, settings: Settings, reporter: Reporter): Cell {
  const prose = readProse(typed, () => false, reporter);
  const [mention] = mentionsIn(prose);
  if (mention) reporter.error("syntax", "a cell of a pick table cannot hold {{…}}", mention.span);
  return { typed, prose, fault: faultOf(typed, settings) };
}

/** Undefined if it has a mistake in its shape. */
export function readColumns(body: Excerpt, settings: Settings, reporter: Reporter): Column[] | undefined {
  const [header, ...lines] = linesIn(body).filter(({ text }, i) => i !== 1 || !RULE.test(text)) as [
    Excerpt,
    ...Excerpt[],
  ];
  const names = cellsIn(header).map((cell) => ({ ...cell, text: cell.text.replace(/^(\*\*|`)(.+)\1$/, "$2") }));
  const misnamed = names.filter(({ text }) => !NAME.test(text) || KEYWORDS.has(text));
  for (const name of misnamed)
    reporter.error(
      "syntax",
      `${quote(name.text)} is not a name; head a column with one, and put units in its cells`,
      spanOf(name),
    );
  if (lines.length === 0 || lines.length > LIMITS.pickRows) {
    reporter.error(
      lines.length > 0 ? "limit" : "syntax",
      `a pick table has from 1 to ${LIMITS.pickRows} rows below its header`,
      spanOf(header),
    );
    return undefined;
  }
  const rows = lines.map(cellsIn).filter((cells, i) => {
    if (cells.length !== names.length)
      reporter.error(
        "syntax",
        `this row has ${counted(cells.length, "cell")}, and the header has ${names.length}`,
        spanOf(lines[i]!),
      );
    return cells.length === names.length;
  });
  if (rows.length === 0) return undefined;
  return names.flatMap((name, place) => {
    if (misnamed.includes(name)) return [];
    const cells = rows.map((row) => readCell(row[place]!, settings, reporter));
    return { name: plainName(name.text), cells, isNumeric: cells.every(({ fault }) => fault === undefined) };
  });
}
