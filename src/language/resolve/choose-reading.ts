// Puts a statement to the rule for doubt. The evidence is the result of each reading, and the name that it is given.
import { type Choose, STANDING, type Standing } from "../../doubt/place.js";
import { type Evidence, type Resolved, resolveDoubt, rulesOut } from "../../doubt/rule.js";
import { closeTo } from "../../quantity/compare.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { standingOf } from "../../units/read/unit-places.js";
import type { Unit } from "../../units/unit.js";
import { nameOf } from "../dependencies.js";
import type { Variables } from "../evaluate/context.js";
import type { Value } from "../evaluate/value.js";
import { isRuledOutBy, isSuggestedBy } from "../name-suggests.js";
import { mistakesMolality, secondMeaningPlaces, withSecondMeanings } from "./second-meanings.js";
import type { Reading, Readable } from "./grammar/statement.js";

interface Valued {
  readonly value: Value;
}

const SAME_VALUE = 1e-30;

function cannotBeMeant(name: string | undefined, unit: Unit): boolean {
  return mistakesMolality(unit) || isRuledOutBy(name, unit);
}

function evidenceOn(name: string | undefined): Evidence<Valued> {
  return {
    standing: ({ value: { quantity } }): Standing =>
      cannotBeMeant(name, quantity.unit) ? STANDING.impossible : standingOf(quantity.unit),
    isSuggested: ({ value }) => isSuggestedBy(name, value.quantity.unit),
    isSame: ({ value: { quantity: a } }, { value: { quantity: b } }) =>
      a.unit.dimension === b.unit.dimension &&
      a.unit.isReading === b.unit.isReading &&
      closeTo(a, b, SAME_VALUE, undefined),
  };
}

/** `typedEarlier` holds the symbols with two meanings that may have found their way into the variables. */
export function chooseReading<Trial extends Valued>(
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
  const unit = first instanceof SigFloatError ? undefined : first.value.quantity.unit;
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
