//   calculation = expression ["=" ["?"]]
//   solve       = equation { ("," | "and") equation } "for" names ["between" sum "and" sum] ["to" unit]
//   equation    = sum "=" sum
//   equilibrium = expression
//   require     = sum relation sum { relation sum } { ("and" | "or") … }
import { readReaction } from "../../../chemistry/reaction/read-reaction.js";
import { matchAt } from "../../../support/characters.js";
import { SigFloatError } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import type { Note } from "../../../support/notes.js";
import type { UnitWord } from "../../../units/read/unit-word.js";
import type { Draft } from "../../read/tree.js";
import type {
  Calculation,
  Comparison,
  Equation,
  Equilibrium,
  ReactionStatement,
  Relation,
  Require,
  Solve,
  Statement,
} from "../../syntax.js";
import { Cursor } from "./cursor.js";
import { readExpression, readSum, takeConversion } from "./expression.js";
import { readTarget } from "./literal.js";
import type { Choices, ParseOptions, Scene } from "../scene.js";

const ASKING = /= *\??(?= *(?:$|[;\n#]))/y;
const RELATION = /[<>=!]=|[<>=≤≥≠]/y;
const RELATION_SIGNS: Readonly<Record<string, Relation>> = { "≤": "<=", "≥": ">=", "≠": "!=", "=": "==" };

/** One reading of a statement. */
export interface Reading {
  readonly statement: Statement;
  readonly notes: readonly Note[];
  /** The symbols with two meanings that it read as units. */
  readonly symbols: readonly UnitWord[];
}

export interface Readable {
  /** The whole text that the statement's spans count in. */
  readonly text: string;
  readonly preferred: Reading;
  readonly isDoubtful: boolean;
  readonly reread: (choices: Choices) => Reading;
}

/** A statement in its preferred reading, with the means to read it otherwise. */
export type Parsed = Statement & { readonly source: Readable };

function takeMatch(cursor: Cursor, pattern: RegExp): string | undefined {
  const found = cursor.next && matchAt(pattern, cursor.scene.text, cursor.at)?.[0];
  if (found) cursor.skipTo(cursor.at + found.length);
  return found;
}

function readCalculation(cursor: Cursor, { name, start }: Draft): Calculation {
  cursor.markLone(name === undefined ? "statement" : "given");
  const expression = readExpression(cursor);
  const { end } = cursor;
  takeMatch(cursor, ASKING);
  return { kind: "calculation", name, expression, start, end };
}

function readEquation(cursor: Cursor): Equation {
  const left = readSum(cursor);
  if (!takeMatch(cursor, /==?/y)) throw cursor.expected('an operator or "="');
  return { left, right: readSum(cursor) };
}

function takeSeparator(cursor: Cursor): boolean {
  const hasComma = cursor.take(",");
  return cursor.take("and") || hasComma;
}

function readSolve(cursor: Cursor, { unknowns, start }: Draft): Solve {
  const { names, end } = unknowns!;
  const equations = [readEquation(cursor)];
  while (takeSeparator(cursor)) {
    if (equations.length === LIMITS.equations)
      throw new SigFloatError("limit", `solve takes at most ${LIMITS.equations} equations`, cursor.next);
    equations.push(readEquation(cursor));
  }
  if (!cursor.take("for")) throw cursor.expected(`an operator or "for ${names.join(", ")}"`);
  cursor.skipTo(end);
  let target = takeConversion(cursor) ? readTarget(cursor) : undefined;
  let between: Solve["between"];
  if (cursor.take("between")) {
    cursor.markLone("bound");
    const low = readSum(cursor);
    if (!cursor.take("and")) throw cursor.expected('"and" and an upper bound');
    cursor.markLone("bound");
    between = [low, readSum(cursor)];
  }
  target ??= takeConversion(cursor) ? readTarget(cursor) : undefined;
  return { kind: "solve", name: names.at(-1)!, unknowns: names, equations, between, target, start, end: cursor.end };
}

function readComparisons(cursor: Cursor): Comparison[] {
  const comparisons: Comparison[] = [];
  let left = readSum(cursor);
  for (let sign; (sign = takeMatch(cursor, RELATION));) {
    const right = readSum(cursor);
    comparisons.push({ left, relation: RELATION_SIGNS[sign] ?? (sign as Relation), right });
    left = right;
  }
  if (comparisons.length === 0) throw cursor.expected("a comparison such as > or <=");
  return comparisons;
}

function readRequire(cursor: Cursor, { start }: Draft): Require {
  const anyOf: Comparison[][] = [];
  do {
    const allOf = [readComparisons(cursor)];
    while (cursor.take("and")) allOf.push(readComparisons(cursor));
    anyOf.push(allOf.flat());
  } while (cursor.take("or"));
  return { kind: "require", anyOf, start, end: cursor.end };
}

function readReactionStatement({ scene }: Cursor, { name, itemsStart, start, end }: Draft): ReactionStatement {
  return { kind: "reaction", name, reaction: readReaction(scene.text, { start: itemsStart, end }), start, end };
}

function readEquilibrium(cursor: Cursor, { name, start }: Draft): Equilibrium {
  if (!cursor.next) throw cursor.expected('the constant, as in "equilibrium 1.8e-5"');
  cursor.markLone("given");
  const constant = readExpression(cursor);
  if (cursor.sign === "=")
    throw cursor.expected('the end; assign the constant first, as in "Ka = 1.8e-5; equilibrium Ka"');
  return { kind: "equilibrium", name, constant, reaction: cursor.scene.reaction, start, end: cursor.end };
}

const READERS = {
  calculation: readCalculation,
  solve: readSolve,
  require: readRequire,
  reaction: readReactionStatement,
  equilibrium: readEquilibrium,
};

function strayText(cursor: Cursor): SigFloatError {
  const span = { start: cursor.at, end: cursor.at + 1 };
  if (cursor.sign === ")") return new SigFloatError("syntax", "this bracket closes nothing", span);
  if (cursor.sign !== "=") return cursor.expected("an operator or the end of the statement");
  return new SigFloatError(
    "syntax",
    'only a name can stand before "="; for an equation, write "solve … = … for x"',
    span,
  );
}

function readingOf(
  draft: Draft,
  text: string,
  options: ParseOptions,
  choices: Choices,
  reaction: Scene["reaction"],
): Reading {
  const { kind, unknowns } = draft;
  const { choose, secondMeanings } = choices;
  // The unknown is named last, but decides how the equation reads: in `1.00 atm * V` it is not a volt.
  const isVariable = unknowns
    ? (each: string) => unknowns.names.includes(each) || choices.isVariable(each)
    : choices.isVariable;
  const allowsConversion = kind !== "require";
  const scene: Scene = {
    text,
    options,
    isVariable,
    choose,
    secondMeanings,
    reaction,
    allowsConversion,
    notes: [],
    symbols: [],
    formulaCalls: [],
    depth: 0,
  };
  const cursor = new Cursor(scene, draft.items, draft.itemsStart);
  const statement = READERS[kind](cursor, draft);
  if (cursor.next) throw strayText(cursor);
  if (scene.formulaCalls.some((call) => statement.kind !== "calculation" || call !== statement.expression)) {
    const message =
      "empiricalFormula gives a formula, and no number; assign it, as in f = empiricalFormula(…); molarMass(f)";
    throw new SigFloatError("syntax", message, statement);
  }
  return { statement, notes: scene.notes, symbols: scene.symbols };
}

export function preferredReading(
  draft: Draft,
  text: string,
  options: ParseOptions,
  isVariable: Choices["isVariable"],
  reaction: Scene["reaction"],
): Parsed {
  let isDoubtful = false;
  const choose = (): number => {
    isDoubtful = true;
    return 0;
  };
  const reread = (choices: Choices): Reading => readingOf(draft, text, options, choices, reaction);
  const preferred = reread({ isVariable, choose, secondMeanings: [] });
  return Object.assign(preferred.statement, { source: { text, preferred, isDoubtful, reread } });
}
