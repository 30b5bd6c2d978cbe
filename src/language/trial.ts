// Evaluates a statement in each of its readings, and has Resolve choose among them.
import type { Resolved } from "../doubt/rule.js";
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { SigFloatError, resultOrError } from "../support/errors.js";
import { type Note, listenerOf } from "../support/notes.js";
import type { Unit } from "../units/unit.js";
import type { Facts } from "./check/facts.js";
import { refuseTraps } from "./check/traps.js";
import type { Context, Variables } from "./evaluate/context.js";
import { NodeValues } from "./evaluate/node-values.js";
import { evaluateStatement } from "./evaluate/statement.js";
import type { EvaluateOptions } from "./options.js";
import { chooseReading } from "./resolve/choose-reading.js";
import type { Parsed, Reading } from "./resolve/grammar/statement.js";
import { fitsStandardStates, missesItsUnit, standardStatesFor } from "./resolve/unitless-constants.js";
import { expressionsOf } from "./syntax.js";

/** What the statements before have left. */
export interface State {
  readonly variables: Variables;
  readonly reaction: Reaction | undefined;
  /** The symbols with two meanings that were typed so far. */
  readonly typedSymbols: ReadonlySet<string>;
}

export interface Trial extends Omit<Facts, "nodes"> {
  readonly reading: Reading;
  /** Those of the arithmetic. */
  readonly notes: readonly Note[];
  readonly values: NodeValues;
}

interface Conditions {
  readonly text: string;
  readonly state: State;
  readonly options: EvaluateOptions;
  readonly nextRng: () => () => number;
}

/** Gives each reading of a statement the same random numbers. */
function sharedDraws(rng: () => number = Math.random): () => () => number {
  const draws: number[] = [];
  return () => {
    let count = 0;
    return typeof rng === "function" ? () => (draws[count++] ??= rng()) : rng;
  };
}

function trialOf(
  reading: Reading,
  variables: Variables,
  standardStates: readonly Unit[] | undefined,
  { text, state: { reaction }, options, nextRng }: Conditions,
): Trial {
  const { statement } = reading;
  const { rule = "stepwise", rounding, angles, atomicWeights, propagation } = options;
  const values = new NodeValues();
  const notes: Note[] = [];
  const onNote = listenerOf(options) && ((note: Note) => notes.push(note));
  const context: Context = {
    variables,
    rule,
    options: { rounding, angles, rng: nextRng(), atomicWeights, propagation, reaction },
    standardStates,
    onNote,
    written: new Set(),
    fixed: new Map(),
    values,
  };
  try {
    const { value, formula, alsoSets, algebra, byComponents } = evaluateStatement(statement, context);
    return { reading, statement, text, context, value, formula, alsoSets, algebra, byComponents, values, notes };
  } finally {
    // A trap often explains the error that follows from it, so it takes that error's place.
    refuseTraps(expressionsOf(statement), context, text);
  }
}

export function bestTrial(parsed: Parsed, state: State, options: EvaluateOptions): Resolved<Trial> {
  const { source } = parsed;
  const conditions = { text: source.text, state, options, nextRng: sharedDraws(options.rng) };
  const choose = (standardStates: readonly Unit[] | undefined): Resolved<Trial> | SigFloatError =>
    resultOrError(() =>
      chooseReading(source, state.variables, state.typedSymbols, (reading, variables) =>
        trialOf(reading, variables, standardStates, conditions),
      ),
    );
  let chosen = choose(undefined);
  const isAmiss =
    chosen instanceof SigFloatError
      ? chosen.code === "dimension"
      : missesItsUnit(parsed, chosen.result.value, chosen.result.values);
  const standardStates = isAmiss ? standardStatesFor(parsed, state.variables) : undefined;
  if (standardStates) {
    const other = choose(standardStates);
    // An error that is not about units is nearer to what was meant.
    const isBetter =
      other instanceof SigFloatError
        ? chosen instanceof SigFloatError && other.code !== "dimension"
        : fitsStandardStates(parsed, other.result.value);
    if (isBetter) chosen = other;
  }
  if (chosen instanceof SigFloatError) throw chosen;
  return chosen;
}
