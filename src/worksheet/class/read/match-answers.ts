// Finds the column of each answer. One that would be a guess is left open, with a doubt.
import { quote } from "../../../support/errors.js";
import { fileRemark } from "../../remarks.js";
import type { Part } from "../../sheet.js";
import {
  type ColumnSearch,
  type Columns,
  type Doubt,
  doubtOfStudent,
  knownColumns,
  lettersOf,
  partsWithoutColumn,
  refuseDoubt,
  warnOfMissingColumns,
} from "./columns.js";
import { asksForVariant, isAboutStudent, isExport, questionsIn, slotsIn } from "./headers.js";
import type { Match } from "./match-header.js";
import type { Row } from "./read-rows.js";

interface Matching extends Columns {
  /** How each answer was found that the teacher did not choose. */
  readonly found: ReadonlyMap<Part, Match["by"]>;
  /** The questions that match no answer. */
  readonly unmatched: readonly number[];
  readonly doubt: Doubt | undefined;
}

const MOST_CHOICES = 4;
const NUMBERED = /^(?:q|question|problem|answer|response)?\W*\d+[a-z]?\b/i;
const MATCHED_BY = { title: "its title", number: "its number", text: "its text" } as const;

function idsOf(parts: readonly Part[], separator: string = ", "): string {
  return parts.map(({ id }) => id).join(separator);
}

function quoted(columns: readonly number[], { cells }: Row): string {
  return columns.map((column) => quote(cells[column])).join(", ");
}

/** It offers each choice, since a teacher would follow a single example. */
function guess(cause: string, among: readonly Part[], columns: readonly number[]): Doubt {
  const choices = among.flatMap(({ id }) => columns.map((column) => `${id}=${lettersOf(column)}`));
  const examples = [...choices.slice(0, MOST_CHOICES), ...(choices.length > MOST_CHOICES ? ["…"] : [])].join(" or ");
  return { code: "ambiguous", cause, advice: `say which with the columns option, as in --columns ${examples}` };
}

function doubtOfLeftovers(
  { answers, found, unmatched }: Omit<Matching, "roles" | "doubt">,
  header: Row,
  { parts, chosen }: ColumnSearch,
): Doubt | undefined {
  const missing = partsWithoutColumn(parts, answers).filter(({ id }) => chosen[id] !== null);
  if (missing.length === 0) return undefined;
  const hasChosen = parts.some(({ id }) => Object.hasOwn(chosen, id));
  if (answers.size === 0 || (isExport(header.cells) && unmatched.length > 0 && !hasChosen)) {
    const ignored = unmatched.length > 0 ? `, and these match none: ${quoted(unmatched, header)}` : "";
    const columns = unmatched.length > 0 ? unmatched : [header.cells.length - 1];
    return guess(`no column was found for answer ${idsOf(missing)}${ignored}`, missing, columns);
  }
  // A spare question beside a spare answer shows that the file counts its questions in another way.
  const spare = unmatched.find((column) => NUMBERED.test(header.cells[column]!));
  const isByNumber = (part: Part): boolean => found.get(part) === "id" || found.get(part) === "number";
  if (!hasChosen || spare === undefined || !parts.some(isByNumber)) return undefined;
  return {
    code: "ambiguous",
    cause: `${quoted([spare], header)} matches no answer and answer ${idsOf(missing)} has no column, so the file is not numbered as the sheet is`,
    advice: `also give --columns for ${idsOf(parts.filter((part) => isByNumber(part) || missing.includes(part)))}`,
  };
}

export function matchAnswers(header: Row, search: ColumnSearch): Matching {
  const { cells } = header;
  const { matcher, chosen } = search;
  const { roles, answers, taken } = knownColumns(header, search);
  const [questions, slots, isExported] = [questionsIn(cells), slotsIn(cells), isExport(cells)];
  const found = new Map<Part, Match["by"]>();
  const unmatched: number[] = [];
  const contested = new Set<Part>();
  let doubt = doubtOfStudent(roles);

  cells.forEach((cell, column) => {
    if (taken.has(column) || cell === "" || isAboutStudent(cell)) return;
    const question = questions[column];
    // A problem may be called "Duration", but then only a file of the teacher's own means it.
    const mayBeTitle = question === undefined && !isExported && !/\d/.test(cell);
    const match = question !== undefined || mayBeTitle ? matcher.match(question ?? cell, slots) : undefined;
    const candidates = match && (match.by === "title" || !mayBeTitle) ? match.parts : [];
    const open = candidates.filter(({ id }) => !Object.hasOwn(chosen, id));
    const [part, other] = open;
    if (!match || !part) {
      if (!roles.has("variant") && chosen.variant !== null && asksForVariant(cell)) roles.set("variant", column);
      else if (question !== undefined) unmatched.push(column);
    } else if (other) {
      doubt ??= guess(`the column ${quote(cell)} could be answer ${idsOf(open, " or ")}`, open, [column]);
    } else if (answers.has(part)) {
      const rival = answers.get(part)!;
      const cause = `the columns ${quote(cells[rival])} and ${quote(cell)} are both for answer ${part.id}`;
      doubt ??= guess(cause, [part], [rival, column]);
      contested.add(part);
    } else {
      answers.set(part, column);
      found.set(part, match.by);
    }
  });

  for (const part of contested) answers.delete(part);
  doubt ??= doubtOfLeftovers({ answers, found, unmatched }, header, search);
  return { roles, answers, found, unmatched, doubt };
}

/** Refuses a guess, and tells how the rest were matched. */
export function columnsOf(header: Row, search: ColumnSearch): Columns {
  const { cells, line } = header;
  const { file, warn } = search;
  const { roles, answers, found, unmatched, doubt } = matchAnswers(header, search);
  refuseDoubt(doubt, header, search);
  const matchings = [...found].flatMap(([part, by]) => {
    const column = answers.get(part)!;
    return by === "id"
      ? []
      : `\n  ${part.id}: column ${lettersOf(column)}, ${quote(cells[column])}, by ${MATCHED_BY[by]}`;
  });
  if (matchings.length > 0)
    warn({ ...fileRemark(file, `the answers were found in these columns:${matchings.join("")}`, line), level: "info" });
  if (unmatched.length > 0)
    warn(fileRemark(file, `these columns match no answer and were ignored: ${quoted(unmatched, header)}`, line));
  warnOfMissingColumns(header, answers, search);
  return { roles, answers };
}
