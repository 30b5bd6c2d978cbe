// The statements that have run, and which rests on which.
import { REACTION, namesReadBy, namesSetBy } from "../language/dependencies.js";
import { restsOnReaction } from "../language/evaluate/chemistry/working.js";
import { CONSTANT_SYMBOLS } from "../language/names.js";
import type { Outcome } from "../language/outcome.js";
import { type Answering, type Expression, type Statement, childrenOf, isDraw, nodesOf } from "../language/syntax.js";

/** A statement that has run, with those that it took its variables from. */
export interface Entry {
  readonly outcome: Outcome;
  /** A given is listed with its value and no working. */
  readonly isGiven: boolean;
  readonly inputs: readonly Entry[];
  readonly constants: readonly string[];
}

/** Typed or drawn, with nothing to work out. */
function isPlain(node: Expression): boolean {
  if (node.kind === "literal" || isDraw(node)) return true;
  const onlyJoins = ["plusMinus", "tuple", "polar"].includes(node.kind);
  const onlyMarks = node.kind === "call" && (node.name === "exact" || node.name === "measured");
  return (onlyJoins || onlyMarks) && childrenOf(node).every(isPlain);
}

export function isPlainValue(statement: Answering): boolean {
  return statement.kind === "calculation" && statement.name !== undefined && isPlain(statement.expression);
}

export function drawsAtRandom(statement: Statement): boolean {
  return nodesOf(statement).some(isDraw);
}

/** Only the run shows whether it went through the reaction, and which concentrations it started from. */
function namesUsedBy({ statement, values }: Outcome): string[] {
  const workings = values.workings();
  const names =
    statement.kind === "equilibrium" ? namesReadBy({ ...statement, reaction: undefined }) : namesReadBy(statement);
  return [
    ...(workings.some(restsOnReaction) ? [REACTION] : []),
    ...names.filter((name) => name !== REACTION),
    ...workings.flatMap((working) => (working.kind === "ice" ? working.reads : [])),
  ];
}

/** `defined` holds the entry of each variable so far, and gains this one. */
export function entryOf(
  outcome: Outcome,
  isGiven: boolean,
  defined: Map<string, Entry>,
  reads: readonly string[] = namesUsedBy(outcome),
): Entry {
  const names = [...new Set(reads)];
  const inputs = names.flatMap((name) => defined.get(name) ?? []);
  const constants = names.filter((name) => !defined.has(name) && CONSTANT_SYMBOLS.has(name));
  const entry = { outcome, isGiven, inputs, constants };
  const alsoSets = outcome.alsoSets?.keys() ?? [];
  for (const name of [...namesSetBy(outcome.statement), ...alsoSets]) defined.set(name, entry);
  return entry;
}

/** The entries that `wanted` rest on, each after its inputs. A loop, since a chain of variables can be long. */
export function inOrder(wanted: readonly Entry[], done: Set<Entry>): Entry[] {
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
