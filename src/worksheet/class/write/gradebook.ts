// The file that a course system's gradebook imports.
import { Dec } from "../../../number/decimal.js";
import { SigFloatError, quote } from "../../../support/errors.js";
import { checkChoice } from "../../../support/options.js";
import { type Remark, fileRemark } from "../../remarks.js";
import { type ClassResult, type StudentResult, pendingIds } from "../grade-class.js";
import { wholeFeedback } from "../mark.js";
import { csvOf } from "./results-csv.js";
import type { Cell } from "./results-table.js";

export const GRADEBOOKS = ["canvas", "moodle"] as const;

/** Options of {@link gradebookCsv}. */
export interface GradebookOptions {
  readonly to: "canvas" | "moodle";
  /** The name of the assignment. By default the worksheet's title. */
  readonly title?: string;
  /** Told of rows that the gradebook would misread, of written parts that are not marked yet, and how to import the file. */
  readonly onWarning?: (warning: Remark) => void;
}

type Tell = (message: string, level?: Remark["level"]) => void;

/** Canvas takes a column with one of these in its title for a total of its own, and passes over it. */
const CANVAS_TOTAL = /(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade)/;
const POINTS_POSSIBLE = "Points Possible";
/** What Moodle makes a new grade item out of, whatever the file says. */
const NEW_ITEM_POINTS = 100;

function namesOf(students: readonly StudentResult[]): string {
  return [...new Set(students.map(({ student }) => quote(student)))].join(", ");
}

function scoresOf(students: readonly StudentResult[]): string {
  return students.map(({ student, score }) => `${quote(student)} (${score ?? "not graded"})`).join(", ");
}

/** A gradebook has one row for each student, so of several attempts it gets the best. A row with no key is kept. */
function bestAttempts(
  students: readonly StudentResult[],
  keyOf: (student: StudentResult) => string | undefined,
  tell: Tell,
): StudentResult[] {
  const best = new Map<string | StudentResult, StudentResult>();
  const repeated: StudentResult[] = [];
  for (const each of students) {
    const key = keyOf(each) ?? each;
    const earlier = best.get(key);
    if (earlier) repeated.push(each);
    if (!earlier || (each.score ?? -1) > (earlier.score ?? -1)) best.set(key, each);
  }
  if (repeated.length > 0) tell(`these have several rows, and got their best score: ${namesOf(repeated)}`);
  return [...best.values()];
}

/** Canvas looks for its own number in `ID`, then for the school's in `SIS User ID`, then for the login, and last for the name. */
function canvasRows({ students, hasCanvasIds }: ClassResult, title: string, tell: Tell): Cell[][] {
  const keyOf = ({ id, sisId, email }: StudentResult): string | undefined => id ?? sisId ?? email?.toLowerCase();
  // Such a row would set the assignment's points.
  const rows = bestAttempts(
    students.filter(({ student }) => student !== POINTS_POSSIBLE),
    keyOf,
    tell,
  );
  const namesakes = rows.filter(
    (each) => !keyOf(each) && rows.some((other) => other !== each && other.student === each.student),
  );
  if (namesakes.length > 0)
    tell(
      `Canvas would give rows that share a name and have no id to one student; enter these by hand: ${scoresOf(namesakes)}`,
    );
  if (CANVAS_TOTAL.test(title))
    tell(`Canvas passes over a column called ${quote(title)}, since it takes that for a total; change the title`);
  return [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
    [POINTS_POSSIBLE, "", "", "", "", students[0]?.points ?? ""],
    ...rows.map(({ student, id = "", sisId, email = "", section = "", score = "" }) => [
      student,
      ...(hasCanvasIds ? [id, sisId ?? ""] : ["", sisId ?? id]),
      email,
      section,
      score,
    ]),
  ];
}

function addressOf({ email }: StudentResult): string | undefined {
  return email?.includes("@") ? email.toLowerCase() : undefined;
}

function idNumberOf({ id, sisId }: StudentResult): string | undefined {
  return sisId ?? id;
}

/** Moodle finds all students by one column, and gives the whole import up at a row that has nothing in it. */
function moodleKeyFor(students: readonly StudentResult[]): { header: string; keyOf: typeof addressOf } {
  const [addresses, ids] = [students.filter(addressOf).length, students.filter(idNumberOf).length];
  if (students.length > 0 && addresses + ids === 0)
    throw new SigFloatError(
      "domain",
      "Moodle finds students by e-mail address or id, and the class's file has neither",
    );
  // An address is surer to be known to Moodle, so the ids must reach far more students.
  return ids > addresses * 2
    ? { header: "ID number", keyOf: idNumberOf }
    : { header: "Email address", keyOf: addressOf };
}

/** Moodle shows feedback as HTML. */
function moodleFeedback({ marks }: StudentResult): string {
  const text = marks.map((mark) => `${mark.id}: ${wholeFeedback(mark)}`).join(" ");
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function scaledScore({ score, points }: StudentResult): Cell {
  if (score === undefined || points === 0) return "";
  return new Dec(score).times(NEW_ITEM_POINTS).div(points).toDecimalPlaces(2, Dec.ROUND_HALF_UP).toNumber();
}

function moodleRows({ students }: ClassResult, title: string, tell: Tell): Cell[][] {
  const { header, keyOf } = moodleKeyFor(students);
  const unknown = students.filter((each) => !keyOf(each));
  if (unknown.length > 0)
    tell(
      `these rows have no ${header}, which would stop Moodle's import, so they were left out; enter them by hand: ${scoresOf(unknown)}`,
    );
  const rows = bestAttempts(students.filter(keyOf), keyOf, tell);
  const scaledTitle = `${title} (out of ${NEW_ITEM_POINTS})`;
  if (rows[0])
    tell(
      `in Moodle, identify users by "${header}", and map "${title}" to a grade item whose maximum is ${rows[0].points}; a "New grade item" is out of ${NEW_ITEM_POINTS}, so it takes "${scaledTitle}"`,
      "info",
    );
  return [
    ["Student", "Email address", "ID number", title, `${title} (feedback)`, scaledTitle],
    ...rows.map((each) => [
      each.student,
      each.email ?? "",
      idNumberOf(each) ?? "",
      each.score ?? "",
      moodleFeedback(each),
      scaledScore(each),
    ]),
  ];
}

/** A class's totals as the CSV file that Canvas's or Moodle's gradebook imports. A row that was not graded has no score. */
export function gradebookCsv(
  result: ClassResult,
  { to, title = result.title ?? "Worksheet", onWarning }: GradebookOptions,
): string {
  checkChoice("to", to ?? "", GRADEBOOKS);
  const tell: Tell = (message, level = "warning") => onWarning?.({ ...fileRemark("gradebook", message), level });
  const pending = pendingIds(result);
  const waiting = result.students.filter(({ marks }) => marks.some((mark) => mark.pending));
  const whose = waiting.length < result.students.length ? `the totals of ${namesOf(waiting)}` : "these totals";
  if (pending.length > 0) tell(`${whose} lack the written ${pending.join(", ")}, which you are left to mark`);
  return csvOf((to === "canvas" ? canvasRows : moodleRows)(result, title, tell));
}
