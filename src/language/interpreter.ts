// Takes a statement through the stages after Read: Resolve chooses a reading, Evaluate gives its value, Check its notes.
import { type Reaction, reactionText } from "../chemistry/reaction/reaction.js";
import { SigFloatError, locate } from "../support/errors.js";
import { listenerOf } from "../support/notes.js";
import { notesOn } from "./check/checks.js";
import { lookAlikesInReaction } from "./check/substances.js";
import { NodeValues } from "./evaluate/node-values.js";
import type { Value } from "./evaluate/value.js";
import type { EvaluateOptions } from "./options.js";
import { type Outcome, type Written, isWritten } from "./outcome.js";
import type { Parsed } from "./resolve/grammar/statement.js";
import type { Answering } from "./syntax.js";
import { type Trial, bestTrial } from "./trial.js";

/** Runs statements one by one, and keeps their variables. */
export class Interpreter {
  /** In the order of their last assignment. */
  readonly variables: Map<string, Value> = new Map();
  /** The variables that hold a formula or an equation. */
  readonly texts: Map<string, Written> = new Map();
  /** The symbols with two meanings that were typed so far. */
  readonly typedSymbols: Set<string> = new Set();
  reaction: Reaction | undefined;

  isDefined(name: string): boolean {
    return this.variables.has(name) || this.texts.has(name);
  }

  /** `isAnswer` asks for the notes that are due only on a result that is shown. */
  run(parsed: Parsed & Answering, options: EvaluateOptions, isAnswer: boolean): Outcome {
    const outcome = this.outcomeOf(parsed, options, isAnswer);
    this.keep(outcome);
    return outcome;
  }

  /** Makes the assignments of a statement that has run. */
  keep(outcome: Outcome): void {
    const { statement } = outcome;
    if (statement.kind === "reaction") this.reaction = statement.reaction;
    if (!isWritten(outcome) && outcome.alsoSets) for (const [name, value] of outcome.alsoSets) this.assign(name, value);
    if (statement.name !== undefined) this.assign(statement.name, isWritten(outcome) ? outcome : outcome.value);
  }

  assign(name: string, held: Value | Written): void {
    this.forget(name);
    if ("quantity" in held) this.variables.set(name, held);
    else this.texts.set(name, held);
  }

  forget(name: string): void {
    this.variables.delete(name);
    this.texts.delete(name);
  }

  holds(requirement: Parsed, options: EvaluateOptions): boolean {
    return !this.take(requirement, options, false).value.quantity.measure.printsZero;
  }

  insist(requirement: Parsed, options: EvaluateOptions): void {
    if (!this.holds(requirement, options))
      throw new SigFloatError("domain", "this requirement does not hold", requirement);
  }

  private outcomeOf(parsed: Parsed & Answering, options: EvaluateOptions, isAnswer: boolean): Outcome {
    if (parsed.kind === "reaction") {
      const { reaction } = parsed;
      for (const note of lookAlikesInReaction(parsed)) listenerOf(options)?.(note);
      return { statement: parsed, values: new NodeValues(), text: reactionText(reaction), reaction };
    }
    const named =
      parsed.kind === "calculation" && parsed.expression.kind === "name" && this.texts.get(parsed.expression.name);
    if (named) return { ...named, statement: parsed, values: new NodeValues() };

    const { statement: read, value, formula, alsoSets, values } = this.take(parsed, options, isAnswer);
    const statement = read.kind === "require" ? parsed : read;
    const working = formula && values.workingOf(formula);
    if (working?.kind === "empirical") return { statement, values, text: working.formula, reaction: undefined };
    return { statement, value, formula, alsoSets, values };
  }

  private take(parsed: Parsed, options: EvaluateOptions, isAnswer: boolean): Trial {
    let chosen;
    try {
      chosen = bestTrial(parsed, this, options);
    } catch (thrown) {
      // A guess often explains the error that follows from it.
      for (const note of parsed.source.preferred.notes) options.onNote?.(note);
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
