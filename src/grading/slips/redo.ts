// Does the calculation behind an answer again, with something changed.
import type { Working } from "../../language/evaluate/chemistry/working.js";
import { type Context, quiet } from "../../language/evaluate/context.js";
import { evaluateExpression } from "../../language/evaluate/expression.js";
import type { Scalar } from "../../language/evaluate/scalar.js";
import { findUnknowns } from "../../language/evaluate/solve/unknowns.js";
import { evaluateStatement } from "../../language/evaluate/statement.js";
import { type Value, mapScalars } from "../../language/evaluate/value.js";
import { holdsChange } from "../../language/name-suggests.js";
import { type Outcome, assignmentsOf } from "../../language/outcome.js";
import { type Answering, type Chain, type Expression, nodesIn, nodesOf, sidesOf } from "../../language/syntax.js";
import type { Quantity } from "../../quantity/quantity.js";
import { type Entry, inOrder } from "../../steps/entry.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";

/** One statement of the calculation. */
export interface Line {
  readonly entry: Entry;
  /** An equation that was rearranged stands as its formula, since that is what a student works from. */
  readonly statement: Answering;
  /** Those that can be worked out by themselves, each after its parts. None for a given. */
  readonly nodes: readonly Expression[];
}

export type Change = (quantity: Quantity) => Quantity;

export interface Alteration {
  /** Changes the values of nodes. */
  readonly at?: ReadonlyMap<Expression, Change>;
  /** Changes what a line gives, a given too. */
  readonly result?: (quantity: Quantity, entry: Entry) => Quantity;
  /** Changes each partial product. */
  readonly eachFactor?: Change;
  readonly options?: Context["options"];
}

function asCalculation({ statement, formula }: Outcome): Answering {
  if (statement.kind !== "solve" || !formula) return statement;
  const { name, target, start, end } = statement;
  const operand: Expression = holdsChange(name) ? { kind: "change", operand: formula, start, end } : formula;
  return {
    kind: "calculation",
    name,
    expression: target ? { kind: "convert", operand, ...target, start, end } : operand,
    start,
    end,
  };
}

function knownNodesOf(statement: Answering): Expression[] {
  if (statement.kind !== "solve") return nodesOf(statement).reverse();
  const { holders } = findUnknowns(statement);
  return nodesIn(sidesOf(statement.equations))
    .filter((node) => !holders.has(node))
    .reverse();
}

/** The answer's own is the last. */
export function linesBehind(answer: Entry): Line[] {
  return inOrder([answer], new Set()).map((entry) => {
    const statement = asCalculation(entry.outcome);
    return { entry, statement, nodes: entry.isGiven ? [] : knownNodesOf(statement) };
  });
}

export function workingAt(node: Expression, { entry: { outcome }, statement }: Line): Working | undefined {
  const isWhole = statement.kind === "calculation" && statement.expression === node;
  return outcome.values.workingOf(node) ?? (isWhole ? outcome.values.workingOf(outcome.statement) : undefined);
}

function changed(value: Value, change: Change): Value {
  return mapScalars(value, (scalar): Scalar => {
    const quantity = change(scalar.quantity);
    return quantity === scalar.quantity ? scalar : { ...scalar, quantity };
  });
}

/** Each variable as the line saw it, unless it has been changed. */
function variablesFor({ entry, nodes }: Line, redone: ReadonlyMap<Entry, Outcome>): Map<string, Value> {
  const variables = new Map(entry.inputs.flatMap(({ outcome }) => assignmentsOf(outcome)));
  for (const node of nodes) {
    const seen = node.kind === "name" && variables.has(node.name) && entry.outcome.values.valueAt(node);
    if (seen) variables.set(node.name, seen);
  }
  const again = entry.inputs.flatMap((input) => redone.get(input) ?? []);
  return new Map([...variables, ...again.flatMap(assignmentsOf)]);
}

function factorByFactor(node: Chain, change: Change, context: Context): Value {
  const [first, ...rest] = node.links;
  const whole = rest.reduce((operand, link): Expression => {
    const partial: Expression = { ...node, links: [{ inverted: false, operand }, link] };
    context.fixed.set(partial, changed(evaluateExpression(partial, context), change));
    return partial;
  }, first!.operand);
  return evaluateExpression(whole, context);
}

function evaluated(line: Line, { at, eachFactor, options }: Alteration, redone: ReadonlyMap<Entry, Outcome>): Outcome {
  const { outcome, isGiven, inputs } = line.entry;
  const isTouched =
    options ?? eachFactor ?? (inputs.some((input) => redone.has(input)) || line.nodes.some((node) => at?.has(node)));
  if (isGiven || !isTouched || !outcome.context) return outcome;
  const context: Context = {
    ...quiet(outcome.context),
    variables: variablesFor(line, redone),
    options: { ...outcome.context.options, ...options },
    fixed: new Map(outcome.context.fixed),
  };
  for (const node of line.nodes) {
    const change = at?.get(node);
    if (eachFactor && node.kind === "product") context.fixed.set(node, factorByFactor(node, eachFactor, context));
    if (change) context.fixed.set(node, changed(evaluateExpression(node, context), change));
  }
  const { value, alsoSets } = evaluateStatement(line.statement, context);
  return { ...outcome, value, alsoSets };
}

/** Undefined if the change does not reach the answer, or leaves none. */
export function redo(lines: readonly Line[], alteration: Alteration): Outcome | undefined {
  const redone = new Map<Entry, Outcome>();
  const failure = resultOrError(() => {
    for (const line of lines) {
      const { entry } = line;
      const outcome = evaluated(line, alteration, redone);
      const value = changed(outcome.value, (quantity) => alteration.result?.(quantity, entry) ?? quantity);
      if (value !== entry.outcome.value) redone.set(entry, { ...outcome, value });
    }
  });
  return failure instanceof SigFloatError ? undefined : redone.get(lines.at(-1)!.entry);
}
