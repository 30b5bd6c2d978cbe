import { unwrap } from "../../api/sigfloat.js";
import { vectorText } from "../../format/vector.js";
import { pointsOf } from "../../grading/specification.js";
import type { Answer } from "../../language/evaluate-text.js";
import type { RoundingMode } from "../../number/rounding.js";
import type { Paper, Passage } from "./paper.js";
import { titleOf } from "../sheet.js";
import { type Edition, type Format, betweenDollars, passageWriter } from "./format.js";

function printed(answer: Answer, rounding: RoundingMode | undefined): string {
  if (typeof answer === "string") return answer;
  return Array.isArray(answer)
    ? vectorText(
        answer.map((each) => unwrap(each)),
        { rounding },
      )
    : answer.format({ rounding });
}

/** Texts are Markdown with the variant's values in it, and each solution is a `WorkedSolution`. */
export function jsonFormat({ sheet, isKey, seed }: Edition): Format {
  const passage = passageWriter(({ markdown }) => markdown, betweenDollars);
  const joined = (passages: readonly Passage[]): string => passages.map(passage).filter(Boolean).join("\n\n");
  const paper = ({ variant, introduction, problems, constants }: Paper): string =>
    JSON.stringify({
      variant,
      introduction: joined(introduction),
      problems: problems.map(({ number, title, parts, closing }) => ({
        number,
        title: passage(title),
        parts: parts.map(({ id, question, settings, solution }) => ({
          id,
          question: passage(question),
          points: pointsOf(settings),
          ...(solution && { answer: printed(solution.answer, settings.rounding), solution }),
        })),
        closing: passage(closing),
      })),
      ...(isKey && { constants }),
    });
  const title = titleOf(sheet);
  const header = JSON.stringify({ version: 1, kind: isKey ? "key" : "questions", title, seed: seed ?? null });
  return { opening: `${header.slice(0, -1)},"variants":[\n`, paper, between: ",\n", closing: "\n]}\n" };
}
