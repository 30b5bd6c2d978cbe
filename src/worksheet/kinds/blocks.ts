// The words that open a block of questions. A new kind is a file beside this one, and a row here.
import { calculationTask, readCalculation } from "./calculation.js";
import type { Line } from "../sheet.js";
import { CHOICES } from "./choices.js";
import { withComputedChoices } from "./computed-choices.js";
import { DRILL } from "./drill.js";
import type { Block, BlockKind, Task } from "./kind.js";
import { TEXT_ANSWER } from "./text-answer.js";
import { WRITTEN } from "./written.js";

const CALCULATION: BlockKind = {
  holdsCode: true,
  read: (block) => readCalculation(block).map((task) => withComputedChoices(task, block.drawKey)),
};

export const BLOCK_KINDS: ReadonlyMap<string, BlockKind> = new Map([
  ["calc", CALCULATION],
  ["choices", CHOICES],
  ["answer", TEXT_ANSWER],
  ["written", WRITTEN],
  ["drill", DRILL],
]);

/** A blank is asked as its block would be. */
export function taskOfBlank(answer: Line, drawKey: Block["drawKey"]): Task {
  return withComputedChoices(calculationTask(answer), drawKey);
}
