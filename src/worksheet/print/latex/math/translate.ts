// Writes math anew for pdflatex, from the tables of what is allowed. No command passes that has no row there.
//
//   rows  = row { "\\" row }            row  = line { "&" line }
//   line  = { item } [ "\over" { item } ]
//   item  = character | "{" rows "}" | ("^" | "_") item | command arguments
//         | "\left" delimiter rows "\right" delimiter | "\begin{name}" rows "\end{name}" | "$" rows "$"
import { MathFault } from "../../../math/check.js";
import { type Argument, CHEMISTRY, COMMANDS, type Command, type Mode } from "../../../math/commands.js";
import { ENVIRONMENTS, type Environment } from "../../../math/environments.js";
import { CHARACTERS } from "../../../math/symbols.js";
import { commandName, isLineBreak } from "../../../math/tokens.js";
import { characterInMath, characterInText, readUnicodeScript, textCharacter } from "./characters.js";
import { joined, withSingleScripts } from "./pieces.js";
import { expandChemistry, isReaction } from "./chemistry.js";
import { type Row, environmentLatex, gridLatex, isBlank } from "./grid.js";
import { readCharacterCode, readColour, readDelimiter, readMatching, readSize, sizeLatex } from "./plain-arguments.js";
import { TokenQueue, plainTokensOf } from "./token-queue.js";

/** TeX has room for 255 levels of groups, and uses several for one of ours. */
const MOST_DEPTH = 32;
/** Nested passes multiply, so that a short formula could keep TeX busy for years. */
const MOST_TOKENS_SET = 2_000_000;

/** What is gathered over a whole formula. */
interface Findings {
  tokensSet: number;
  /** The latest `\tag` or `\notag`, until a row claims it. */
  tag: string;
  /** An environment with numbers or tags, which must be the whole formula. */
  numbered?: { readonly name: string; readonly latex: string };
}

interface Scope {
  readonly queue: TokenQueue;
  readonly mode: Mode;
  readonly font: Command["font"];
  readonly depth: number;
  /** How many times TeX sets what stands here. */
  readonly passes: number;
  /** What this stands directly in, where that matters. */
  readonly within: "cell" | "left-right" | undefined;
  readonly findings: Findings;
}

function inner(scope: Scope, changes: Partial<Scope> = {}): Scope {
  const { depth, passes } = scope;
  return { ...scope, within: undefined, ...changes, depth: depth + 1, passes: passes * (changes.passes ?? 1) };
}

function endsLine({ queue: { next }, mode }: Scope): boolean {
  if (next === undefined || isLineBreak(next)) return true;
  return ["}", "&", "\\end", "\\right", "\\)"].includes(next) || (next === "$" && mode === "math");
}

/** Each makes a fraction of all that stands before and after it. */
function isInfix(token: string | undefined): boolean {
  return ["\\over", "\\atop", "\\above", "\\choose", "\\brace", "\\brack"].includes(token ?? "");
}

/** Up to the end of the line, or the bar of a fraction. */
function items(scope: Scope): string {
  const pieces: string[] = [];
  while (!endsLine(scope) && !isInfix(scope.queue.next)) pieces.push(item(scope));
  return joined(scope.mode === "math" ? withSingleScripts(pieces) : pieces);
}

function line(scope: Scope): string {
  const top = items(scope);
  if (!isInfix(scope.queue.next)) return top;
  const fraction = joined([top, item(scope), items(scope)]);
  return scope.within === "left-right" ? fraction : `{${fraction}}`;
}

function readRow(scope: Scope, hasOwnTag: boolean): Row {
  const { queue, findings } = scope;
  let rules = "";
  while (scope.within === "cell" && queue.skipSpaces().accept("\\hline")) rules += "\\hline ";
  const cells = [line(scope)];
  while (scope.within === "cell" && queue.accept("&")) cells.push(line(scope));
  const size = isLineBreak(queue.next) ? queue.next!.slice("\\\\[".length, -1) : "";
  const tag = hasOwnTag ? findings.tag : "";
  if (hasOwnTag) findings.tag = "";
  return { rules, cells, gap: size && `[${sizeLatex(size)}]`, tag };
}

function readRows(scope: Scope, haveOwnTags = false): Row[] {
  const rows = [readRow(scope, haveOwnTags)];
  while (isLineBreak(scope.queue.next)) {
    scope.queue.take();
    rows.push(readRow(scope, haveOwnTags));
  }
  return rows;
}

