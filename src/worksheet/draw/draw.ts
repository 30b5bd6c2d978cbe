// Runs a worksheet's blocks with the random values of one variant.
import { Casualties } from "../../language/casualties.js";
import { Interpreter } from "../../language/interpreter.js";
import type { EvaluateOptions } from "../../language/options.js";
import type { Outcome } from "../../language/outcome.js";
import { type Statement, nodesOf } from "../../language/syntax.js";
import { limitBehind } from "../../language/check/figures.js";
import { multipliesByHundred } from "../../language/check/traps.js";
import { unitOfValue } from "../../language/evaluate/value.js";
import { type Entry, entryOf, isPlainValue } from "../../steps/entry.js";
import { SigFloatError, type Span } from "../../support/errors.js";
import { type Note, listenerOf, oneForEachCode, warning } from "../../support/notes.js";
import { NO_UNIT } from "../../units/unit.js";
import { asShown } from "./as-shown.js";
import { type Cell, type PickTable, type Picked, withRow } from "../read/pick.js";
import { randomOfDraw } from "./seeded-random.js";
import { type Line, type Problem, type Sheet, linesOf, namesAssignedBy, namesGivenBy, partsOf } from "../sheet.js";

/** One problem with one set of values. */
export interface Drawn {
  readonly problem: Problem;
  /** Includes the rows of the shared tables. */
  readonly picked: Picked;
  /** Includes the shared lines. */
  readonly entries: ReadonlyMap<Line, Entry>;
  readonly notes: readonly Note[];
}

interface Attempt extends Drawn {
  readonly errors: readonly SigFloatError[];
  /** The requirement that stopped it, if one did. */
  readonly unmet: Line | undefined;
  readonly lost: ReadonlySet<string>;
  readonly typedSymbols: ReadonlySet<string>;
  /** Includes the shared lines. */
  readonly placed: readonly PlacedStatement[];
}

/** A statement in the reading that ran. Its spans count from the start of its own block. */
interface PlacedStatement {
  readonly statement: Statement;
  readonly inFile: Line["inFile"];
}

const MOST_ATTEMPTS = 1000;

/** A key of 68 would mark a student's 68 % wrong. */
function percentageNotes({ statement, formula, value }: Outcome): Note[] {
  if (!formula || unitOfValue(value) !== NO_UNIT || !multipliesByHundred(formula)) return [];
  const message = 'this answer is a plain number; write "* 100 %" if it is a percentage, so that it is graded as one';
  return [warning("percent", message, statement)];
}

/** A note on the number that limits an answer belongs where that was typed, which may be in another block. */
function placeOfNote(note: Note, { statement, inFile }: Line, earlier: readonly PlacedStatement[]): Span {
  const literal = limitBehind(note);
  const owner = literal && earlier.findLast((each) => nodesOf(each.statement).includes(literal));
  return (owner?.inFile ?? inFile)(note.span ?? statement);
}

function pickRows({ tables }: Problem, shared: Picked, key: string): Picked {
  const rowOf = ({ drawKey, rows }: PickTable): number => Math.floor(randomOfDraw(key, drawKey)() * rows);
  return tables.reduce((picked, table) => withRow(picked, table, rowOf(table)), shared);
}

function optionsOf({ settings, drawKey }: Line, key: string, onNote: (note: Note) => void): EvaluateOptions {
  const { rule, rounding, angles, strict, atomicWeights, propagation } = settings;
  const rng = drawKey === undefined ? undefined : randomOfDraw(key, drawKey);
  return { rule, rounding, angles, strict, atomicWeights, propagation, rng, onNote };
}

