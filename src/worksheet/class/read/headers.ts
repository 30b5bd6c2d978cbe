// The columns of a class's file that hold no answer: who the student is, and what a course's own system adds.
import { REPLACED_MARKS } from "../replaced-marks.js";
import * as WORDS from "./header-words.js";

/** Each is a column that says something of the student. */
export const ROLES = ["student", "firstName", "lastName", "id", "sisId", "email", "section", "variant"] as const;
export type Role = (typeof ROLES)[number];

function inPlainForm(...headers: string[][]): ReadonlySet<string> {
  return new Set(headers.flat().map(plainHeader));
}

/** The likeliest first. */
const HEADERS: Readonly<Record<Role, ReadonlySet<string>>> = {
  student: inPlainForm(WORDS.STUDENT, WORDS.NAME, WORDS.FULL_NAME),
  firstName: inPlainForm(WORDS.FIRST_NAME),
  lastName: inPlainForm(WORDS.LAST_NAME),
  id: inPlainForm(WORDS.ID),
  sisId: inPlainForm(["SIS ID", "SIS User ID"]),
  email: inPlainForm(WORDS.EMAIL),
  section: inPlainForm(["section", "section names"]),
  variant: inPlainForm(WORDS.VARIANT),
};

const NAME = inPlainForm(WORDS.NAME);
const TIMESTAMP = inPlainForm(WORDS.TIMESTAMP);
const COMPLETION_TIME = inPlainForm(WORDS.COMPLETION_TIME);
const BOOKKEEPING = inPlainForm(WORDS.BOOKKEEPING, WORDS.TIMESTAMP, WORDS.COMPLETION_TIME, [REPLACED_MARKS]);
const RESPONSE = inPlainForm(WORDS.RESPONSE);
const RIGHT_ANSWER = inPlainForm(WORDS.RIGHT_ANSWER);
export const QUESTION = inPlainForm(WORDS.QUESTION);
const MARKING_WORD = "points?|pts|score|marks?|grade|feedback|verdict|comments?";
const OF_MARKING = new RegExp(
  String.raw`^(?:${MARKING_WORD}) *(?:[-:/–] ?\S|$)|\[(?:${MARKING_WORD})\]$|^(?:q\.? ?|question )?\d+[a-z]?\W*(?:${MARKING_WORD})\W*$`,
  "i",
);
const ASKS_FOR_VARIANT = /^(?:\S+ ){0,4}(?:variant|version)\b(?: \S+){0,6}$/i;
const CANVAS_QUESTION = /^\d+:\s/;
/** As a gradebook heads its marks: Canvas with the assignment's id, and Moodle with the way they are shown. */
const [CANVAS_ASSIGNMENT, MOODLE_GRADE_ITEM] = [/ \(\d+\)$/, / \((?:Real|Percentage|Letter)\)$/];
const NUMBER = /^\d+(?:[.,]\d+)?$/;
const SUMMARY = /^(?:(?:class|overall)?(?:totals?|average|mean|median)|pointspossible)$/;

/** Without case, accents, spaces or punctuation, but with 2.5 apart from 25. */
export function plainHeader(header: string): string {
  return header
    .trim()
    .replace(/^(\d+)[.,]0+$/, "$1")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=\d)[.,](?=\d)/g, "p")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function rolesIn(headers: readonly string[]): Map<Role, number> {
  const plain = headers.map(plainHeader);
  const countsResponses = plain.some((each) => COMPLETION_TIME.has(each));
  const roles = new Map<Role, number>();
  for (const role of ROLES) {
    const name = [...HEADERS[role]].find((each) => plain.includes(each) && !(each === "id" && countsResponses));
    if (name !== undefined) roles.set(role, plain.indexOf(name));
  }
  // In "Name, Vorname" and "Nombre, Apellidos", the bare word for a name is only the other half of it.
  const student = roles.get("student") ?? -1;
  if (NAME.has(plain[student] ?? "") && roles.has("firstName") !== roles.has("lastName")) {
    roles.set(roles.has("firstName") ? "lastName" : "firstName", student);
    roles.delete("student");
  }
  return roles;
}