/** All that stands before `closing`. KaTeX breaks lines anywhere, and LaTeX only in an environment. */
function upTo(closing: string | undefined, scope: Scope): string {
  const rows = readRows(scope);
  scope.queue.expect(closing);
  if (rows.slice(1).every(isBlank)) return rows[0]!.cells[0]!;
  if (scope.within === "left-right" && rows.some(({ cells }) => cells[0]!.includes("\\middle")))
    throw new MathFault("\\middle cannot reach over a line break", "\\middle");
  return scope.mode === "math" ? environmentLatex("gathered", "", rows) : environmentLatex("tabular", "@{}l@{}", rows);
}

function argument(scope: Scope): string {
  if (scope.queue.skipSpaces().accept("{")) return upTo("}", scope);
  if (endsLine(scope)) throw new MathFault("an argument is missing");
  return item(scope);
}

function readArgument(kind: Argument, scope: Scope): string {
  const { queue } = scope;
  if (kind instanceof RegExp) return readMatching(kind, queue);
  switch (kind) {
    case "math":
    case "text":
      return argument({ ...scope, mode: kind });
    case "same":
      return argument(scope);
    case "rest":
      return items(scope);
    case "size":
      return readSize(queue);
    case "colour":
      return readColour(queue);
    case "delimiter":
      return readDelimiter(queue);
    case "*":
      return queue.skipSpaces().accept("*") ? "*" : "";
    case "[size]":
      return queue.skipSpaces().accept("[") ? `[${sizeLatex(queue.takeUntil("]").join(""))}]` : "";
    case "[math]":
      if (!queue.skipSpaces().accept("[")) return "";
      return `[{${upTo(undefined, { ...scope, mode: "math", queue: new TokenQueue(queue.takeUntil("]")) })}}]`;
  }
}

