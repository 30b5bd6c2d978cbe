// A `calc` block, or a blank for one of its variables: the student gives a value, and the key works it out.
import { valueText } from "../../language/print-value.js";
import { needsOnlyAReason, reasonFor } from "../../steps/drill/reasons.js";
import type { Entry } from "../../steps/entry.js";
import { resultBox } from "../../steps/value-box.js";
import { solutionOf } from "../../steps/worked-solution.js";
import { passageOf } from "../passage.js";
import { type Settings, styleOf } from "../settings.js";
import { type Line, linesOf, namesAssignedBy } from "../sheet.js";
import type { Block, Board, Key, Scene, Task } from "./kind.js";
import { specificationOf, valueMarker } from "./mark-value.js";

const ROOM_FOR_WORKING = 2.4;

export type CalculationTask = Task & { readonly answer: Line };

/** The answer alone, in the form that was asked for. */
export function briefKey({ outcome: { value, statement } }: Entry, settings: Settings): Key {
  const text = valueText(value, { rounding: settings.rounding, notation: settings.form });
  return {
    text,
    answer: passageOf([resultBox(statement.name, value, { ...styleOf(settings), answerNotation: settings.form })]),
  };
}

/** The key works out a result that nothing uses, even though the answer does not need it. */
function asidesAmong(lines: readonly Line[], { problem, entryOf }: Scene): Entry[] {
  const read = new Set(linesOf(problem).flatMap(({ reads }) => reads));
  return lines
    .filter((line) => line.statement.kind !== "require" && !namesAssignedBy(line).some((name) => read.has(name)))
    .map(entryOf)
    .filter(({ isGiven }) => !isGiven);
}

function workedKey(answer: Entry, asides: readonly Entry[], settings: Settings, { shown, canStrike }: Board): Key {
  const style = { ...styleOf(settings), strikesTypedUnits: canStrike };
  const isShort = asides.length === 0 && needsOnlyAReason(answer, style);
  return {
    ...briefKey(answer, settings),
    solution: solutionOf([...asides, answer], { ...style, answerNotation: settings.form }, shown),
    ...(isShort && { reason: passageOf(reasonFor(answer, settings.form, style)) }),
  };
}

/** `others` are the statements beside the answer's in its block. */
export function calculationTask(answer: Line, others: readonly Line[] = []): CalculationTask {
  const { settings } = answer;
  return {
    kind: "calc",
    settings,
    answer,
    draw: (scene) => {
      const entry = scene.entryOf(answer);
      return {
        prompt: { form: "line", space: settings.space ?? ROOM_FOR_WORKING },
        key: (board) => workedKey(entry, asidesAmong(others, scene), settings, board),
        marker: (weights) => valueMarker(specificationOf(entry, settings, scene, weights), settings),
      };
    },
  };
}

export function readCalculation({ body, opening, settings, isShared, readLines, reporter }: Block): CalculationTask[] {
  const lines = readLines(body, settings);
  if (isShared) return [];
  const answer = lines.findLast(({ statement }) => statement.kind !== "require");
  if (!answer) reporter.error("syntax", "this block has no statement to give its answer", opening);
  return answer
    ? [
        calculationTask(
          answer,
          lines.filter((line) => line !== answer),
        ),
      ]
    : [];
}
