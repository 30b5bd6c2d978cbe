// Takes a statement through the stages after Read: Resolve chooses a reading, Evaluate gives its value, Check its notes.
import { SigFloatError, locate } from "../support/errors.js";
import { type Note, listenerOf } from "../support/notes.js";
import { notesOn } from "./check/checks.js";
import type { Facts } from "./check/facts.js";
import { refuseTraps } from "./check/traps.js";
import type { Context, Variables } from "./evaluate/context.js";
import { NodeValues } from "./evaluate/node-values.js";
import { type Result, evaluateStatement } from "./evaluate/statement.js";
import type { Value } from "./evaluate/value.js";
import type { EvaluateOptions } from "./options.js";
import { chooseReading } from "./resolve/choose-reading.js";
import type { Parsed, Reading } from "./resolve/grammar/statement.js";
import { type Calculation, type Solve, expressionsOf } from "./syntax.js";

/** What one statement gave, in the reading that was taken. */
export interface Outcome extends Result {
  readonly statement: Calculation | Solve;
  /** The value of each node. */
  readonly values: NodeValues;
}

interface Trial extends Omit<Facts, "nodes"> {
  readonly reading: Reading;
  /** Those of the arithmetic. */
  readonly notes: readonly Note[];
  readonly values: NodeValues;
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
  text: string,
  variables: Variables,
  options: EvaluateOptions,
  rng: () => number,
): Trial {
  const { statement } = reading;
  const { rule = "stepwise", rounding, angles } = options;
  const values = new NodeValues();
  const notes: Note[] = [];
  const onNote = listenerOf(options) && ((note: Note) => notes.push(note));
  const context: Context = {
    variables,
    rule,
    options: { rounding, angles, rng },
    onNote,
    written: new Set(),
    fixed: new Map(),
    values,
  };
  try {
    const { value, formula } = evaluateStatement(statement, context);
    return { reading, statement, text, context, value, formula, values, notes };
  } finally {
    // A trap often explains the error that follows from it, so it takes that error's place.
    refuseTraps(expressionsOf(statement), context, text);
  }
}

/** Runs statements one by one, and keeps their variables. */
export class Interpreter {
  readonly variables: Map<string, Value> = new Map();
  /** The symbols with two meanings that were typed so far. */
  readonly typedSymbols: Set<string> = new Set();

  /** `isAnswer` asks for the notes that are due only on a result that is shown. */
  run(parsed: Parsed & (Calculation | Solve), options: EvaluateOptions, isAnswer: boolean): Outcome {
    const { statement, value, formula, values } = this.take(parsed, options, isAnswer);
    if (parsed.name !== undefined) this.variables.set(parsed.name, value);
    return { statement: statement.kind === "require" ? parsed : statement, value, formula, values };
  }

  holds(requirement: Parsed, options: EvaluateOptions): boolean {
    return !this.take(requirement, options, false).value.quantity.measure.printsZero;
  }

  insist(requirement: Parsed, options: EvaluateOptions): void {
    if (!this.holds(requirement, options))
      throw new SigFloatError("domain", "this requirement does not hold", requirement);
  }

  private take(parsed: Parsed, options: EvaluateOptions, isAnswer: boolean): Trial {
    const { source } = parsed;
    const nextRng = sharedDraws(options.rng);
    const run = (reading: Reading, variables: Variables): Trial =>
      trialOf(reading, source.text, variables, options, nextRng());
    let chosen;
    try {
      chosen = chooseReading(source, this.variables, this.typedSymbols, run);
    } catch (thrown) {
      // A guess often explains the error that follows from it.
      for (const note of source.preferred.notes) options.onNote?.(note);
      throw locate(thrown, parsed);
    }
    const { result: trial, notes: doubts } = chosen;
    for (const { text } of trial.reading.symbols) this.typedSymbols.add(text);
    const listen = listenerOf(options);
    if (listen)
      for (const note of [...doubts, ...trial.reading.notes, ...trial.notes, ...notesOn(trial, isAnswer)]) listen(note);
    return trial;
  }
}
