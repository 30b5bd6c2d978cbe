// Runs a worksheet's blocks with the random values of one variant.
import { Casualties } from "../../language/casualties.js";
import { Interpreter } from "../../language/interpreter.js";
import type { EvaluateOptions } from "../../language/options.js";
import type { Outcome } from "../../language/outcome.js";
import { multipliesByHundred } from "../../language/check/traps.js";
import { unitOfValue } from "../../language/evaluate/value.js";
import { type Entry, entryOf, isPlainValue } from "../../steps/entry.js";
import { SigFloatError } from "../../support/errors.js";
import { type Note, listenerOf, oneForEachCode, warning } from "../../support/notes.js";
import { NO_UNIT } from "../../units/unit.js";
import { asShown } from "./as-shown.js";
import type { Mistakes } from "../remarks.js";
import { seededRandom } from "./seeded-random.js";
import { type Line, type Problem, type Sheet, linesOf, namesAssignedBy, namesGivenBy } from "../sheet.js";

/** One problem with one set of values. */
export interface Drawn {
  readonly problem: Problem;
  /** Includes the shared lines. */
  readonly entries: ReadonlyMap<Line, Entry>;
  readonly notes: readonly Note[];
}

export interface Variant {
  readonly number: number;
  readonly preamble: Drawn;
  readonly problems: readonly Drawn[];
}

interface Attempt extends Drawn {
  readonly errors: readonly SigFloatError[];
  /** The requirement that stopped it, if one did. */
  readonly unmet: Line | undefined;
  readonly lost: ReadonlySet<string>;
  readonly typedSymbols: ReadonlySet<string>;
}

const MOST_ATTEMPTS = 1000;

/** A key of 68 would mark a student's 68 % wrong. */
function percentageNotes({ statement, formula, value }: Outcome): Note[] {
  if (!formula || unitOfValue(value) !== NO_UNIT || !multipliesByHundred(formula)) return [];
  const message = 'this answer is a plain number; write "* 100 %" if it is a percentage, so that it is graded as one';
  return [warning("percent", message, statement)];
}

function attempt(problem: Problem, shared: Attempt | undefined, key: string): Attempt {
  const interpreter = new Interpreter();
  const [entries, defined] = [new Map<Line, Entry>(), new Map<string, Entry>()];
  const notesByPart: Note[][] = [];
  const { typedSymbols } = interpreter;
  for (const symbol of shared?.typedSymbols ?? []) typedSymbols.add(symbol);
  const errors: SigFloatError[] = [];
  const record = (line: Line, raw: Outcome, isGiven: boolean): void => {
    const shown = problem.shown.get(line);
    const outcome = shown ? asShown(raw, shown, line.settings) : raw;
    const isShown = shown !== undefined && namesGivenBy(line).every((name) => shown.has(name));
    interpreter.keep(outcome);
    // An answer that a later part shows is used rounded from there on, but keeps its own working.
    const isAnswer = problem.secret.has(line);
    entries.set(
      line,
      entryOf(
        isAnswer ? raw : outcome,
        isGiven || (isShown && !isAnswer && line.statement.kind !== "reaction"),
        defined,
      ),
    );
  };
  for (const [line, { outcome, isGiven }] of shared?.entries ?? []) record(line, outcome, isGiven);

  const casualties = new Casualties((error) => errors.push(error), shared?.lost);
  const result = (unmet?: Line): Attempt => ({
    problem,
    entries,
    notes: notesByPart.flatMap(oneForEachCode),
    errors,
    unmet,
    lost: casualties.lost,
    typedSymbols,
  });
  for (const { lines, answer } of problem.parts) {
    const notes: Note[] = [];
    notesByPart.push(notes);
    for (const line of lines) {
      const rng = line.drawKey === undefined ? undefined : seededRandom(`${key}|${line.drawKey}`);
      const { rule, rounding, angles, strict, atomicWeights, propagation } = line.settings;
      const options: EvaluateOptions = {
        rule,
        rounding,
        angles,
        strict,
        atomicWeights,
        propagation,
        rng,
        onNote: (note) => notes.push(note),
      };
      const holds = casualties.attempt(line.statement, (statement) => {
        if (statement.kind === "require") return interpreter.holds(statement, options);
        const outcome = interpreter.run(statement, options, line === answer);
        const isGiven = isPlainValue(outcome.statement) || (rng !== undefined && line !== answer);
        if (line === answer) percentageNotes(outcome).forEach((note) => listenerOf(options)?.(note));
        return record(line, outcome, isGiven);
      });
      if (holds === false) return result(line);
    }
  }
  return result();
}

/** Where there is a `require`, values that make no sense before it is reached are drawn again as well. */
function drawProblem(problem: Problem, shared: Attempt | undefined, key: string): Attempt {
  const first = attempt(problem, shared, `${key}|0`);
  if (!first.unmet && first.errors.length === 0) return first;
  const lines = linesOf(problem);
  const canRedraw =
    lines.some(({ drawKey }) => drawKey !== undefined) && lines.some(({ statement }) => statement.kind === "require");
  const isBadLuck = ({ errors, unmet }: Attempt): boolean =>
    errors.length > 0 ? errors.every(({ code }) => code === "domain") : unmet !== undefined;
  let latest = first;
  for (let count = 1; canRedraw && isBadLuck(latest) && count < MOST_ATTEMPTS; count++)
    latest = attempt(problem, shared, `${key}|${count}`);
  if (!latest.unmet || latest.errors.length > 0) return latest;
  const message = canRedraw
    ? `this requirement was not met in ${MOST_ATTEMPTS} draws; widen the ranges of random, or loosen it`
    : "this requirement does not hold, and this problem has no random values of its own to draw again";
  const error = new SigFloatError("domain", message, latest.unmet.statement);
  return { ...latest, errors: [error], lost: new Set([...latest.lost, ...lines.flatMap(namesAssignedBy)]) };
}

/** `describe` words each error. */
export function drawVariant(
  sheet: Sheet,
  seed: string,
  number: number,
  mistakes: Mistakes,
  describe: (error: SigFloatError) => string,
): Variant {
  const key = `${seed}|${number}`;
  const preamble = drawProblem(sheet.preamble, undefined, key);
  const problems = sheet.problems.map((problem) => drawProblem(problem, preamble, key));
  for (const { problem, errors } of [preamble, ...problems]) {
    for (const error of errors) {
      mistakes.about(problem.description).error(error.code, describe(error), error.span!);
    }
  }
  return { number, preamble, problems };
}
