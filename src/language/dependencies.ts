// What a statement sets and what it needs, as far as its text tells.
import { concentrationNamesIn } from "./concentrations.js";
import { usesReaction } from "./functions.js";
import type { Broken } from "./read/tree.js";
import { type Expression, type Statement, nodesOf } from "./syntax.js";

/** The latest reaction is set and read as a variable is, under a name that no text can have. */
export const REACTION = "⇌";

/** The variable that its answer is given to. */
export function nameOf(statement: Statement): string | undefined {
  return statement.kind === "require" ? undefined : statement.name;
}

export function namesSetBy(statement: Statement | Broken): readonly string[] {
  if (statement.kind === "broken") return statement.isReaction ? [...statement.names, REACTION] : statement.names;
  if (statement.kind === "solve") return statement.unknowns;
  const name = nameOf(statement);
  const own = name === undefined ? [] : [name];
  if (statement.kind === "reaction") return [...own, REACTION];
  return statement.kind === "equilibrium" ? [...own, ...concentrationNamesIn(statement.reaction)] : own;
}

function namesIn(node: Expression): string[] {
  if (node.kind === "name") return [node.name];
  if (node.kind === "molarMass" || node.kind === "massPercent") return [node.formula];
  const mayReact = node.kind === "call" ? usesReaction(node.name) : node.kind === "convert" && node.tag?.substance;
  return mayReact ? [REACTION] : [];
}

/** The variables and constants that a statement may need. */
export function namesReadBy(statement: Statement): string[] {
  const names = nodesOf(statement).flatMap(namesIn);
  if (statement.kind === "equilibrium") return [...names, REACTION, ...concentrationNamesIn(statement.reaction)];
  return statement.kind === "solve" ? names.filter((name) => !statement.unknowns.includes(name)) : names;
}
