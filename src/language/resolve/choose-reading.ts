// Puts a statement to the rule for doubt. The evidence is the result of each reading, and the name that it is given.
import { type Choose, STANDING, type Standing } from "../../doubt/place.js";
import { type Evidence, type Resolved, resolveDoubt, rulesOut } from "../../doubt/rule.js";
import { closeTo } from "../../quantity/compare.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { standingOf } from "../../units/read/unit-places.js";
import { NO_UNIT, type Unit } from "../../units/unit.js";
import { nameOf } from "../dependencies.js";
import type { Variables } from "../evaluate/context.js";
import type { Scalar } from "../evaluate/scalar.js";
import type { Result } from "../evaluate/statement.js";
import { scalarsOf, unitOfValue } from "../evaluate/value.js";
import { isRuledOutBy, isSuggestedBy } from "../name-suggests.js";
import { mistakesMolality, secondMeaningPlaces, withSecondMeanings } from "./second-meanings.js";
import type { Reading, Readable } from "./grammar/statement.js";

const SAME_VALUE = 1e-30;

function cannotBeMeant(name: string | undefined, unit: Unit): boolean {
  return mistakesMolality(unit) || isRuledOutBy(name, unit);
}

function isSameScalar({ quantity: a }: Scalar, { quantity: b }: Scalar): boolean {
  const areAlike = a.unit.dimension === b.unit.dimension && a.unit.isReading === b.unit.isReading;
  return areAlike && closeTo(a, b, SAME_VALUE, undefined);
}

function isSameResult(a: Result, b: Result): boolean {
  if (a.value.kind === "text" && b.value.kind === "text") return a.value.text === b.value.text;
  const scalarsIn = ({ value, alsoSets }: Result): Scalar[] =>
    [value, ...(alsoSets?.values() ?? [])].flatMap(scalarsOf);
  const [first, second] = [scalarsIn(a), scalarsIn(b)];
  return first.length === second.length && first.every((each, i) => isSameScalar(each, second[i]!));
}

function evidenceOn(name: string | undefined): Evidence<Result> {
  return {
    standing: ({ value }): Standing => {
      const unit = unitOfValue(value);
      if (!unit) return STANDING.known;
      return cannotBeMeant(name, unit) ? STANDING.impossible : standingOf(unit);
    },
    isSuggested: ({ value }) => isSuggestedBy(name, unitOfValue(value) ?? NO_UNIT),
    isSame: isSameResult,
  };
}

/** `typedEarlier` holds the symbols with two meanings that may have found their way into the variables. */
export function chooseReading<Trial extends Result>(
  { preferred, isDoubtful, reread }: Readable,
  variables: Variables,
  typedEarlier: ReadonlySet<string>,
  run: (reading: Reading, variables: Variables) => Trial,
): Resolved<Trial> {
  const hasSymbols = preferred.symbols.length > 0 || typedEarlier.size > 0;
  if (!isDoubtful && !hasSymbols) return { result: run(preferred, variables), notes: [] };
  const { statement } = preferred;
  const name = nameOf(statement);
  const first = resultOrError(() => run(preferred, variables));
  if (first instanceof SigFloatError && !rulesOut(first)) throw first;
  const unit = first instanceof SigFloatError ? undefined : (unitOfValue(first.value) ?? NO_UNIT);
  const symbols = secondMeaningPlaces(
    preferred,
    unit && !cannotBeMeant(name, unit) ? unit : undefined,
    variables,
    typedEarlier,
  );
  if (!isDoubtful && symbols.length === 0) {
    if (first instanceof SigFloatError) throw first;
    return { result: first, notes: [] };
  }
  const isVariable = (each: string): boolean => variables.get(each) !== undefined;
  const read = (choose: Choose): Trial => {
    const secondMeanings = symbols.filter(([, place]) => choose(place) === 1).map(([symbol]) => symbol);
    return run(reread({ isVariable, choose, secondMeanings }), withSecondMeanings(variables, secondMeanings));
  };
  return resolveDoubt<Trial>(read, statement.end - statement.start, evidenceOn(name));
}
