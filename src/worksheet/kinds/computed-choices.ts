// A `calc choices=4` block: the answer stands among wrong values, which come from the slips that students make.
import { withSlip } from "../../grading/feedback.js";
import { limitingSubstanceOf } from "../../grading/judge/outcome.js";
import { judgeQuantity } from "../../grading/judge/quantity.js";
import type { Quantity } from "../../quantity/quantity.js";
import { resultBox } from "../../steps/value-box.js";
import { SigFloatError } from "../../support/errors.js";
import { shuffled } from "../draw/seeded-random.js";
import { passageOf } from "../passage.js";
import { type Settings, styleOf } from "../settings.js";
import type { CalculationTask } from "./calculation.js";
import { type Distractor, distractorsFor } from "./distractors.js";
import type { Block, Marked, Question, Response, Scene, Task } from "./kind.js";
import { choiceLetter, markChoice } from "./mark-choice.js";
import { specificationOf } from "./mark-value.js";

const ROOM_FOR_WORKING = 1.5;

/** The choice whose value a student typed out, in any unit. */
function placeOfValue({ text, decimalMark }: Response, quantities: readonly Quantity[]): number | undefined {
  const [only, another] = quantities.flatMap((quantity, place) => {
    const { value, unit } = judgeQuantity(text, quantity, { decimalMark, tolerance: { digits: 0 }, sigFigs: "ignore" });
    return value === "ok" && (unit === "ok" || unit === "missing") ? place : [];
  });
  return another === undefined ? only : undefined;
}

function markAmong(
  choices: readonly Distractor[],
  texts: string[],
  right: number,
  settings: Settings,
  response: Response,
): Marked {
  const alsoMeans = (text: string): number | undefined =>
    placeOfValue(
      { ...response, text },
      choices.map(({ quantity }) => quantity),
    );
  const [marked, [chosen, another] = []] = markChoice(response.text, { texts, right: [right], alsoMeans }, settings);
  const slip = chosen !== undefined && another === undefined ? choices[chosen]!.slip : undefined;
  return slip ? { ...marked, ...withSlip(marked, slip) } : marked;
}

function drawChoices(task: CalculationTask, count: number, random: () => number, scene: Scene): Question {
  const { answer, settings } = task;
  const entry = scene.entryOf(answer);
  const { value, statement } = entry.outcome;
  const refusal = (message: string): SigFloatError => new SigFloatError("domain", message, answer.inFile(statement));
  if (value.kind !== "scalar" || limitingSubstanceOf(entry.outcome) !== undefined)
    throw refusal("choices can be computed only for a number; list them in a choices block");
  // Drawn first, so that the right letter of a stored seed does not rest on which slips are known.
  const right = Math.floor(random() * count);
  const wrong = distractorsFor(value.quantity, specificationOf(entry, settings, scene), count - 1, random);
  if (wrong.length < count - 1) throw refusal("too few values lie outside the tolerance to make the wrong choices");
  const choices = shuffled(wrong, random).toSpliced(right, 0, { quantity: value.quantity, slip: undefined });
  const style = { ...styleOf(settings), answerNotation: settings.form };
  const boxes = choices.map(({ quantity }) => resultBox(statement.name, { ...value, quantity }, style));
  const texts = boxes.map(({ text }) => text);
  const letter = choiceLetter(right);
  return {
    prompt: {
      form: "choices",
      choices: boxes.map((box) => passageOf([box])),
      takesSeveral: false,
      space: settings.space ?? ROOM_FOR_WORKING,
    },
    key: (board) => ({ ...task.draw(scene).key(board), text: letter, answer: passageOf([letter]), right: [right] }),
    marker: () => ({ mark: (response) => markAmong(choices, texts, right, settings, response) }),
  };
}

/** The task as it is, unless its block asks for choices. */
export function withComputedChoices(task: CalculationTask, drawKeyOf: Block["drawKey"]): Task {
  const count = task.settings.choices;
  if (count === undefined) return task;
  const drawKey = drawKeyOf("choices");
  return {
    ...task,
    kind: "choices",
    isRandom: true,
    draw: (scene) => drawChoices(task, count, scene.random(drawKey), scene),
  };
}
