// The file that a course system's gradebook imports.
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
  /** Told of students with several rows, and of written parts that are not marked yet. */
  readonly onWarning?: (warning: Remark) => void;
}

/** A gradebook has one row for each student, so of several attempts it gets the best. Names alone may be shared. */
function bestAttempts(students: readonly StudentResult[], onWarning: GradebookOptions["onWarning"]): StudentResult[] {
  const best = new Map<string | StudentResult, StudentResult>();
  const repeated = new Set<string>();
  for (const each of students) {
    const key = each.id ?? each.sisId ?? each.email?.toLowerCase() ?? each;
    const earlier = best.get(key);
    if (earlier) repeated.add(quote(each.student));
    if (!earlier || (each.score ?? -1) > (earlier.score ?? -1)) best.set(key, each);
  }
  if (repeated.size > 0)
    onWarning?.(
      fileRemark("gradebook", `these have several rows, and got their best score: ${[...repeated].join(", ")}`),
    );
  return [...best.values()];
}

function canvasRows(students: readonly StudentResult[], title: string): Cell[][] {
  return [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
    ["Points Possible", "", "", "", "", students[0]?.points ?? ""],
    ...students.map(({ student, id = "", sisId = "", email = "", section = "", score = "" }) => [
      student,
      id,
      sisId,
      email,
      section,
      score,
    ]),
  ];
}

function moodleRows(students: readonly StudentResult[], title: string): Cell[][] {
  if (students.length > 0 && students.every(({ id, email }) => id === undefined && email === undefined))
    throw new SigFloatError(
      "domain",
      "Moodle finds students by e-mail address or id, and the class's file has neither",
    );
  const feedbackOf = ({ marks }: StudentResult): string =>
    marks.map((mark) => `${mark.id}: ${wholeFeedback(mark)}`).join(" ");
  // Moodle shows feedback as HTML.
  const asText = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return [
    ["Student", "Email address", "ID number", title, `${title} (feedback)`],
    ...students.map((each) => [
      each.student,
      each.email ?? "",
      each.id ?? "",
      each.score ?? "",
      asText(feedbackOf(each)),
    ]),
  ];
}

/** A class's totals as the CSV file that Canvas's or Moodle's gradebook imports. A row that was not graded has no score. */
export function gradebookCsv(
  result: ClassResult,
  { to, title = result.title ?? "Worksheet", onWarning }: GradebookOptions,
): string {
  checkChoice("to", to ?? "", GRADEBOOKS);
  const pending = pendingIds(result);
  if (pending.length > 0)
    onWarning?.(
      fileRemark("gradebook", `these totals lack the written ${pending.join(", ")}, which you are left to mark`),
    );
  return csvOf((to === "canvas" ? canvasRows : moodleRows)(bestAttempts(result.students, onWarning), title));
}
