// A part that only the teacher can mark. Its score comes from a column such as "3c score", as the results have one.
import { pointsOf } from "../../grading/specification.js";
import { quote } from "../../support/errors.js";
import type { Marked } from "../kinds/kind.js";
import type { Part } from "../sheet.js";
import type { Sitting } from "./mark-variant.js";
import type { Mark } from "./mark.js";
import { plainHeader } from "./read/headers.js";
import type { Row } from "./read/read-rows.js";

const UNJUDGED = { unit: "ok", sigFigs: "ok", readAs: "" } as const;

export function markByTeacher(
  { cells, line }: Row,
  { id, task }: Part,
  { table, warn }: Sitting,
): Marked & Pick<Mark, "pending"> {
  const typed = cells[table.header.cells.findIndex((header) => plainHeader(header) === `${id}score`)] ?? "";
  const [score, points] = [
    /^\d*[.,]?\d+$/.test(typed) ? Number(typed.replace(",", ".")) : NaN,
    pointsOf(task.settings),
  ];
  if (score <= points)
    return {
      ...UNJUDGED,
      correct: score === points,
      value: score > 0 ? "ok" : "wrong",
      feedback: "Your teacher marked this.",
      score,
    };
  if (typed !== "")
    warn(
      `the score of ${id} must be a number from 0 to ${points}, not ${quote(typed)}, so it is still to be marked`,
      line,
    );
  return {
    ...UNJUDGED,
    correct: false,
    value: "unreadable",
    feedback: "Your teacher will mark this.",
    score: 0,
    pending: true,
  };
}
