// Decides what each column of a class's file is. Where that would be a guess, it refuses.
import { type ErrorCode, SigFloatError, quote } from "../../../support/errors.js";
import { letterAt } from "../../letters.js";
import { type Remark, fileRemark } from "../../remarks.js";
import type { Part } from "../../sheet.js";
import { type Role, asksForVariant, isAboutStudent, isExport, plainHeader, questionsIn, rolesIn } from "./headers.js";
import { type HeaderMatcher, type Match, slotsIn } from "./match-header.js";
import type { Row } from "./read-rows.js";
import { columnNumber } from "./workbook.js";

/** For an answer's id, or for `student`, `firstName`, `lastName`, `variant`, `id` or `email`, the header or the letter of its column. */
export type ChosenColumns = Readonly<Record<string, string>>;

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

const CHOOSABLE: readonly Role[] = ["student", "firstName", "lastName", "variant", "id", "email"];
const IDENTIFYING: readonly Role[] = ["student", "lastName", "firstName", "email", "id", "sisId"];
const MOST_CHOICES = 4;
const NUMBERED = /^(?:q|question|problem|answer|response)?\W*\d+[a-z]?\b/i;
const MATCHED_BY: Readonly<Record<Match["by"], string>> = {
  id: "",
  title: "its title",
  number: "its number",
  text: "its text",
};

function lettersOf(column: number): string {
  return letterAt(column).toUpperCase();
}

function chosenColumn(headers: readonly string[], wanted: string): number | undefined {
  const same = headers.flatMap((header, column) => (plainHeader(header) === plainHeader(wanted) ? column : []));
  if (same.length === 1) return same[0];
  const column = /^[A-Za-z]{1,3}$/.test(wanted) ? columnNumber(wanted) - 1 : Infinity;
  return column < headers.length ? column : undefined;
}

export function isHeader({ cells }: Row, { matcher, chosen }: ColumnSearch): boolean {
  const roles = rolesIn(cells);
  const isChosen = (key: string): boolean =>
    Object.hasOwn(chosen, key) && chosenColumn(cells, chosen[key]!) !== undefined;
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
    const column = chosenColumn(cells, String(wanted));
    if (!role && !part)
      refuse(
        "domain",
        `a column can be chosen for ${[...CHOOSABLE, ...parts.map(({ id }) => id)].join(", ")}, but not for ${quote(key)}`,
      );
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

/** The columns that are known before any answer is matched: those that the teacher chose, and those about the student. */
export function knownColumns(
  header: Row,
  search: ColumnSearch,
): { roles: Map<Role, number>; answers: Map<Part, number>; taken: Set<number> } {
  const refuse = refuser(header, search);
  const [chosenRoles, answers] = chosenIn(header, search, refuse);
  const taken = new Set([...chosenRoles.values(), ...answers.values()]);
  const roles = new Map([...[...rolesIn(header.cells)].filter(([, column]) => !taken.has(column)), ...chosenRoles]);
  if (!IDENTIFYING.some((role) => roles.has(role)))
    refuse("syntax", "no column says who the student is; name one with the columns option, as in --columns student=B");
  return { roles, answers, taken };
}

/** What is written may be on paper, so it needs no column. */
function partsWithoutColumn(parts: readonly Part[], answers: Columns["answers"]): Part[] {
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

export function columnsOf(header: Row, search: ColumnSearch): Columns {
  const { cells, line } = header;
  const { parts, matcher, file, warn } = search;
  const refuse = refuser(header, search);
  // It offers each choice, since a teacher would follow a single example.
  const refuseGuess = (doubt: string, among: readonly Part[], columns: readonly number[]): never => {
    const choices = among.flatMap(({ id }) => columns.map((column) => `${id}=${lettersOf(column)}`));
    const examples = [...choices.slice(0, MOST_CHOICES), ...(choices.length > MOST_CHOICES ? ["…"] : [])].join(" or ");
    return refuse("ambiguous", `${doubt}; say which with the columns option, as in --columns ${examples}`);
  };
  const { roles, answers, taken } = knownColumns(header, search);
  const chosenParts = new Set(answers.keys());
  const [questions, slots, isExported] = [questionsIn(cells), slotsIn(cells), isExport(cells)];
  const [unmatched, matchings, byNumber]: [number[], string[], Part[]] = [[], [], []];

  cells.forEach((cell, column) => {
    if (taken.has(column) || cell === "" || isAboutStudent(cell)) return;
    const question = questions[column];
    // A problem may be called "Duration", but then only a file of the teacher's own means it.
    const mayBeTitle = question === undefined && !isExported && !/\d/.test(cell);
    const match = question !== undefined || mayBeTitle ? matcher.match(question ?? cell, slots) : undefined;
    const open =
      (match?.by === "title" || !mayBeTitle ? match?.parts : [])?.filter((each) => !chosenParts.has(each)) ?? [];
    const [part, other] = open;
    if (!part && !roles.has("variant") && asksForVariant(cell)) roles.set("variant", column);
    else if (!part && question !== undefined) unmatched.push(column);
    if (!part) return;
    if (other)
      refuseGuess(`the column ${quote(cell)} could be answer ${open.map(({ id }) => id).join(" or ")}`, open, [column]);
    if (answers.has(part))
      refuseGuess(
        `the columns ${quote(cells[answers.get(part)!])} and ${quote(cell)} are both for answer ${part.id}`,
        [part],
        [answers.get(part)!, column],
      );
    answers.set(part, column);
    if (match!.by === "id" || match!.by === "number") byNumber.push(part);
    if (match!.by !== "id")
      matchings.push(`\n  ${part.id}: column ${lettersOf(column)}, ${quote(cell)}, by ${MATCHED_BY[match!.by]}`);
  });

  const missing = partsWithoutColumn(parts, answers);
  const missingIds = missing.map(({ id }) => id).join(", ");
  const ignored = unmatched.map((column) => quote(cells[column])).join(", ");
  if (missing[0] && isExported && (answers.size === 0 || (unmatched.length > 0 && chosenParts.size === 0)))
    refuseGuess(
      `no column was found for answer ${missingIds}${ignored && `, and these match none: ${ignored}`}`,
      missing,
      unmatched.length > 0 ? unmatched : [cells.length - 1],
    );
  // A spare question beside a spare answer shows that the file counts its questions in another way.
  const spare = unmatched.filter((column) => NUMBERED.test(cells[column]!));
  if (chosenParts.size > 0 && missing[0] && spare.length > 0 && byNumber.length > 0) {
    const ids = parts.filter((part) => byNumber.includes(part) || missing.includes(part)).map(({ id }) => id);
    refuse(
      "ambiguous",
      `${quote(cells[spare[0]!])} matches no answer and answer ${missingIds} has no column, so the file is not numbered as the sheet is; also give --columns for ${ids.join(", ")}`,
    );
  }
  if (matchings.length > 0)
    warn({ ...fileRemark(file, `the answers were found in these columns:${matchings.join("")}`, line), level: "info" });
  if (ignored) warn(fileRemark(file, `these columns match no answer and were ignored: ${ignored}`, line));
  warnOfMissingColumns(header, answers, search);
  return { roles, answers };
}