/** `forced` stands in the place of the rows that would be drawn. */
function attempt(problem: Problem, shared: Attempt | undefined, key: string, forced: Picked = new Map()): Attempt {
  const interpreter = new Interpreter();
  const [entries, defined] = [new Map<Line, Entry>(), new Map<string, Entry>()];
  const notesByPart: Note[][] = [];
  const { typedSymbols } = interpreter;
  for (const symbol of shared?.typedSymbols ?? []) typedSymbols.add(symbol);
  const errors: SigFloatError[] = [];
  const placed = [...(shared?.placed ?? [])];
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

  const picked = new Map([...pickRows(problem, shared?.picked ?? new Map(), key), ...forced]);
  const changed = problem.linesUnder(picked, interpreter.reaction);
  const answers = new Map(partsOf(problem).map(({ task }) => [task.answer, task]));
  const wordColumns = [...picked.keys()].flatMap(({ name, isNumeric }) => (isNumeric ? [] : name));
  let inFile: Line["inFile"];
  const report = ({ code, message, span }: SigFloatError): unknown =>
    errors.push(new SigFloatError(code, message, inFile(span!)));
  // A use of words as a variable was reported when the sheet was read.
  const casualties = new Casualties(report, [...(shared?.lost ?? []), ...wordColumns]);
  const result = (unmet?: Line): Attempt => ({
    problem,
    picked,
    entries,
    notes: notesByPart.flatMap(oneForEachCode),
    errors,
    unmet,
    lost: casualties.lost,
    typedSymbols,
    placed,
  });
  for (const lines of problem.blocks) {
    const notes: Note[] = [];
    notesByPart.push(notes);
    for (const line of lines) {
      const [asDrawn, task] = [changed.get(line) ?? line, answers.get(line)];
      inFile = asDrawn.inFile;
      const options = optionsOf(line, key, (note) => notes.push({ ...note, span: placeOfNote(note, asDrawn, placed) }));
      const holds = casualties.attempt(asDrawn.statement, (statement) => {
        if (statement.kind === "require") return interpreter.holds(statement, options);
        const outcome = interpreter.run(statement, options, task !== undefined && !task.asksForFigures);
        placed.push({ statement: outcome.statement, inFile });
        if (task) percentageNotes(outcome).forEach((note) => listenerOf(options)?.(note));
        return record(line, outcome, isPlainValue(outcome.statement) || (options.rng !== undefined && !task));
      });
      if (holds === false) return result(asDrawn);
    }
  }
  return result();
}

/** Where there is a `require`, values that make no sense before it is reached are drawn again as well. */
function drawProblem(problem: Problem, shared: Attempt | undefined, key: string): Attempt {
  const first = attempt(problem, shared, `${key}|0`);
  if (!first.unmet && first.errors.length === 0) return first;
  const lines = linesOf(problem);
  const draws = lines.some(({ drawKey }) => drawKey !== undefined) || problem.tables.some(({ rows }) => rows > 1);
  const canRedraw = draws && lines.some(({ statement }) => statement.kind === "require");
  const isBadLuck = ({ errors, unmet }: Attempt): boolean =>
    errors.length > 0 ? errors.every(({ code }) => code === "domain") : unmet !== undefined;
  let latest = first;
  for (let count = 1; canRedraw && isBadLuck(latest) && count < MOST_ATTEMPTS; count++)
    latest = attempt(problem, shared, `${key}|${count}`);
  if (!latest.unmet || latest.errors.length > 0) return latest;
  const message = canRedraw
    ? `this requirement was not met in ${MOST_ATTEMPTS} draws; widen the ranges of random, or loosen it`
    : "this requirement does not hold, and this problem has no random values of its own to draw again";
  const error = new SigFloatError("domain", message, latest.unmet.inFile(latest.unmet.statement));
  return { ...latest, errors: [error], lost: new Set([...latest.lost, ...lines.flatMap(namesAssignedBy)]) };
}

/** The preamble comes first. `key` is the seed and the variant's number. */
export function drawValues(sheet: Sheet, key: string, report: (drawn: Drawn, error: SigFloatError) => void): Drawn[] {
  const preamble = drawProblem(sheet.preamble, undefined, key);
  const all = [preamble, ...sheet.problems.map((problem) => drawProblem(problem, preamble, key))];
  for (const drawn of all) for (const error of drawn.errors) report(drawn, error);
  return all;
}

/** Runs each row of each table once, so that a mistake in one does not wait for the variant that draws it. */
export function tryEveryRow(
  { preamble, problems }: Sheet,
  report: (drawn: Drawn, error: SigFloatError, row: Cell) => void,
): void {
  for (const owner of [preamble, ...problems]) {
    for (const table of owner.tables) {
      table.columns[0]!.cells.forEach((cell, row) => {
        const forced = withRow(new Map(), table, row);
        const shared = attempt(preamble, undefined, "", forced);
        const others = (owner === preamble ? problems : [owner]).map((each) => attempt(each, shared, "", forced));
        // Whether a value has an answer may depend on the other draws.
        for (const drawn of [shared, ...others])
          for (const error of drawn.errors) if (error.code !== "domain") report(drawn, error, cell);
      });
    }
  }
}
