// Runs calculations for the command, and prints their answers as its flags ask.
import { NOTATIONS } from "../format/layout.js";
import { Casualties } from "../language/casualties.js";
import { Interpreter, type Outcome } from "../language/interpreter.js";
import { ANGLE_UNITS, type EvaluateOptions, INTEGERS, PRESETS, withPreset } from "../language/options.js";
import { parse } from "../language/parse.js";
import { lastOf, runProgram } from "../language/program.js";
import { RULES, given } from "../language/evaluate/value.js";
import { DECIMAL_MARKS, TRAILING_ZEROS } from "../number/read-number.js";
import { ROUNDING_MODES } from "../number/rounding.js";
import { SigFloat, unwrap } from "../api/sigfloat.js";
import { solutionLatex, solutionText } from "../steps/solution-text.js";
import { workOutWith } from "../steps/work-out.js";
import type { WorkedSolution } from "../steps/worked-solution.js";
import { SigFloatError, type Span } from "../support/errors.js";
import { type Note, oneForEachCode } from "../support/notes.js";
import { UNIT_STYLES } from "../units/unit-text.js";
import { type FlagValues, UsageError } from "./arguments.js";
import { print, tell, tellError } from "./terminal.js";
import { type FormatOptions, counted } from "../format/text.js";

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
  strict: "switch",
  "trailing-zeros": TRAILING_ZEROS,
  "decimal-mark": DECIMAL_MARKS,
  rounding: ROUNDING_MODES,
} as const;

type CalculatorFlags = FlagValues<typeof CALCULATOR_FLAGS>;

function explanation(answer: SigFloat): string {
  const figures = answer.isExact ? "exact" : counted(answer.sigFigs, "significant figure");
  return `${figures}\nunrounded: ${answer.withSigFigs(Infinity).toString()}`;
}

export class Calculator {
  readonly interpreter: Interpreter = new Interpreter();
  private readonly style: FormatOptions;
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
      if (!this.flags.steps) this.show(lastOf(runProgram(text, this.interpreter, options)));
      else this.showSolution(workOutWith(text, this.interpreter, { ...options, ...this.style }));
      return true;
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      this.fail(thrown, text);
      return false;
    }
  }

  /** Prints an answer for each line that is not only an assignment, and for the last. Returns whether all went well. */
  answerLines(text: string): boolean {
    if (this.flags.steps) return this.answer(text);
    const statements = parse(text, (name) => name === "ans", this.options());
    if (statements.length === 0) return this.answer(text);
    const last = statements.findLast(({ kind }) => kind !== "require");
    const endsLine = ({ end }: Span, next: Span | undefined): boolean =>
      !next || /[\r\n]/.test(text.slice(end, next.start));
    let allWell = true;
    const casualties = new Casualties((error) => {
      allWell = false;
      this.interpreter.variables.delete("ans");
      this.fail(error, text);
    });
    statements.forEach((each, i) => {
      casualties.attempt(each, (statement) => {
        if (statement.kind === "require") return this.interpreter.insist(statement, this.options());
        const isAnswer =
          statement === last ||
          (endsLine(statement, statements[i + 1]) && (statement.kind === "solve" || statement.name === undefined));
        const outcome = this.interpreter.run(statement, this.options(), isAnswer);
        if (isAnswer) this.show(outcome);
      });
    });
    return allWell;
  }

  private options(): EvaluateOptions {
    const { rule, integers, rounding, angles, preset, strict } = this.flags;
    const { "trailing-zeros": trailingZeros, "decimal-mark": decimalMark } = this.flags;
    const onNote = (note: Note): unknown => this.notes.push(note);
    return withPreset({ rule, integers, rounding, angles, preset, strict, trailingZeros, decimalMark, onNote });
  }

  private fail(error: SigFloatError, text: string): void {
    // A guess often explains the error that follows from it.
    tellError(error, text);
    this.tellNotes();
  }

  private tellNotes(): void {
    for (const { level, message } of oneForEachCode(this.notes)) tell(level, message);
    this.notes = [];
  }

  private show({ value }: Outcome): void {
    this.interpreter.variables.set("ans", value);
    this.printAnswer(SigFloat.wrap(value.quantity), undefined);
  }

  private showSolution(solution: WorkedSolution): void {
    this.interpreter.variables.set("ans", given({ quantity: unwrap(solution.answer) }));
    this.printAnswer(solution.answer, solution);
  }

  private printAnswer(answer: SigFloat, solution: WorkedSolution | undefined): void {
    const { flags, style } = this;
    const notes = oneForEachCode(this.notes);
    if (flags.json) {
      const printed = { text: answer.format({ ...style, units: undefined }), latex: answer.toLatex(style) };
      print(JSON.stringify({ ...printed, ...answer.toJSON(), exact: answer.isExact, notes, solution }));
    } else {
      print(flags.siunitx ? answer.toSiunitx(style) : flags.latex ? answer.toLatex(style) : answer.format(style));
      if (flags.explain) print(explanation(answer));
      if (solution) print(`\n${flags.latex ? solutionLatex(solution) : solutionText(solution)}`);
    }
    this.tellNotes();
  }
}
