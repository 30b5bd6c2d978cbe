// The constants whose letters are as often a variable that was never defined.
import { NAMES } from "../../../constants/names.js";
import { SigFloatError } from "../../support/errors.js";
import { warning } from "../../support/notes.js";
import { kindOf } from "../../units/kinds.js";
import { nameOf } from "../dependencies.js";
import type { Variables } from "../evaluate/context.js";
import { CONSTANT_SYMBOLS, isPi } from "../names.js";
import { type Name, type Statement, endsIn, factorsOf, isNumber, nodesOf } from "../syntax.js";
import { type Facts, type ScalarCheck, isLeaf, unitAt } from "./facts.js";

const LETTERS = new Set(["h", "c", "R", "F", "G"]);
/** The names of a molar heat capacity and of an entropy, which are multiples of R. */
const MULTIPLE_OF_R = /^(?:C_?[pvPVm]|c_?[pvPV]|Δ?S)/;
const HALVES = [1.5, 2.5, 3.5];

function letterConstantsIn(statement: Statement, variables: Variables): Name[] {
  const unknowns = statement.kind === "solve" ? statement.unknowns : [];
  return nodesOf(statement)
    .filter((node) => node.kind === "name")
    .filter(({ name }) => LETTERS.has(name) && !variables.get(name) && !unknowns.includes(name));
}

function readAsConstant({ name }: Name): string {
  return `${name} was read as the ${NAMES[CONSTANT_SYMBOLS.get(name)!]}`;
}

/** Whether books use the constant with bare numbers in this way, as in `0.6 c`, `h/(2π)`, `3/2 R` and `R ln 2`. */
function isUsualMultiple({ name }: Name, { statement, nodes, formula }: Facts): boolean {
  if (name === "c" || formula?.kind === "name") return true;
  if (name === "h") return nodes.some((node) => node.kind === "name" && isPi(node.name));
  if (name !== "R" || !formula) return false;
  const assigned = nameOf(statement);
  if (assigned !== undefined) return MULTIPLE_OF_R.test(assigned);
  return factorsOf(formula).some(({ node, power }) =>
    power < 0 ? isNumber(node, 2) : HALVES.some((half) => isNumber(node, half)) || endsIn(node, ["ln"]),
  );
}

/** Whether the result has its unit from this constant alone, as that of `2 pi R` does. */
function givesOnlyUnit(used: Name, facts: Facts): boolean {
  return facts.nodes.every(
    (node) =>
      (node.kind === "name" && node.name === used.name) ||
      !(isLeaf(node) || node.kind === "attach" || node.kind === "molarMass") ||
      !unitAt(node, facts)?.dimension,
  );
}

/** `m g h` with no `h` defined uses Planck's constant. */
export const unlikelyConstants: ScalarCheck = (facts) => {
  const { statement, value, formula, context } = facts;
  if (formula?.kind === "convert" || !facts.nodes.some((node) => node.kind === "name" && LETTERS.has(node.name)))
    return [];
  const [used] = letterConstantsIn(statement, context.variables);
  if (!used) return [];
  const { unit } = value.quantity;
  const isKnown = kindOf(unit) !== undefined;
  if (isKnown && (unit.dimension === "" || !givesOnlyUnit(used, facts) || isUsualMultiple(used, facts))) return [];
  const reason = isKnown ? "nothing else here has a unit" : "the result is of no known kind";
  return [
    warning("constant", `${readAsConstant(used)}, and ${reason}; define ${used.name} first if it is your own`, used),
  ];
};

/** Adds to an error about units or values that a letter in the faulty part was a constant. */
export function withConstantNamed(thrown: unknown, statement: Statement, variables: Variables): unknown {
  if (!(thrown instanceof SigFloatError) || (thrown.code !== "dimension" && thrown.code !== "domain")) return thrown;
  // A rearranged equation has its parts in other places, so all of it counts.
  const { start, end } = statement.kind === "solve" ? statement : (thrown.span ?? statement);
  const used = letterConstantsIn(statement, variables).filter((node) => node.start >= start && node.end <= end);
  const distinct = [...new Map(used.map((node) => [node.name, node])).values()];
  if (distinct.length === 0) return thrown;
  const advice = distinct.length === 1 ? "define it first if it is your own" : "define any that is your own first";
  const message = `${thrown.message}; ${distinct.map(readAsConstant).join(" and ")}, so ${advice}`;
  return new SigFloatError(thrown.code, message, thrown.span);
}