/** The 3 of a header such as "Response 3", if it starts with one of these words. */
function numberAfter(words: ReadonlySet<string>, header: string): string | undefined {
  const [, word = "", number] = /^(\D+)(\d+)$/.exec(plainHeader(header)) ?? [];
  return words.has(word) ? number : undefined;
}

/** The 3 of Moodle's "Response 3". */
export function slotOf(header: string): string | undefined {
  return numberAfter(RESPONSE, header);
}

export function slotsIn(headers: readonly string[]): number {
  return headers.filter(slotOf).length;
}

/** Such as "Grade/10.00", in any language. */
export function isMoodleTotal(header: string): boolean {
  return /^[\p{L}\p{M} ]+\/\d+(?:[.,]\d+)?$/u.test(header);
}

export function isClassicCanvas(headers: readonly string[]): boolean {
  return headers.some((each) => plainHeader(each) === "ncorrect" || /^\d{3,}:\s/.test(each));
}

/** Whether the column "ID" has Canvas's own numbers for its users, and not the school's. */
export function hasCanvasIds(headers: readonly string[], roles: ReadonlyMap<Role, number>): boolean {
  const isFromCanvas =
    roles.has("sisId") || isClassicCanvas(headers) || headers.some((each) => /^sectionids?$/.test(plainHeader(each)));
  return isFromCanvas && plainHeader(headers[roles.get("id") ?? -1] ?? "") === "id";
}

/** For a form that asks "Which version do you have?" */
export function asksForVariant(header: string): boolean {
  return ASKS_FOR_VARIANT.test(header);
}

/** Whether a row is the header of a course system's export, whatever its questions are. */
export function isExport(headers: readonly string[]): boolean {
  const plain = headers.map(plainHeader);
  return plain.some((each) => TIMESTAMP.has(each)) || plain.filter((each) => BOOKKEEPING.has(each)).length > 2;
}

/** A classic Canvas quiz heads the column after an answer with its points. A spreadsheet may also write the id 2 as 2.0. */
function holdsPoints(headers: readonly string[], column: number, isCanvas: boolean): boolean {
  const [before, header, after] = [headers[column - 1] ?? "", headers[column]!, headers[column + 1] ?? ""];
  if (!NUMBER.test(header)) return false;
  const followsQuestion = /\p{L}{2}/u.test(before) && !isAboutStudent(before);
  return isCanvas || (/[.,]/.test(header) && followsQuestion && !NUMBER.test(after));
}

/** Moodle may put each student's question in a column before their response. */
export function repeatsQuestion(header: string): boolean {
  return numberAfter(QUESTION, header) !== undefined;
}

/** What each column asks. Undefined for one of points, feedback or bookkeeping, which is never an answer. */
export function questionsIn(headers: readonly string[]): (string | undefined)[] {
  const plain = headers.map(plainHeader);
  const isCanvas = isClassicCanvas(headers);
  const hasResponses = slotsIn(headers) > 0;
  const holdsMarks = (header: string): boolean =>
    OF_MARKING.test(header) ||
    MOODLE_GRADE_ITEM.test(header) ||
    (plain.includes("sisloginid") && CANVAS_ASSIGNMENT.test(header)) ||
    (hasResponses && isMoodleTotal(header)) ||
    numberAfter(RIGHT_ANSWER, header) !== undefined;
  return headers.map((header, column) => {
    const isPoints = holdsPoints(headers, column, isCanvas);
    const isQuestionText = hasResponses && repeatsQuestion(header);
    if (isPoints || isQuestionText || holdsMarks(header) || BOOKKEEPING.has(plain[column]!)) return undefined;
    return isCanvas ? header.replace(CANVAS_QUESTION, "") : header;
  });
}

/** Whether it is one that {@link rolesIn} knows, even if a likelier one has its role. */
export function isAboutStudent(header: string): boolean {
  return ROLES.some((role) => isHeaderOf(role, header));
}

export function isHeaderOf(role: Role, header: string): boolean {
  return HEADERS[role].has(plainHeader(header));
}

/** For a row such as "Average", or one that names nobody. */
export function mayBeNoStudent(name: string): boolean {
  return plainHeader(name) === "" || SUMMARY.test(plainHeader(name));
}
