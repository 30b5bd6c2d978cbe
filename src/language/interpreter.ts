// Takes a statement through the stages after Read: Resolve chooses a reading, Evaluate gives its value, Check its notes.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { SigFloatError, locate } from "../support/errors.js";
import { listenerOf } from "../support/notes.js";
import { notesOn } from "./check/checks.js";
import { withConstantNamed } from "./check/letter-constants.js";
import type { Value } from "./evaluate/value.js";
import type { EvaluateOptions } from "./options.js";
import { type Outcome, assignmentsOf } from "./outcome.js";
import type { Parsed } from "./resolve/grammar/statement.js";
import type { Answering } from "./syntax.js";
import { type Trial, bestTrial } from "./trial.js";

/** Runs statements one by one, and keeps their variables. */
export class Interpreter {
  /** In the order of their last assignment. */
  readonly variables: Map<string, Value> = new Map();
  /** The symbols with two meanings that were typed so far. */
  readonly typedSymbols: Set<string> = new Set();
  reaction: Reaction | undefined;

  isDefined(name: string): boolean {
    return this.variables.has(name);
  }

  /** `isAnswer` asks for the notes that are due only on a result that is shown. */
  run(parsed: Parsed & Answering, options: EvaluateOptions, isAnswer: boolean): Outcome {
    const { statement, value, formula, alsoSets, algebra, byComponents, values, context } = this.take(
      parsed,
      options,
      isAnswer,
    );
    const outcome = {
      statement: statement.kind === "require" ? parsed : statement,
      text: parsed.source.text,
      value,
      formula,
      alsoSets,
      algebra,
      byComponents,
      values,
      context,
    };
    this.keep(outcome);
    return outcome;
  }

  /** Makes the assignments of a statement that has run. */
  keep(outcome: Outcome): void {
    const { statement } = outcome;
    if (statement.kind === "reaction") this.reaction = statement.reaction;
    for (const [name, value] of assignmentsOf(outcome)) this.assign(name, value);
  }

  assign(name: string, value: Value): void {
    this.variables.delete(name);
    this.variables.set(name, value);
  }

  holds(requirement: Parsed, options: EvaluateOptions): boolean {
    const { value } = this.take(requirement, options, false);
    return value.kind === "scalar" && !value.quantity.measure.printsZero;
  }

  insist(requirement: Parsed, options: EvaluateOptions): void {
    if (!this.holds(requirement, options))
      throw new SigFloatError("domain", "this requirement does not hold", requirement);
  }

  private take(parsed: Parsed, options: EvaluateOptions, isAnswer: boolean): Trial {
    let chosen;
    try {
      chosen = bestTrial(parsed, this, options);
    } catch (thrown) {
      // A guess often explains the error that follows from it.
      for (const note of parsed.source.preferred.notes) options.onNote?.(note);
      throw withConstantNamed(locate(thrown, parsed), parsed, this.variables);
    }
    const { result: trial, notes: doubts } = chosen;
    for (const { text } of trial.reading.symbols) this.typedSymbols.add(text);
    const listen = listenerOf(options);
    if (listen)
      for (const note of [...doubts, ...trial.reading.notes, ...trial.notes, ...notesOn(trial, isAnswer)]) listen(note);
    return trial;
  }
}
