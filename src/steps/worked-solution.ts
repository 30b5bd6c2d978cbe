// The one model of a worked solution, which every output format prints.
import { NAMES } from "../../constants/names.js";
import type { Outcome } from "../language/interpreter.js";
import { holdsChange } from "../language/name-suggests.js";
import { CONSTANT_SYMBOLS, constantNamed } from "../language/names.js";
import { type Calculation, type Solve, type Statement, namesReadBy, nodesOf } from "../language/syntax.js";
import type { Measurement, Value } from "../language/evaluate/value.js";
import { isExact } from "../number/measure.js";
import { SigFloat } from "../api/sigfloat.js";
import type { Box } from "./box.js";
import { type Typeset, listing } from "./lines.js";
import { type StepStyle, abridgedBox, printedBox, roundedBox, unroundedBox } from "./quantity-box.js";
import { readingsUsedIn } from "./readings-used.js";
import { type Board, type Step, equated, isMathematical, stepsOf } from "./statement-steps.js";
import { symbolBox } from "./symbols.js";
import { counted } from "../format/text.js";

/** A constant that a solution used, typeset as `R = 8.314… J/(mol·K)`. */
export interface UsedConstant extends Typeset {
  readonly symbol: string;
  readonly name: string;
}

/** What a teacher writes on the board for one answer. */
export interface WorkedSolution {
  readonly steps: readonly Step[];
  readonly answer: SigFloat;
  /** The rounded answer with its name, if it has one, ready to be boxed. */
  readonly result: Typeset;
  /** Such as "3 significant figures". */
  readonly significance: string;
  /** The measurements that limit the answer; up to six when they tie. */
  readonly limitedBy: readonly Typeset[];
  readonly constants: readonly UsedConstant[];
}

/** A statement that has run, with those that it took its variables from. */
export interface Entry {
  readonly outcome: Outcome;
  /** A given is listed with its value and no working. */
  readonly isGiven: boolean;
  readonly inputs: readonly Entry[];
  readonly constants: readonly string[];
}

/** What is already on the board, so that a later part of a problem does not repeat it. */
export interface Shown {
  readonly entries: Set<Entry>;
  readonly converted: Set<string>;
}

const LEAST_DIGITS_OF_A_CONSTANT = 6;
const LISTED_DIGITS_OF_A_CONSTANT = 10;

export function isPlainValue(statement: Calculation | Solve): boolean {
  if (statement.kind === "solve" || statement.name === undefined) return false;
  const { expression } = statement;
  const inner =
    expression.kind === "call" && (expression.name === "exact" || expression.name === "measured")
      ? expression.args[0]!
      : expression;
  return inner.kind === "literal" || (inner.kind === "call" && inner.name === "random");
}

export function drawsAtRandom(statement: Statement): boolean {
  return nodesOf(statement).some((node) => node.kind === "call" && node.name === "random");
}

/** `defined` holds the entry of each variable so far, and gains this one. */
export function entryOf(
  outcome: Outcome,
  isGiven: boolean,
  defined: Map<string, Entry>,
  reads: readonly string[] = namesReadBy(outcome.statement),
): Entry {
  const names = [...new Set(reads)];
  const inputs = names.flatMap((name) => defined.get(name) ?? []);
  const entry = { outcome, isGiven, inputs, constants: names.filter((name) => !defined.has(name)) };
  if (outcome.statement.name !== undefined) defined.set(outcome.statement.name, entry);
  return entry;
}

/** The entries that `wanted` rest on, each after its inputs. A loop, since a chain of variables can be long. */
function inOrder(wanted: readonly Entry[], done: Set<Entry>): Entry[] {
  const order: Entry[] = [];
  const pending = [...wanted].reverse();
  while (pending.length > 0) {
    const entry = pending.at(-1)!;
    const missing = entry.isGiven || done.has(entry) ? [] : entry.inputs.filter((input) => !done.has(input));
    if (missing.length > 0) pending.push(...missing.reverse());
    else if (!done.has(pending.pop()!)) order.push((done.add(entry), entry));
  }
  return order;
}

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

function usedConstant(typed: string, style: StepStyle): UsedConstant {
  const symbol = CONSTANT_SYMBOLS.get(typed)!;
  return {
    symbol,
    name: NAMES[symbol],
    ...typeset(named(typed, abridgedBox(constantNamed(typed)!, LISTED_DIGITS_OF_A_CONSTANT, style))),
  };
}

/** The last of `wanted` is the answer. */
export function solutionOf(wanted: readonly Entry[], style: StepStyle, shown: Shown): WorkedSolution {
  const entries = inOrder(wanted, shown.entries);
  const { statement, value } = wanted.at(-1)!.outcome;
  const { measure } = value.quantity;
  const digits = Math.max(LEAST_DIGITS_OF_A_CONSTANT, isExact(measure) ? 0 : measure.figures + 2);
  const givens = entries
    .filter(({ isGiven }) => isGiven)
    .map(({ outcome }) => named(outcome.statement.name, unroundedBox(outcome.value.quantity, style)));
  const worked = entries.filter(({ isGiven }) => !isGiven);
  const steps = worked.flatMap(({ outcome, constants }) => {
    // An answer that only names an earlier result needs no working of its own.
    if (outcome.statement.name === undefined && outcome.formula?.kind === "name" && constants.length === 0) return [];
    const board: Board = {
      values: outcome.values,
      usedAs: readingsUsedIn(outcome),
      style,
      digits,
      isConstant: (name) => constants.includes(name),
      converted: shown.converted,
    };
    return stepsOf(outcome, board);
  });
  const constants = new Set(
    worked.flatMap((entry) => entry.constants).filter((name) => CONSTANT_SYMBOLS.has(name) && !isMathematical(name)),
  );
  const name =
    statement.name ??
    (statement.kind === "calculation" && statement.expression.kind === "name" ? statement.expression.name : undefined);
  const limit = ({ name: limitName, quantity }: Measurement): Typeset =>
    typeset(named(limitName, roundedBox(quantity, style)));
  return {
    steps: [...(givens.length > 0 ? [{ kind: "given" as const, ...listing(givens) }] : []), ...steps],
    answer: SigFloat.wrap(value.quantity),
    result: typeset(named(name, (holdsChange(name ?? "") ? roundedBox : printedBox)(value.quantity, style))),
    significance: significanceOf(value),
    limitedBy: value.limits.map(limit),
    constants: [...constants].map((each) => usedConstant(each, style)),
  };
}
