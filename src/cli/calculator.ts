// Runs calculations for the command, and prints their answers as its flags ask.
import { ATOMIC_WEIGHTS } from "../chemistry/elements.js";
import { NOTATIONS } from "../format/layout.js";
import type { FormatOptions } from "../format/text.js";
import { Casualties } from "../language/casualties.js";
import { Interpreter } from "../language/interpreter.js";
import { ANGLE_UNITS, type EvaluateOptions, INTEGERS, PRESETS, withPreset } from "../language/options.js";
import { type Outcome, assignmentsOf } from "../language/outcome.js";
import { valueLatex, valueSiunitx, valueText } from "../language/print-value.js";
import { lastOf, runProgram } from "../language/program.js";
import type { Parsed } from "../language/resolve/grammar/statement.js";
import { type Batch, StatementFeed } from "../language/statement-feed.js";
import { RULES } from "../language/evaluate/scalar.js";
import type { Value } from "../language/evaluate/value.js";
import { DECIMAL_MARKS, TRAILING_ZEROS } from "../number/read-number.js";
import { ROUNDING_MODES } from "../number/rounding.js";
import { PROPAGATIONS } from "../number/uncertainty/uncertainty.js";
import { solutionLatex, solutionText } from "../steps/solution-text.js";
import { workOutWith } from "../steps/work-out.js";
import type { Solution } from "../steps/worked-solution.js";
import { SigFloatError } from "../support/errors.js";
import { type Note, oneForEachCode } from "../support/notes.js";
import { UNIT_STYLES } from "../units/unit-text.js";
import { type FlagValues, UsageError } from "./arguments.js";
import { explanationOf, jsonOf } from "./details.js";
import type { Piece } from "./standard-input.js";
import { print, tell, tellError } from "./terminal.js";

export const CALCULATOR_FLAGS = {
  steps: "switch",
  explain: "switch",
  json: "switch",
  siunitx: "switch",
  unicode: "switch",
  latex: UNIT_STYLES,
  notation: NOTATIONS,
  rule: RULES,
  integers: INTEGERS,
  angles: ANGLE_UNITS,
  preset: PRESETS,
  propagation: PROPAGATIONS,
  strict: "switch",
  "atomic-weights": ATOMIC_WEIGHTS,
  "trailing-zeros": TRAILING_ZEROS,
  "decimal-mark": DECIMAL_MARKS,
  rounding: ROUNDING_MODES,
} as const;

type CalculatorFlags = FlagValues<typeof CALCULATOR_FLAGS>;

export class Calculator {
  readonly interpreter: Interpreter = new Interpreter();
  private readonly style: FormatOptions;
  /** Those that wait for the next answer. Only one for each code is told, so no more are kept. */
  private notes: Note[] = [];

  constructor(private readonly flags: CalculatorFlags) {
    if (flags.siunitx && flags.json) throw new UsageError("choose one of --siunitx and --json");
    const { rounding, notation, unicode, latex: units } = flags;
    this.style = { rounding, notation, unicode, units, locale: flags["decimal-mark"] === "," ? "de" : undefined };
  }

  /** Prints the answer of a text's last statement. Returns whether there was one. */
  answer(text: string): boolean {
    try {
      const options = this.options();
      const [solution, outcome] = this.flags.steps
        ? workOutWith(text, this.interpreter, { ...options, ...this.style })
        : [undefined, lastOf(runProgram(text, this.interpreter, options))];
      this.show(outcome, solution);
      return true;
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      this.fail(thrown, text);
      return false;
    }
  }

  /** Prints an answer for each line that is not only an assignment, and for the last. Returns whether all went well. */
  async answerLines(pieces: AsyncIterable<Piece>): Promise<boolean> {
    const feed = new StatementFeed(["ans"], this.options());
    let [allWell, isEmpty] = [true, true];
    let batch: Batch;
    const casualties = new Casualties((error) => {
      allWell = false;
      this.interpreter.variables.delete("ans");
      this.fail(error, batch.text, batch.firstLine);
    });
    for await (const { text, isLast } of pieces) {
      // A worked solution is of the whole text, which then comes as one piece.
      if (this.flags.steps) return this.answer(text);
      batch = feed.take(text, isLast);
      for (const { statement, isAnswer } of batch.statements)
        casualties.attempt(statement, (parsed) => this.run(parsed, isAnswer));
      isEmpty &&= batch.statements.length === 0;
      if (isLast && isEmpty) return this.answer("");
      if (feed.hasGivenUp) break;
    }
    return allWell;
  }

  private run(statement: Parsed, isAnswer: boolean): void {
    if (statement.kind === "require") return this.interpreter.insist(statement, this.options());
    const outcome = this.interpreter.run(statement, this.options(), isAnswer);
    if (isAnswer) this.show(outcome);
  }

  private options(): EvaluateOptions {
    const { rule, integers, rounding, angles, preset, propagation, strict } = this.flags;
    const {
      "trailing-zeros": trailingZeros,
      "decimal-mark": decimalMark,
      "atomic-weights": atomicWeights,
    } = this.flags;
    const onNote = (note: Note): unknown => (this.notes = oneForEachCode([...this.notes, note]));
    return withPreset({
      rule,
      integers,
      rounding,
      angles,
      preset,
      propagation,
      strict,
      trailingZeros,
      decimalMark,
      atomicWeights,
      onNote,
    });
  }

  private fail(error: SigFloatError, text: string, firstLine?: number): void {
    // A guess often explains the error that follows from it.
    tellError(error, text, firstLine);
    this.tellNotes();
  }

  private tellNotes(): void {
    for (const { level, message } of this.notes) tell(level, message);
    this.notes = [];
  }

  private show(outcome: Outcome, solution?: Solution): void {
    const { flags, style } = this;
    const { value } = outcome;
    const unknowns = outcome.statement.kind === "solve" && outcome.alsoSets ? assignmentsOf(outcome) : undefined;
    this.interpreter.assign("ans", value);
    if (flags.json) {
      const others = unknowns && Object.fromEntries(unknowns.map(([name, each]) => [name, jsonOf(each, style)]));
      print(JSON.stringify({ ...jsonOf(value, style), unknowns: others, notes: this.notes, solution }));
    } else {
      print(this.line(value));
      if (unknowns) print(unknowns.map(([name, each]) => `${name} = ${this.line(each)}`).join(", "));
      if (flags.explain && value.kind !== "text") print(explanationOf(value));
      if (solution) print(`\n${flags.latex ? solutionLatex(solution) : solutionText(solution)}`);
    }
    this.tellNotes();
  }

  private line(value: Value): string {
    const { flags, style } = this;
    if (flags.siunitx) return valueSiunitx(value, style);
    return flags.latex ? valueLatex(value, style) : valueText(value, style);
  }
}
