// Reads the responses to an exported quiz. Each answer has a variant of its own, which the tag of its question tells.
import { fileRemark } from "../../remarks.js";
import type { Part } from "../../sheet.js";
import { type Tag, tagIn } from "../../tag.js";
import {
  type ColumnSearch,
  doubtOfStudent,
  knownColumns,
  refuseDoubt,
  refuser,
  warnOfMissingColumns,
} from "./columns.js";
import { plainHeader, slotOf } from "./headers.js";
import type { Row } from "./read-rows.js";
import type { Table } from "./read-table.js";

/** A question that a student may have had, and the column of the response. */
interface Offered extends Tag {
  readonly column: number;
}

/** An exported choice starts with its letter, and the systems join several with a comma or a semicolon. */
const CHOSEN_LETTER = /(?:^|(?<!\\)[,;]\s*)\(([A-Z])\)/g;

/** The column of the response, for one that may hold its question: Moodle's "Question 3", or our own "2a tag". */
function responseColumnFor(header: string, headers: readonly string[]): number {
  const { id, slot } = /^(?<id>\d+[a-z]*)tag$|^\D+(?<slot>\d+)$/.exec(header)?.groups ?? {};
  if (id) return headers.indexOf(`${id}answer`);
  return slot && !slotOf(header) ? headers.findIndex((each) => slotOf(each) === slot) : -1;
}

/** Canvas has a column for each variant, headed by its text. What a student typed is never searched for a tag. */
function offerer({ cells: headers }: Row): (row: Row) => Offered[] {
  const withTag = (text: string, column: number): Offered[] => {
    const tag = column < 0 ? undefined : tagIn(text);
    return tag ? [{ ...tag, column }] : [];
  };
  const inHeader = headers.flatMap(withTag);
  const plain = headers.map(plainHeader);
  const responses = plain.map((header) => responseColumnFor(header, plain));
  return ({ cells }) => [...inHeader, ...responses.flatMap((response, i) => withTag(cells[i] ?? "", response))];
}

function responseTo({ task }: Part, cell: string): string {
  if (task.kind !== "choices" || !cell.startsWith("(")) return cell;
  const letters = [...cell.matchAll(CHOSEN_LETTER)].map(([, letter]) => letter);
  // A single choice may speak of others: "(D) (A), (B) and (C)".
  return (task.takesSeveral ? letters.join(", ") : letters[0]) || cell;
}

/** The row with one more cell for each part. A question that was left blank still has its points beside it. */
function gathered(row: Row, offered: readonly Offered[], parts: readonly Part[], width: number): Row {
  const cell = (column: number): string => row.cells[column] ?? "";
  const tags = new Map<string, Tag>();
  const numbers = new Set<number>();
  let fault = row.cells.slice(width).some(Boolean) ? "it has more cells than the header" : undefined;
  const answers = parts.map((part, place) => {
    const own = offered.filter(({ id }) => id === part.id);
    const [answered, another] = own.filter(({ column }) => !["", "-"].includes(cell(column)));
    if (another) fault ??= `it has two answers to ${part.id}; the quiz should draw one question of each group`;
    const taken = answered ?? own.find(({ column }) => cell(column + 1) !== "") ?? own[0];
    if (taken) tags.set(part.id, taken);
    else fault ??= `it has no question ${part.id}, so the quiz may not have been taken`;
    if (answered && row.numbers?.has(answered.column)) numbers.add(width + place);
    return answered ? responseTo(part, cell(answered.column)) : "";
  });
  const cells = [...Array.from({ length: width }, (_, column) => cell(column)), ...answers];
  return { line: row.line, cells, numbers, tags, fault };
}

export function hasTags(header: Row, rows: readonly Row[]): boolean {
  const offeredTo = offerer(header);
  return [header, ...rows].some((row) => offeredTo(row).length > 0);
}

/** Undefined if the file has no tags. */
export function taggedTable(
  header: Row,
  rows: readonly Row[],
  search: ColumnSearch,
): Omit<Table, "delimiter"> | undefined {
  const { file, warn, checks } = search;
  const offeredTo = offerer(header);
  const offers = [header, ...rows].map(offeredTo);
  const ids = new Set(offers.flatMap((offered) => offered.map(({ id }) => id)));
  if (ids.size === 0) return undefined;
  const refuse = (message: string): never => refuser(header, search)("domain", message);
  const strange = [...ids].find((id) => !search.parts.some((part) => part.id === id));
  if (strange)
    refuse(`it has answers to ${strange}, which the sheet does not ask; grade by the sheet that was exported`);
  const changed = new Set(offers.flat().flatMap(({ id, check }) => (check === checks.get(id) ? [] : id)));
  if (changed.size === ids.size)
    refuse("its questions were exported with another seed, or from another sheet; give those of the export");
  if (changed.size > 0)
    refuse(
      `the title, parts or random values of ${[...changed].join(", ")} have changed since the export; grade by the sheet as it was`,
    );
  const parts = search.parts.filter(({ id }) => ids.has(id));
  const width = header.cells.length;
  const answers = new Map(parts.map((part, place) => [part, width + place]));
  warn({
    ...fileRemark(file, "the answers were found by their tags; any question without one was ignored", header.line),
    level: "info",
  });
  warnOfMissingColumns(header, answers, search);
  const { roles } = knownColumns(header, search);
  refuseDoubt(doubtOfStudent(roles), header, search);
  return {
    roles,
    answers,
    header: { ...header, cells: [...header.cells, ...parts.map(({ id }) => id)] },
    rows: rows.map((row, i) => gathered(row, offers[i + 1]!, parts, width)),
    isTagged: true,
  };
}
