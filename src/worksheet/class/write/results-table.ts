// A class's results as rows of cells, with one row for each student.
import type { ClassResult, StudentResult } from "../grade-class.js";
import { BY_TEACHER } from "../mark-by-teacher.js";
import type { Mark } from "../mark.js";
import { IDENTITY_FIELDS } from "../read/cells.js";
import { REPLACED_MARKS, replacedMarksText } from "../replaced-marks.js";

export type Cell = string | number;

const STILL_TO_MARK = "still to mark";

function verdictText(mark: Mark): string {
  const { correct, answer, value, unit, sigFigs, uncertainty = "ok", form = "ok", followsThrough } = mark;
  if (mark.pending) return "for the teacher";
  if (mark.byTeacher) return BY_TEACHER;
  if (correct) return followsThrough ? "follows through" : "correct";
  if (value === "unreadable") return answer === "" ? "blank" : value;
  return Object.entries({ value, unit, sigFigs, uncertainty, form, slip: mark.slip ?? "ok" })
    .filter(([, found]) => found !== "ok")
    .map((entry) => entry.join(": "))
    .join("; ");
}

function remarkOn({ problem, fitsVariant, marks }: StudentResult): string {
  const reviews = marks.flatMap(({ id, review }) => (review ? `Review ${id}: ${review}` : []));
  return (
    problem ?? [...(fitsVariant ? [`Review the variant: the answers fit ${fitsVariant}.`] : []), ...reviews].join(" ")
  );
}

/** The first row is the header. */
export function resultRows({ ids, students, hasCanvasIds }: ClassResult): Cell[][] {
  // With its tag, an answer can be graded again from these results.
  const isTagged = students.some(({ marks }) => marks.some(({ tag }) => tag));
  const perAnswer = [...(isTagged ? ["tag"] : []), "answer", "verdict", "score", "feedback"];
  // A later reading takes the ids for Canvas's own just where the columns "id" and "sisId" are both there.
  const fields = IDENTITY_FIELDS.filter(
    (field) => (field === "sisId" && hasCanvasIds) || students.some((each) => each[field] !== undefined),
  );
  const hasPending = students.some(({ pending }) => pending);
  const hasReplacedMarks = students.some(({ marks }) => marks.some(({ automatic }) => automatic));
  const header = [
    "student",
    "variant",
    "score",
    "out of",
    ...(hasPending ? [STILL_TO_MARK] : []),
    ...ids.flatMap((id) => perAnswer.map((what) => `${id} ${what}`)),
    "remark",
    ...fields.map((field) => (field === "id" && fields.includes("sisId") && !hasCanvasIds ? "student id" : field)),
    ...(hasReplacedMarks ? [REPLACED_MARKS] : []),
  ];
  const rows = students.map((each) => {
    const { student, variant, score = "", points, pending = 0, marks } = each;
    const answers = ids.flatMap((_, i) =>
      marks[i]
        ? [
            ...(isTagged ? [marks[i].tag ?? ""] : []),
            marks[i].answer,
            verdictText(marks[i]),
            marks[i].pending ? "" : marks[i].score,
            marks[i].feedback,
          ]
        : perAnswer.map(() => ""),
    );
    return [
      student,
      variant,
      score,
      points,
      ...(hasPending ? [pending] : []),
      ...answers,
      remarkOn(each),
      ...fields.map((field) => each[field] ?? ""),
      ...(hasReplacedMarks ? [replacedMarksText(marks)] : []),
    ];
  });
  return [header, ...rows];
}