function commandLatex(token: string, command: Command, scope: Scope): string {
  const { queue, mode } = scope;
  const { takes, needs = mode, passes, font = scope.font } = command;
  const start = queue.taken.length - 1;
  const inside = inner(scope, { mode: needs, passes, font });
  const values = [token];
  for (const kind of takes) {
    const end = queue.taken.length;
    values.push(readArgument(kind, inside));
    // A switch such as \color holds over a line break, but not into the next cell.
    if (kind === "rest" && isLineBreak(queue.next) && scope.within !== "cell")
      queue.putBack([queue.take(), ...queue.taken.slice(start, end), " "]);
  }
  const template = (mode === "text" ? command.inText : undefined) ?? command.latex;
  const latex = joined(template.split(/#(\d)/).map((piece, i) => (i % 2 === 0 ? piece : values[Number(piece)]!)));
  if (needs === mode) return latex;
  return needs === "math" ? `\\ensuremath{${latex}}` : `\\text{${latex}}`;
}

const ENVIRONMENT_ARGUMENTS = {
  columns: /^[lcr|]*$/,
  "[alignment]": /^(?:\[[lcr]?\])?$/,
  alignment: /^[lc]$/,
  count: /^[1-9]\d?$/,
};

function environmentArgument({ takes }: Environment, queue: TokenQueue): string {
  return takes ? readMatching(ENVIRONMENT_ARGUMENTS[takes], queue).replace(/[[\]]/g, "") : "";
}

function environment(scope: Scope): string {
  const { queue, findings } = scope;
  const name = queue.takeVerbatim();
  const found = ENVIRONMENTS.get(name);
  if (!found) throw new MathFault(`only HTML has \\begin{${name}}`, `\\begin{${name}}`);
  const opening = environmentArgument(found, queue);
  const rows = readRows(inner(scope, { within: "cell", passes: 2 }), found.rows !== undefined);
  queue.expect("\\end");
  queue.takeVerbatim();
  if (found.rows !== "numbered" && rows.every(({ tag }) => tag === "")) return gridLatex(found, opening, rows);
  findings.numbered = { name, latex: environmentLatex(name, opening, rows) };
  return findings.numbered.latex;
}

function leftRight(scope: Scope): string {
  const left = readDelimiter(scope.queue);
  const body = upTo("\\right", inner(scope, { within: "left-right" }));
  return joined(["\\left", left, body, "\\right", readDelimiter(scope.queue)]);
}

function script(mark: string, latex: string, scope: Scope): string {
  if (scope.mode === "text") throw new MathFault(`${mark} cannot stand in text`, mark);
  // A degree sign is raised already.
  const body = mark === "^" && latex === characterInMath("°", undefined) ? "\\circ" : latex;
  return /^[A-Za-z\d]$/.test(body) ? mark + body : `${mark}{${body}}`;
}

function substack(scope: Scope): string {
  scope.queue.skipSpaces().expect("{");
  const rows = readRows(inner(scope));
  scope.queue.expect("}");
  return environmentLatex("subarray", "c", rows);
}

function setTag(tag: string, { findings }: Scope): string {
  if (!findings.tag.startsWith("\\tag")) findings.tag = tag;
  return "";
}

/** It is read in place, as in KaTeX, since it may hold the `&` of the environment around it. */
function chemistry(command: string, scope: Scope): string {
  const { queue } = scope;
  const expanded = expandChemistry(command, queue.takeVerbatim());
  // Without its braces, a long reaction can go on in the next line.
  const canBreak = scope.depth === 0 && isReaction(expanded);
  queue.putBack(plainTokensOf(canBreak ? expanded.slice(1, -1) : expanded));
  return endsLine(scope) ? "" : item(scope);
}

/** The tokens with a grammar of their own. */
const SPECIAL: Readonly<Record<string, (scope: Scope) => string>> = {
  "{": (scope) => `{${upTo("}", inner(scope))}}`,
  "^": (scope) => script("^", argument(inner(scope)), scope),
  _: (scope) => script("_", argument(inner(scope)), scope),
  "'": ({ queue }) => `'${queue.takeWhile((token) => token === "'")}`,
  $: (scope) => `\\(${upTo("$", inner(scope, { mode: "math", font: undefined }))}\\)`,
  "\\(": (scope) => `\\(${upTo("\\)", inner(scope, { mode: "math", font: undefined }))}\\)`,
  "\\begin": environment,
  "\\substack": substack,
  "\\left": leftRight,
  "\\middle": ({ queue, within }) => `${within === "left-right" ? "\\middle" : "\\big"}${readDelimiter(queue)}`,
  "\\tag": (scope) => setTag(`\\tag${readArgument("*", scope)}{${readArgument("text", inner(scope))}}`, scope),
  "\\notag": (scope) => setTag("\\notag ", scope),
  "\\nonumber": (scope) => setTag("\\notag ", scope),
  "\\char": ({ queue, mode }) => textCharacter(readCharacterCode(queue), mode),
};

function item(scope: Scope): string {
  const { queue, mode, findings } = scope;
  findings.tokensSet += scope.passes;
  if (scope.depth > MOST_DEPTH || findings.tokensSet > MOST_TOKENS_SET)
    throw new MathFault("it is too long or nested too deeply for pdflatex");
  const raised = mode === "math" ? readUnicodeScript(queue) : undefined;
  if (raised) return raised;
  const token = queue.take();
  // The space that ends a command is no space in the text.
  if (mode === "text" && /^\\[A-Za-z]/.test(token)) queue.skipSpaces();
  if (Object.hasOwn(SPECIAL, token)) return SPECIAL[token]!(scope);
  const name = commandName(token);
  if (name === undefined) return mode === "math" ? characterInMath(token, scope.font) : characterInText(token);
  if (Object.hasOwn(CHARACTERS, name)) return textCharacter(CHARACTERS[name]!, mode);
  if (CHEMISTRY.includes(name)) return chemistry(token, scope);
  const command = COMMANDS.get(name);
  if (!command) throw new MathFault(`only HTML has ${token}`, token);
  return commandLatex(token, command, scope);
}

function displayLatex(scope: Scope): string {
  const body = upTo(undefined, scope);
  const { numbered, tag } = scope.findings;
  if (!numbered) return tag.startsWith("\\tag") ? `\\anywhere{\\[${body}${tag}\\]}` : `\\display{${body}}`;
  const opening = `\\begin{${numbered.name}}`;
  if (body.trim() === numbered.latex && tag === "") return `\\anywhere{${body}}`;
  throw new MathFault(`${opening} with numbers or tags must be the whole formula`, opening);
}

function inlineLatex(scope: Scope): string {
  const rows = readRows(scope);
  scope.queue.expect(undefined);
  const inText = `\\(${rows.map(({ cells }) => cells[0]).join("\\newline ")}\\)`;
  return rows.length === 1 ? inText : `\\ifInCell{\\(${environmentLatex("array", "@{}l@{}", rows)}\\)}{${inText}}`;
}

/**
 * Math that has passed `checkMath`, for the preamble of a key.
 *
 * @throws {@link MathFault} if a PDF cannot print it.
 */
export function translateMath(tex: string, isDisplay: boolean): string {
  const scope: Scope = {
    queue: new TokenQueue(plainTokensOf(tex)),
    mode: "math",
    font: undefined,
    depth: 0,
    passes: 1,
    within: undefined,
    findings: { tokensSet: 0, tag: "" },
  };
  return isDisplay ? displayLatex(scope) : inlineLatex(scope);
}
