// What the cells of a class's file say: of the student, and of how their numbers were written and stored.
import { LIMITS } from "../../../support/limits.js";
import { type Role, isHeaderOf } from "./headers.js";
import type { Row } from "./read-rows.js";
import type { Table } from "./read-table.js";

export type DecimalMark = "." | ",";

/** Who a row is of. Each but the name is there only if the file has it. */
export interface Identity {
  /** The name, or else the address or the id. */
  readonly student: string;
  readonly id?: string;
  /** The id in the school's own records, where Canvas gives one. */
  readonly sisId?: string;
  readonly email?: string;
  readonly section?: string;
}

export const IDENTITY_FIELDS = ["id", "sisId", "email", "section"] as const;

/** What Microsoft Forms writes for the address of one who is not signed in. */
const ANONYMOUS = /^an[oóô]n[iy](?:m(?:ous|[aeo])?|em)$/i;
const FAMILY_NAME_FIRST = /^[\p{Script=Han}\p{Script=Hangul}]/u;
/** `1,234` and `1.234`, which either mark could have written. */
const DOUBTFUL = /(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;
const BARE_NUMBER = /^-?\d+(?:[.,]\d+)?(?:E[+-]\d+|%)?$/;
/** As a spreadsheet writes a number again, and few people do. */
const REWRITTEN = /^-?\d(?:[.,]\d+)?E[+-]\d{2,3}$|^-?\d+[.,]\d0%$/;

export function cellIn({ cells }: Row, role: Role, { roles }: Table): string {
  return cells[roles.get(role) ?? -1] ?? "";
}

/** A column called "Name" may hold the whole name although a first or a last name stands beside it. */
function joinedName(first: string, last: string): string {
  const holds = (whole: string, half: string): boolean => whole !== half && ` ${whole} `.includes(` ${half} `);
  if (holds(first, last)) return first;
  if (holds(last, first)) return last;
  return (FAMILY_NAME_FIRST.test(last) ? `${last} ${first}` : `${first} ${last}`).trim();
}

export function identityIn(row: Row, table: Table): Identity {
  const cell = (role: Role): string => cellIn(row, role, table).replace(ANONYMOUS, "");
  const typed = { id: cell("id"), sisId: cell("sisId"), email: cell("email"), section: cell("section") };
  // Google Forms heads the addresses "Username".
  const fields = typed.email === "" && typed.id.includes("@") ? { ...typed, id: "", email: typed.id } : typed;
  const inAnotherColumn = (): string | undefined =>
    row.cells.find((text, column) => text !== "" && isHeaderOf("student", table.header.cells[column] ?? ""));
  const name = cell("student") || joinedName(cell("firstName"), cell("lastName")) || inAnotherColumn();
  const known = Object.entries(fields).filter(([, text]) => text !== "");
  return { student: name || fields.email || fields.id || fields.sisId, ...Object.fromEntries(known) };
}

/** Undefined if its cell holds no valid one. */
export function variantIn(row: Row, table: Table): number | undefined {
  if (row.variant !== undefined) return row.variant;
  const cell = table.roles.has("variant") ? cellIn(row, "variant", table) : "1";
  const number = Number(/^(?:v|variant|version|#|')? *(\d+)(?:[.,]0*)?$/i.exec(cell)?.[1]);
  return number >= 1 && number <= LIMITS.variants ? number : undefined;
}

/** Moodle writes a dash for no answer. */
export function answerIn({ cells }: Row, column: number): string {
  const cell = cells[column] ?? "";
  return cell === "-" ? "" : cell;
}

/** Canvas writes a comma inside a choice or a blank as `\,`. In LaTeX, such as `2.5\,kg`, that is a space and must stay. */
export function withCanvasCommas(row: Row): Row {
  const unescaped = (cell: string): string =>
    /\$|\\[A-Za-z]|\d\\,\p{L}/u.test(cell) ? cell : cell.replaceAll("\\,", ",");
  return { ...row, cells: row.cells.map(unescaped) };
}

function typedAnswers({ rows, answers }: Table): string[] {
  return rows.flatMap((row) =>
    [...answers.values()].flatMap((column) => (row.numbers?.has(column) ? [] : answerIn(row, column))),
  );
}

export function doubtfulMarkIn(answer: string): DecimalMark | undefined {
  return DOUBTFUL.exec(answer)?.[1] as DecimalMark | undefined;
}

/** The mark that more of the file's unmistakable numbers use. Semicolons suggest commas where none tell. */
export function usualMark(table: Table): DecimalMark {
  const cells = typedAnswers(table).filter((cell) => !DOUBTFUL.test(cell));
  const count = (pattern: RegExp): number => cells.filter((cell) => pattern.test(cell)).length;
  const lead = count(/\d,\d+(?![\d.,])/) - count(/\d\.\d+(?![\d.,])/);
  return lead > 0 || (lead === 0 && table.delimiter === ";") ? "," : ".";
}

/** A cell which shows that a CSV file has been through a spreadsheet, if one does. */
export function signOfSpreadsheet(table: Table): string | undefined {
  return table.delimiter === undefined ? undefined : typedAnswers(table).find((cell) => REWRITTEN.test(cell));
}

export function isBareNumber(answer: string): boolean {
  return BARE_NUMBER.test(answer);
}
