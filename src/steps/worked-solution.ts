// The one model of a worked solution, which every output format prints.
import { NAMES } from "../../constants/names.js";
import { type Answer, answerOf } from "../language/evaluate-text.js";
import { type Calculated, type Written, isWritten } from "../language/outcome.js";
import { holdsChange } from "../language/name-suggests.js";
import { CONSTANT_SYMBOLS, constantNamed } from "../language/names.js";
import { nodesOf } from "../language/syntax.js";
import type { Value } from "../language/evaluate/value.js";
import { isExact } from "../number/measure.js";
import type { Quantity } from "../quantity/quantity.js";
import type { SigFloat } from "../api/sigfloat.js";
import { type Board, type Step, equated, isMathematical } from "./board.js";
import type { Box } from "./box.js";
import { writtenBox } from "./chemistry/formula-box.js";
import { type Entry, inOrder } from "./entry.js";
import { type Typeset, derivation, listing } from "./lines.js";
import { abridgedBox, printedBox, roundedBox, unroundedBox } from "./quantity-box.js";
import type { StepStyle } from "./unit-box.js";
import { readingsUsedIn } from "./readings-used.js";
import { stepsOf } from "./statement-steps.js";
import { symbolBox } from "./symbols.js";
import { counted } from "../format/text.js";

/** A constant that a solution used, typeset as `R = 8.314… J/(mol·K)`. */
export interface UsedConstant extends Typeset {
  readonly symbol: string;
  readonly name: string;
}

/** What a teacher writes on the board for one answer. */
export interface WorkedSolution<Result = SigFloat> {
  readonly steps: readonly Step[];
  readonly answer: Result;
  /** The rounded answer with its name, if it has one, ready to be boxed. */
  readonly result: Typeset;
  /** Such as "3 significant figures". */
  readonly significance: string;
  /** The measurements that limit the answer; up to six when they tie. */
  readonly limitedBy: readonly Typeset[];
  readonly constants: readonly UsedConstant[];
}

/** One whose answer may also be a formula or an equation. */
export type Solution = WorkedSolution<Answer>;

/** What is already on the board, so that a later part of a problem does not repeat it. */
export interface Shown {
  readonly entries: Set<Entry>;
  /** Kelvin conversions and comparisons. */
  readonly lines: Set<string>;
}

const LEAST_DIGITS_OF_A_CONSTANT = 6;
const LISTED_DIGITS_OF_A_CONSTANT = 10;

function significanceOf({ quantity: { measure } }: Value): string {
  if (isExact(measure)) return "exact";
  if (measure.keeps === "figures") return counted(measure.figures, "significant figure");
  return measure.place > 0
    ? counted(measure.place, "decimal place")
    : `to the nearest ${measure.place < -6 ? `1e${-measure.place}` : 10 ** -measure.place}`;
}

function typeset({ latex, text }: Box): Typeset {
  return { latex, text };
}

function named(name: string | undefined, value: Box): Box {
  return name === undefined ? value : equated(symbolBox(name), value);
}

function usedConstant(typed: string, quantity: Quantity, style: StepStyle): UsedConstant {
  const symbol = CONSTANT_SYMBOLS.get(typed)!;
  return {
    symbol,
    name: NAMES[symbol],
    ...typeset(named(typed, abridgedBox(quantity, LISTED_DIGITS_OF_A_CONSTANT, style))),
  };
}

/** Each in the unit that the steps show it in. */
function constantsOn({ outcome, constants }: Entry, { usedAs, style }: Board): UsedConstant[] {
  const nodes = nodesOf(outcome.statement)
    .filter((node) => node.kind === "name")
    .filter(({ name }) => constants.includes(name) && !isMathematical(name));
  const counts = outcome.values
    .workings()
    .some((working) => working.kind === "crossing" && working.chain.some(({ restsOn }) => restsOn === "Avogadro"));
  return [
    ...nodes.map((node) => usedConstant(node.name, usedAs.get(node) ?? constantNamed(node.name)!, style)),
    ...(counts ? [usedConstant("N_A", constantNamed("N_A")!, style)] : []),
  ];
}

export function withoutRepeats(constants: readonly UsedConstant[]): UsedConstant[] {
  return [...new Map(constants.map((each) => [each.symbol + each.text.slice(each.text.indexOf("=")), each])).values()];
}

type Verdict = Pick<Solution, "result" | "significance" | "limitedBy">;

function verdictOn({ statement, value }: Calculated, style: StepStyle): Verdict {
  const asked =
    statement.kind === "calculation" && statement.expression.kind === "name" ? statement.expression.name : undefined;
  const name = statement.name ?? (statement.kind === "equilibrium" ? "x" : asked);
  const limits = value.limits.map((limit) => typeset(named(limit.name, roundedBox(limit.quantity, style))));
  return {
    result: typeset(named(name, (holdsChange(name ?? "") ? roundedBox : printedBox)(value.quantity, style))),
    significance: significanceOf(value),
    limitedBy: limits.filter(({ latex }, i) => limits.findIndex((other) => other.latex === latex) === i),
  };
}

function verdictOnWritten(outcome: Written): Verdict {
  const significance = outcome.reaction ? "the atoms and the charge balance" : "the whole numbers that fit the data";
  return { result: derivation(undefined, [writtenBox(outcome)]), significance, limitedBy: [] };
}

/** An answer that only names an earlier result, or that is the equation in the box, needs no working of its own. */
function needsWorking({ outcome: { statement }, constants }: Entry, isAnswer: boolean): boolean {
  if (statement.kind === "reaction") return !isAnswer;
  const onlyNames =
    statement.kind === "calculation" && statement.name === undefined && statement.expression.kind === "name";
  return !onlyNames || constants.length > 0;
}

/** The last of `wanted` is the answer. */
export function solutionOf(wanted: readonly Entry[], style: StepStyle, shown: Shown): Solution {
  const entries = inOrder(wanted, shown.entries);
  const answer = wanted.at(-1)!;
  const { outcome } = answer;
  const figures =
    isWritten(outcome) || isExact(outcome.value.quantity.measure) ? 0 : outcome.value.quantity.measure.figures;
  const digits = Math.max(LEAST_DIGITS_OF_A_CONSTANT, figures + 2);
  const givens = entries
    .filter(({ isGiven }) => isGiven)
    .map(({ outcome: given }) =>
      named(given.statement.name, isWritten(given) ? writtenBox(given) : unroundedBox(given.value.quantity, style)),
    );
  const worked = entries
    .filter((entry) => !entry.isGiven && needsWorking(entry, entry === answer))
    .map((entry) => {
      const board: Board = {
        values: entry.outcome.values,
        usedAs: readingsUsedIn(entry.outcome),
        style,
        digits,
        isConstant: (name) => entry.constants.includes(name),
        shownLines: shown.lines,
      };
      return { steps: stepsOf(entry.outcome, board), constants: constantsOn(entry, board) };
    });
  return {
    steps: [
      ...(givens.length > 0 ? [{ kind: "given" as const, ...listing(givens) }] : []),
      ...worked.flatMap(({ steps }) => steps),
    ],
    answer: answerOf(outcome),
    ...(isWritten(outcome) ? verdictOnWritten(outcome) : verdictOn(outcome, style)),
    constants: withoutRepeats(worked.flatMap(({ constants }) => constants)),
  };
}
