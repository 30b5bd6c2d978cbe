// How much of an answer's uncertainty comes from each measurement.
import type { Measurement } from "../../language/evaluate/scalar.js";
import { componentName, quantitiesOf } from "../../language/evaluate/value.js";
import { assignmentsOf } from "../../language/outcome.js";
import { type Expression, nodesOf } from "../../language/syntax.js";
import type { Decimal } from "../../number/decimal.js";
import { withUncertainty } from "../../number/measure.js";
import { type Source, Uncertainty, totalOf } from "../../number/uncertainty/uncertainty.js";
import { withMeasure } from "../../quantity/quantity.js";
import { type Entry, inOrder } from "../entry.js";

export interface Share {
  /** Undefined for those that the solution does not show. */
  readonly measurement: Measurement | undefined;
  /** The uncertainty that the answer would have from this one alone. */
  readonly effect: Decimal;
}

function givenMeasurements({ outcome }: Entry): Measurement[] {
  return assignmentsOf(outcome).flatMap(([name, value]) => {
    if (value.kind !== "vector") return quantitiesOf(value).map((quantity) => ({ name, quantity }));
    const { polar } = value;
    if (!polar) return quantitiesOf(value).map((quantity, axis) => ({ name: componentName(name, axis), quantity }));
    return [{ name, quantity: polar.size.quantity }, { name: `θ_${name}`, quantity: polar.angle.quantity }]; // prettier-ignore
  });
}

function mayBringUncertainty(node: Expression): boolean {
  return node.kind === "literal" || node.kind === "plusMinus" || (node.kind === "call" && node.name === "trials");
}

function typedMeasurements({ outcome: { statement, values } }: Entry): Measurement[] {
  const whole = statement.kind === "calculation" ? statement.expression : undefined;
  // Backwards, so that the trials of a mean come before it.
  const nodes = nodesOf(statement).filter(mayBringUncertainty).reverse();
  return nodes.flatMap((node) => {
    const quantity = values.get(node)?.quantity;
    return quantity ? { name: node === whole ? statement.name : undefined, quantity } : [];
  });
}

/** Such as the mean of trials with just their scatter, where each has a ± of its own too. */
function withOnly({ size }: Source, { name, quantity }: Measurement): Measurement {
  return { name, quantity: withMeasure(quantity, withUncertainty(quantity.measure, Uncertainty.of(size))) };
}

/** Each source belongs to the first measurement that has it. */
function measurementsBehind(answer: Entry): Map<Source, Measurement> {
  const owners = new Map<Source, Measurement>();
  for (const entry of inOrder([answer], new Set())) {
    for (const measurement of entry.isGiven ? givenMeasurements(entry) : typedMeasurements(entry)) {
      const sources = (measurement.quantity.measure.uncertainty?.slopes ?? []).map(([source]) => source);
      const own = sources.filter((source) => !owners.has(source));
      const owner = own.length === 1 && sources.length > 1 ? withOnly(own[0]!, measurement) : measurement;
      for (const source of own) owners.set(source, owner);
    }
  }
  return owners;
}

/** The largest first. */
export function sharesOf({ contributions, propagation }: Uncertainty, answer: Entry): Share[] {
  const owners = measurementsBehind(answer);
  const parts = new Map<Measurement | undefined, Decimal[]>();
  for (const [source, contribution] of contributions) {
    const owner = owners.get(source);
    if (!parts.has(owner)) parts.set(owner, []);
    parts.get(owner)!.push(contribution);
  }
  const shares = [...parts].map(([measurement, each]) => ({ measurement, effect: totalOf(each, propagation) }));
  return shares.sort((a, b) => b.effect.comparedTo(a.effect));
}
