import Papa from "papaparse";
import type { ClassResult } from "./grade-class.js";
import type { Mark } from "./mark.js";

/** A spreadsheet runs a cell that starts with one of these, so such a cell gets an apostrophe first. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function verdictText({ correct, answer, value, unit, sigFigs, uncertainty = "ok" }: Mark): string {
  if (correct) return "correct";
  if (value === "unreadable") return answer === "" ? "blank" : value;
  return Object.entries({ value, unit, sigFigs, uncertainty })
    .filter(([, found]) => found !== "ok")
    .map((entry) => entry.join(": "))
    .join("; ");
}

/** A class's results as CSV, with one row for each student. No cell becomes a spreadsheet formula. */
export function resultsCsv({ ids, students }: ClassResult): string {
  const perAnswer = ["answer", "verdict", "score", "feedback"];
  const header = [
    "student",
    "variant",
    "score",
    "out of",
    ...ids.flatMap((id) => perAnswer.map((what) => `${id} ${what}`)),
    "remark",
  ];
  const rows = students.map(({ student, variant, score, points, marks, problem }) => [
    student,
    variant,
    score ?? "",
    points,
    ...ids.flatMap((_, i) =>
      marks[i] ? [marks[i].answer, verdictText(marks[i]), marks[i].score, marks[i].feedback] : perAnswer.map(() => ""),
    ),
    problem ?? "",
  ]);
  return `${Papa.unparse([header, ...rows], { newline: "\n", escapeFormulae: FORMULA_START })}\n`;
}
