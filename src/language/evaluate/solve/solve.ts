import { SigFloatError } from "../../../support/errors.js";
import { constantNamed } from "../../names.js";
import { type Solve, nodesOf } from "../../syntax.js";
import { unknownName } from "../../unknown-name.js";
import type { Context } from "../context.js";
import { asNamed } from "../result-unit.js";
import { asVariable, withFewest } from "../scalar.js";
import type { Result } from "../statement.js";
import { byComponents } from "./by-components.js";
import { byRearranging } from "./by-rearranging.js";
import { noteOnChoice } from "./choose.js";
import { drawInOrder } from "./draw-order.js";
import { findPoint } from "./find-point.js";
import { finish } from "./finish.js";
import { rearrange } from "./rearrange.js";
import { withUncertainties } from "./sensitivity.js";
import { System } from "./system.js";

function missingUnknown(name: string, statement: Solve, { variables }: Context): SigFloatError {
  const isKnown = (word: string): boolean =>
    !!variables.get(word) || !!constantNamed(word) || statement.unknowns.includes(word);
  const holder = nodesOf(statement)
    .filter((node) => node.kind === "name")
    .find((node) => node.name.includes(name) && !isKnown(node.name));
  if (holder) return unknownName(holder, [...variables.keys(), ...statement.unknowns]);
  const hint = `after a number or a unit it needs an operator with spaces, as in 2.0 L / ${name}`;
  return new SigFloatError("unknown-name", `${name} does not appear in the equation; ${hint}`);
}

/** No formula gives these values, so they get the fewest figures of all that the equations hold. */
function byFindingPoint(system: System, context: Context): Result {
  const { statement } = system;
  const { unknowns } = statement;
  const { point, algebra } = findPoint(system);
  const sides = system.sidesAt(point, context);
  const note = algebra && noteOnChoice(algebra.candidates, statement);
  if (note) context.onNote?.(note);
  const values = withUncertainties(point, sides, system).map((root, i) => {
    const plain = root.thermal === "reading" ? { ...root, thermal: undefined } : root;
    return finish(withFewest(plain, sides.flat()), unknowns[i]!, statement, { ...context, rule: "fewest" });
  });
  const others = unknowns
    .slice(0, -1)
    .map((name, i) => [name, asVariable(name, asNamed(values[i]!, name, context))] as const);
  return {
    value: values.at(-1)!,
    formula: undefined,
    alsoSets: others.length > 0 ? new Map(others) : undefined,
    algebra,
  };
}

export function solve(statement: Solve, context: Context): Result {
  const system = new System(statement, context);
  const { names, occurrences } = system.unknowns;
  const missing = names.find((_, i) => occurrences[i] === 0);
  if (missing !== undefined) throw missingUnknown(missing, statement, context);
  const standsOnce = statement.equations.length === 1 && occurrences.join() === "1";
  const rearranged = standsOnce ? rearrange(system, (each) => context.variables.get(each) !== undefined) : undefined;
  if (rearranged) return byRearranging(system, rearranged, context);
  drawInOrder(system);
  const split = byComponents(system, context);
  return { ...byFindingPoint(split ?? system, context), byComponents: split?.statement };
}
