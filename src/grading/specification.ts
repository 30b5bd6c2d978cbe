// All that decides the mark of one answer: its key, the values, units, figures and form that pass, and its points.
import { ATOMIC_WEIGHTS } from "../chemistry/elements.js";
import type { Outcome } from "../language/outcome.js";
import { endsIn } from "../language/syntax.js";
import { Dec } from "../number/decimal.js";
import { withValue } from "../number/measure.js";
import { restated } from "../number/uncertainty/propagate.js";
import { withMeasure } from "../quantity/quantity.js";
import type { Entry } from "../steps/entry.js";
import { once } from "../support/cache.js";
import { limitingSubstanceOf } from "./judge/outcome.js";
import { type WrongAnswer, wrongAnswers } from "./slips/diagnose.js";
import { type Line, linesBehind, redo } from "./slips/redo.js";
import type { Demands, GradeOptions, Verdict } from "./verdict.js";

/** The shares of an answer's points that go to each check. Only their ratios matter. */
export interface Weights {
  readonly value: number;
  readonly unit: number;
  readonly sigFigs: number;
}

/** What a teacher may set. */
export interface Marking extends GradeOptions, Pick<Demands, "isKeyPrinted"> {
  readonly points?: number | undefined;
  readonly weights?: Weights | undefined;
}

export interface Specification {
  readonly key: Entry;
  /** `acceptedIn` gives the ranges and the figures that these come to in any one unit. */
  readonly demands: Demands;
  readonly points: number;
  readonly weights: Weights;
  /** A formula has no unit or figures to earn anything by themselves, and nor has a drill in rounding. */
  readonly isAllOrNothing: boolean;
  /** The statements that the key rests on. */
  readonly lines: () => readonly Line[];
  /** The key by each other periodic table, which is right too. */
  readonly otherKeys: () => readonly Outcome[];
  /** What each slip would give. */
  readonly wrongAnswers: () => readonly WrongAnswer[];
}

const DEFAULT_WEIGHTS: Weights = { value: 6, unit: 2, sigFigs: 2 };

export function pointsOf({ points = 1 }: Pick<Marking, "points">): number {
  return points;
}

/** The statement that gives an answer's value, past any that only name it. */
export function originOf(entry: Entry): Entry {
  const { formula, statement } = entry.outcome;
  const [input] = entry.inputs;
  const onlyNames = statement.kind === "calculation" && formula?.kind === "name" && !entry.isGiven;
  return onlyNames && input?.outcome.statement.name === formula.name ? originOf(input) : entry;
}

/** Whether the question is how to round or count figures, where only the key's own digits will do. */
export function asksForDigits(key: Entry): boolean {
  return endsIn(originOf(key).outcome.formula, ["round", "roundTo", "sigfigs"]);
}

/** A problem that only converts a given is not answered by handing the given back. */
function isOnlyConversion({ outcome: { statement, values }, inputs }: Entry, hasConverted: boolean = false): boolean {
  if (statement.kind !== "calculation" || values.workings().length > 0) return false;
  let { expression } = statement;
  const converts = hasConverted || expression.kind === "convert";
  while (expression.kind === "convert") expression = expression.operand;
  const [input] = inputs;
  if (expression.kind !== "name" || !input)
    return converts && (expression.kind === "literal" || expression.kind === "name");
  return input.isGiven ? converts : isOnlyConversion(input, converts);
}

function hasTypedUnit({ statement }: Outcome): boolean {
  if (statement.kind === "solve") return statement.target !== undefined;
  return statement.kind === "calculation" && ["convert", "literal", "attach"].includes(statement.expression.kind);
}

function usesAtomicWeights({ nodes, entry }: Line): boolean {
  return nodes.some(({ kind }) => kind === "molarMass") || entry.outcome.values.workings().length > 0;
}

/** A student with a coarse table may keep its figures, or those that the other data allow. */
function byOtherTables(lines: readonly Line[], { value: own }: Outcome): Outcome[] {
  return ATOMIC_WEIGHTS.flatMap((atomicWeights) => {
    const other = redo(lines, { options: { atomicWeights } });
    if (other?.value.kind !== "scalar" || own.kind !== "scalar") return other ?? [];
    const { quantity } = other.value;
    const asFine = withMeasure(
      quantity,
      restated(withValue(own.quantity.measure, quantity.measure.value), quantity.measure),
    );
    return [other, { ...other, value: { ...other.value, quantity: asFine } }];
  });
}

export function specify(key: Entry, { points, weights = DEFAULT_WEIGHTS, ...options }: Marking): Specification {
  const { outcome } = key;
  const { value } = outcome;
  const origin = originOf(key).outcome;
  const wantsDigits = options.tolerance === undefined && asksForDigits(key);
  const lines = once(() => linesBehind(key));
  return {
    key,
    demands: {
      ...options,
      tolerance: wantsDigits ? { digits: 0 } : options.tolerance,
      unit: options.unit ?? (isOnlyConversion(key) ? "same" : "any"),
      name: outcome.statement.name ?? (outcome.formula?.kind === "name" ? outcome.formula.name : undefined),
      isUnitTyped: hasTypedUnit(origin),
    },
    points: pointsOf({ points }),
    weights,
    isAllOrNothing: wantsDigits || value.kind === "text" || limitingSubstanceOf(outcome) !== undefined,
    lines,
    otherKeys: once(() => (lines().some(usesAtomicWeights) ? byOtherTables(lines(), outcome) : [])),
    wrongAnswers: once(() => (value.kind === "scalar" && !wantsDigits ? wrongAnswers(lines(), value.quantity) : [])),
  };
}

/** An uncertainty and a form say how a value is written, as its figures do, so it takes them all to earn that share. */
export function scoreOf(verdict: Verdict, { points, weights, isAllOrNothing }: Specification): number {
  const { correct, value, unit, sigFigs, uncertainty = "ok", form = "ok" } = verdict;
  if (correct) return points;
  if (value === "unreadable" || isAllOrNothing) return 0;
  const earned = Dec.sum(
    value === "ok" ? weights.value : 0,
    unit === "ok" ? weights.unit : 0,
    [sigFigs, uncertainty, form].every((each) => each === "ok") ? weights.sigFigs : 0,
  );
  const share = earned.div(Dec.sum(weights.value, weights.unit, weights.sigFigs));
  return share.times(points).toDecimalPlaces(3, Dec.ROUND_HALF_UP).toNumber();
}
