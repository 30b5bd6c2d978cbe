// The one model of a worked solution, which every output format prints.
import { NAMES } from "../../constants/names.js";
import type { SigFloat } from "../api/sigfloat.js";
import { type Answer, answerOf } from "../language/evaluate-text.js";
import { findUnknowns } from "../language/evaluate/solve/unknowns.js";
import { quantitiesOf } from "../language/evaluate/value.js";
import { CONSTANT_SYMBOLS, constantNamed } from "../language/names.js";
import { assignmentsOf } from "../language/outcome.js";
import { nodesOf } from "../language/syntax.js";
import { asPrinted } from "../number/measure.js";
import type { Quantity } from "../quantity/quantity.js";
import { type Board, type Step, isMathematical } from "./board.js";
import { type Entry, inOrder } from "./entry.js";
import { type Typeset, listing, typeset } from "./lines.js";
import { abridgedBox } from "./quantity-box.js";
import { readingsUsedIn } from "./readings-used.js";
import { stepsOf } from "./statement-steps.js";
import type { StepStyle } from "./unit-box.js";
import { givenBox, named } from "./value-box.js";
import { verdictOn } from "./verdict.js";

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

/** One whose answer may also be a vector, a formula or an equation. */
export type Solution = WorkedSolution<Answer>;

/** What is already on the board, so that a later part of a problem does not repeat it. */
export interface Shown {
  readonly entries: Set<Entry>;
  /** Kelvin conversions and comparisons. */
  readonly lines: Set<string>;
}

const LEAST_DIGITS_OF_A_CONSTANT = 6;
const LISTED_DIGITS_OF_A_CONSTANT = 10;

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

/** An answer that only names an earlier result, or that is the equation in the box, needs no working of its own. */
function needsWorking({ outcome: { statement, value }, isGiven, constants }: Entry, isAnswer: boolean): boolean {
  // Where a size and a direction are the answer, it is their components that are wanted.
  if (isGiven) return isAnswer && value.kind === "vector" && value.polar !== undefined;
  if (statement.kind === "reaction") return !isAnswer;
  const onlyNames =
    statement.kind === "calculation" && statement.name === undefined && statement.expression.kind === "name";
  return !onlyNames || constants.length > 0;
}

function boardFor({ outcome, constants }: Entry, digits: number, style: StepStyle, shown: Shown): Board {
  const { statement, values, byComponents } = outcome;
  return {
    values,
    usedAs: readingsUsedIn(outcome),
    style,
    digits,
    isConstant: (name) => constants.includes(name),
    unsolved: statement.kind === "solve" ? findUnknowns(byComponents ?? statement).holders : new Set(),
    shownLines: shown.lines,
  };
}

/** The last of `wanted` is the answer. */
export function solutionOf(wanted: readonly Entry[], style: StepStyle, shown: Shown): Solution {
  const entries = inOrder(wanted, shown.entries);
  const answer = wanted.at(-1)!;
  const { value } = answer.outcome;
  const figures = quantitiesOf(value).map(({ measure }) => asPrinted(measure).figures).filter(Number.isFinite); // prettier-ignore
  const digits = Math.max(LEAST_DIGITS_OF_A_CONSTANT, ...figures.map((count) => count + 2));
  const givens = entries
    .filter(({ isGiven }) => isGiven)
    .flatMap(({ outcome }) => assignmentsOf(outcome).map(([name, given]) => givenBox(name, given, style)));
  const worked = entries
    .filter((entry) => needsWorking(entry, entry === answer))
    .map((entry) => {
      const board = boardFor(entry, digits, style, shown);
      return { steps: stepsOf(entry.outcome, board), constants: constantsOn(entry, board) };
    });
  const { steps: last, ...verdict } = verdictOn(answer, style);
  return {
    steps: [
      ...(givens.length > 0 ? [{ kind: "given" as const, ...listing(givens) }] : []),
      ...worked.flatMap(({ steps }) => steps),
      ...last,
    ],
    answer: answerOf(value),
    ...verdict,
    constants: withoutRepeats(worked.flatMap(({ constants }) => constants)),
  };
}
