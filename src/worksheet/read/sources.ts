// Ties each {{name}} to what gives its value, and finds the values that students must not see.
import { CONSTANT_SYMBOLS } from "../../language/names.js";
import { isPlainValue } from "../../steps/entry.js";
import { quote } from "../../support/errors.js";
import { closest, didYouMean } from "../../support/suggest.js";
import type { Mention } from "../math/formula.js";
import type { Reporter } from "../remarks.js";
import { type Line, type Source, isLine, namesAssignedBy, namesGivenBy } from "../sheet.js";

function namesOf(source: Source, namesOfLine: (line: Line) => readonly string[]): readonly string[] {
  return isLine(source) ? namesOfLine(source) : [source.name];
}

function reportUnknown({ name, span, isBlank }: Mention, all: readonly Source[], reporter: Reporter): void {
  const assigned = all.flatMap((source) => namesOf(source, namesAssignedBy));
  if (assigned.includes(name))
    reporter.error(
      "unknown-name",
      `only an equilibrium gives ${name} a value; to show that, name it, as in c = ${name}`,
      span,
    );
  else if (isBlank || !CONSTANT_SYMBOLS.has(name))
    reporter.error("unknown-name", `no calc block defines ${quote(name)}${didYouMean(closest(name, assigned))}`, span);
}

/** The nearest block that gives the name decides. A blank for a concentration asks what an equilibrium leaves of it. */
export function sourceOf(
  mention: Mention,
  nearestFirst: readonly (readonly Source[])[],
  reporter: Reporter,
): Source | undefined {
  const { name, span, isBlank } = mention;
  for (const sources of nearestFirst) {
    const [given, second] = sources.filter((source) => namesOf(source, namesGivenBy).includes(name));
    if (second)
      reporter.error("ambiguous", `${name} gets two values in one block, so either could be meant; rename one`, span);
    const found = isBlank ? sources.findLast((source) => namesOf(source, namesAssignedBy).includes(name)) : given;
    if (found) return found;
  }
  reportUnknown(mention, nearestFirst.flat(), reporter);
  return undefined;
}

/** The variables of some sources. */
export class NamesBySource extends Map<Source, Set<string>> {
  add(source: Source, names: readonly string[]): void {
    this.set(source, new Set([...(this.get(source) ?? []), ...names]));
  }
}

/** The statement before `line` that last set `name`. */
export function lineSetting(name: string, line: Line, all: readonly Line[]): Line | undefined {
  return all.slice(0, all.indexOf(line)).findLast((each) => namesAssignedBy(each).includes(name));
}

/** Adds an answer, and the results that it only names. A given is no secret, even if it is also the answer. */
export function addSecret(line: Line, names: readonly string[], all: readonly Line[], secret: NamesBySource): void {
  for (let [next, hidden]: [Line | undefined, readonly string[]] = [line, names]; next;) {
    const { statement }: Line = next;
    if (statement.kind === "broken" || statement.kind === "require" || isPlainValue(statement)) return;
    secret.add(next, hidden);
    if (statement.kind !== "calculation" || statement.expression.kind !== "name") return;
    hidden = [statement.expression.name];
    next = lineSetting(statement.expression.name, next, all);
  }
}
