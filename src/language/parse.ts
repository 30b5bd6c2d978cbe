//   program   = statement { (";" | line break) statement }
//   statement = [name "="] expression
//             | "solve" sum "=" sum "for" name ["between" sum "and" sum] ["to" unit]
//             | "require" sum relation sum { relation sum } { ("and" | "or") … }
import { foldLookAlikes, isDigit, matchAt } from "../support/characters.js";
import { SigFloatError, locate } from "../support/errors.js";
import { checkText } from "../support/limits.js";
import { Cursor, type ParseOptions } from "./cursor.js";
import { KEYWORDS, NAME_SOURCE, plainName, readName } from "./names.js";
import { parseExpression, parseSum, takeConversion } from "./parse-expression.js";
import { parseTarget } from "./parse-literal.js";
import type { Broken, Comparison, Relation, Require, Solve, Statement } from "./syntax.js";

const ASSIGNMENT = new RegExp(`(${NAME_SOURCE}) *=(?! *(?:[=?;\\n]|$))`, "uy");
const LATER_ASSIGNMENT = new RegExp(`; *(${NAME_SOURCE}) *=`, "gu");
const UNKNOWN = new RegExp(`(?:[^#;\\n]|\\n(?! *solve ))*?(?<![\\p{L}\\d_])for +(${NAME_SOURCE})`, "uy");
/** Past this many, the text is not a calculation at all. */
const MOST_MISTAKES = 1000;
const EQUALS = /==?/y;
const ASKING = /= *\??(?= *(?:$|[;\n#]))/y;
const RELATION = /[<>=!]=|[<>=≤≥≠]/y;
const RELATION_SIGNS: Readonly<Record<string, Relation>> = { "≤": "<=", "≥": ">=", "≠": "!=", "=": "==" };

function parseSolve(cursor: Cursor, start: number, declare: (name: string) => void): Solve {
  // The unknown is named last, but decides how the equation reads: in `1.00 atm * V` it is not a volt.
  const unknown = cursor.peek(UNKNOWN)?.[1];
  if (unknown === undefined) {
    throw new SigFloatError("syntax", 'say what to solve for, as in "solve 2 * x = 5.0 for x"', {
      start,
      end: cursor.end,
    });
  }
  const name = plainName(unknown);
  declare(name);
  const left = parseSum(cursor);
  if (!cursor.take(EQUALS)) throw cursor.expected('an operator or "="');
  cursor.skip(true);
  const right = parseSum(cursor);
  if (!cursor.takeKeyword("for")) throw cursor.expected(`an operator or "for ${unknown}"`);
  cursor.moveTo(cursor.at + (readName(cursor.text, cursor.at)?.length ?? 0));

  let unit = takeConversion(cursor) ? parseTarget(cursor) : undefined;
  let between: Solve["between"];
  if (cursor.takeKeyword("between")) {
    const low = parseSum(cursor);
    if (!cursor.takeKeyword("and")) throw cursor.expected('"and" and an upper bound');
    between = [low, parseSum(cursor)];
  }
  unit ??= takeConversion(cursor) ? parseTarget(cursor) : undefined;
  return { kind: "solve", name, left, right, between, unit, start, end: cursor.end };
}

function parseComparisons(cursor: Cursor): Comparison[] {
  const comparisons: Comparison[] = [];
  let left = parseSum(cursor);
  for (let sign; (sign = cursor.take(RELATION)?.[0]);) {
    const right = parseSum(cursor);
    comparisons.push({ left, relation: RELATION_SIGNS[sign] ?? (sign as Relation), right });
    left = right;
  }
  if (comparisons.length === 0) throw cursor.expected("a comparison such as > or <=");
  return comparisons;
}

function parseRequire(cursor: Cursor, start: number): Require {
  const anyOf: Comparison[][] = [];
  do {
    const allOf = [parseComparisons(cursor)];
    while (cursor.takeKeyword("and")) allOf.push(parseComparisons(cursor));
    anyOf.push(allOf.flat());
  } while (cursor.takeKeyword("or"));
  return { kind: "require", anyOf, start, end: cursor.end };
}

function parseStatement(cursor: Cursor, declare: (name: string) => void): Statement {
  const start = cursor.at;
  const assigned = isDigit(cursor.next) ? undefined : cursor.take(ASSIGNMENT)?.[1];
  if (assigned === undefined && cursor.takeKeyword("solve")) return parseSolve(cursor, start, declare);
  if (assigned === undefined && cursor.takeKeyword("require")) return parseRequire(cursor, start);
  const name = assigned && plainName(assigned);
  if (name && KEYWORDS.has(name)) {
    throw new SigFloatError("syntax", `"${name}" is a word of the language; choose another name`, {
      start,
      end: start + name.length,
    });
  }
  const expression = parseExpression(cursor);
  const end = cursor.end;
  if (cursor.next === "=") cursor.take(ASKING);
  if (name) declare(name);
  return { kind: "calculation", name, expression, start, end };
}

function strayText(cursor: Cursor): SigFloatError {
  const span = { start: cursor.at, end: cursor.at + 1 };
  if (cursor.next === "=")
    return new SigFloatError(
      "syntax",
      'only a name can stand before "="; for an equation, write "solve … = … for x"',
      span,
    );
  if (cursor.next === ")") return new SigFloatError("syntax", "this bracket closes nothing", span);
  return cursor.expected("an operator or the end of the statement");
}

/** Takes the place of a statement that could not be read, and goes on at the next line. */
function skipBroken(cursor: Cursor, start: number, error: SigFloatError): Broken {
  const name = (matchAt(ASSIGNMENT, cursor.text, start) ??
    (cursor.text.startsWith("solve", start) ? matchAt(UNKNOWN, cursor.text, start) : null))?.[1];
  const lineEnd = cursor.text.indexOf("\n", Math.max(start, error.span?.start ?? start));
  const end = lineEnd < 0 ? cursor.text.length : lineEnd;
  const alsoAssigned = [...cursor.text.slice(start, end).matchAll(LATER_ASSIGNMENT)].map((match) => match[1]!);
  cursor.restartAt(end);
  return { kind: "broken", error, names: [...(name ? [name] : []), ...alsoAssigned].map(plainName), start, end };
}

/** `isDefined` tells which variables exist before the text begins. Every mistake is found, up to one on a line. */
export function parse(
  text: string,
  isDefined: (name: string) => boolean,
  options: ParseOptions,
): (Statement | Broken)[] {
  checkText(text);
  return parseFrom(foldLookAlikes(text), 0, isDefined, options);
}

/** For a block inside a file, so that spans count from the file's start. Look-alikes must already be folded. */
export function parseFrom(
  text: string,
  offset: number,
  isDefined: (name: string) => boolean,
  options: ParseOptions,
): (Statement | Broken)[] {
  const declared = new Set<string>();
  const statements: (Statement | Broken)[] = [];
  let mistakes = 0;
  const cursor = new Cursor(text, offset, options, (name) => declared.has(name) || isDefined(name));
  while (cursor.next !== undefined) {
    const start = cursor.at;
    if (cursor.next === ";" || cursor.next === "\n") {
      cursor.moveTo(start + 1);
      continue;
    }
    let statement: Statement | Broken;
    try {
      statement = parseStatement(cursor, (name) => declared.add(name));
      if (!";\n".includes(cursor.next ?? ";")) throw strayText(cursor);
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      statement = skipBroken(cursor, start, locate(thrown, { start, end: cursor.at }) as SigFloatError);
      for (const name of statement.names) declared.add(name);
    }
    statements.push(statement);
    if (statement.kind === "broken" && ++mistakes === MOST_MISTAKES) break;
  }
  return statements;
}
