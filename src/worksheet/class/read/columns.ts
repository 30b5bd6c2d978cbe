// The columns of a class's file that need no matching: those that the teacher chose, and those about the student.
import { type ErrorCode, SigFloatError, quote } from "../../../support/errors.js";
import { letterAt } from "../../letters.js";
import { type Remark, fileRemark } from "../../remarks.js";
import type { Part } from "../../sheet.js";
import { type Role, isExport, plainHeader, rolesIn, slotsIn } from "./headers.js";
import type { HeaderMatcher } from "./match-header.js";
import type { Row } from "./read-rows.js";
import { columnNumber } from "./workbook.js";

/**
 * For an answer's id, or for `student`, `firstName`, `lastName`, `variant`, `id` or `email`, the header or the letter of its
 * column, or its place counted from 0. `null` says that it has none.
 */
export type ChosenColumns = Readonly<Record<string, string | number | null>>;

export interface Columns {
  readonly roles: ReadonlyMap<Role, number>;
  /** The column of each answer that has one. */
  readonly answers: ReadonlyMap<Part, number>;
}

export interface ColumnSearch {
  readonly parts: readonly Part[];
  readonly matcher: HeaderMatcher;
  readonly chosen: ChosenColumns;
  /** The letters that the tag of each part must have. */
  readonly checks: ReadonlyMap<string, string>;
  readonly file: string;
  readonly warn: (remark: Remark) => void;
}

export const CHOOSABLE: readonly Role[] = ["student", "firstName", "lastName", "variant", "id", "email"];
const IDENTIFYING: readonly Role[] = ["student", "lastName", "firstName", "email", "id", "sisId"];

export function lettersOf(column: number): string {
  return letterAt(column).toUpperCase();
}

function chosenColumn(headers: readonly string[], wanted: string | number): number | undefined {
  if (typeof wanted === "number") return wanted in headers ? wanted : undefined;
  const same = headers.flatMap((header, column) => (plainHeader(header) === plainHeader(wanted) ? column : []));
  if (same.length === 1) return same[0];
  const column = /^[A-Za-z]{1,3}$/.test(wanted) ? columnNumber(wanted) - 1 : Infinity;
  return column < headers.length ? column : undefined;
}

export function isHeader({ cells }: Row, { matcher, chosen }: ColumnSearch): boolean {
  const roles = rolesIn(cells);
  const isChosen = (key: string): boolean => {
    const wanted = chosen[key] ?? undefined;
    return wanted !== undefined && chosenColumn(cells, wanted) !== undefined;
  };
  const saysWho = IDENTIFYING.some((role) => roles.has(role) || isChosen(role));
  const slots = slotsIn(cells);
  const hasAnswers = (): boolean =>
    Object.keys(chosen).some((key) => /^\d/.test(key) && isChosen(key)) ||
    cells.some((cell) => matcher.match(cell, slots));
  return isExport(cells) || (saysWho && hasAnswers());
}

/** Those that the teacher named. */
function chosenIn(
  { cells }: Row,
  { parts, chosen }: ColumnSearch,
  refuse: (code: ErrorCode, message: string) => never,
): [Map<Role, number>, Map<Part, number>] {
  const [roles, answers] = [new Map<Role, number>(), new Map<Part, number>()];
  for (const [key, wanted] of Object.entries(chosen)) {
    const [role, part] = [CHOOSABLE.find((each) => each === key), parts.find(({ id }) => id === key)];
    if (!role && !part)
      refuse(
        "domain",
        `a column can be chosen for ${[...CHOOSABLE, ...parts.map(({ id }) => id)].join(", ")}, but not for ${quote(key)}`,
      );
    if (wanted === null) continue;
    const column = chosenColumn(cells, typeof wanted === "number" ? wanted : String(wanted));
    if (column === undefined) refuse("domain", `no one column is headed ${quote(wanted)}; give its letter, such as C`);
    if ([...roles.values(), ...answers.values()].includes(column))
      refuse("domain", `column ${lettersOf(column)} was chosen twice`);
    if (part) answers.set(part, column);
    if (role) roles.set(role, column);
  }
  return [roles, answers];
}

export function refuser({ line }: Row, { file }: ColumnSearch): (code: ErrorCode, message: string) => never {
  return (code, message) => {
    throw new SigFloatError(code, fileRemark(file, message, line).text);
  };
}

export function knownColumns(
  header: Row,
  search: ColumnSearch,
): { roles: Map<Role, number>; answers: Map<Part, number>; taken: Set<number> } {
  const [chosenRoles, answers] = chosenIn(header, search, refuser(header, search));
  const taken = new Set([...chosenRoles.values(), ...answers.values()]);
  const found = [...rolesIn(header.cells)].filter(
    ([role, column]) => !taken.has(column) && search.chosen[role] !== null,
  );
  return { roles: new Map([...found, ...chosenRoles]), answers, taken };
}

/** Why the columns cannot be told, and how the command would be told them. */
export interface Doubt {
  readonly code: ErrorCode;
  readonly cause: string;
  readonly advice: string;
}

export function doubtOfStudent(roles: Columns["roles"]): Doubt | undefined {
  if (IDENTIFYING.some((role) => roles.has(role))) return undefined;
  const advice = "name one with the columns option, as in --columns student=B";
  return { code: "syntax", cause: "no column says who the student is", advice };
}

export function refuseDoubt(doubt: Doubt | undefined, header: Row, search: ColumnSearch): void {
  if (doubt) refuser(header, search)(doubt.code, `${doubt.cause}; ${doubt.advice}`);
}

/** What is written may be on paper, so it needs no column. */
export function partsWithoutColumn(parts: readonly Part[], answers: Columns["answers"]): Part[] {
  return parts.filter((part) => !answers.has(part) && !part.task.isForTeacher);
}

export function warnOfMissingColumns(
  { line }: Row,
  answers: Columns["answers"],
  { parts, file, warn }: ColumnSearch,
): void {
  const ids = partsWithoutColumn(parts, answers).map(({ id }) => id);
  if (ids.length > 0)
    warn(fileRemark(file, `these answers have no column and count for no points: ${ids.join(", ")}`, line));
}
