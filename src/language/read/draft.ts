//   statement = [name "="] (items | "reaction" equation | "equilibrium" items) | "solve" items "for" name { "," name } items | "require" items
import { readTypedReaction } from "../../chemistry/reaction/read-reaction.js";
import type { ReadingOptions } from "../../number/read-number.js";
import { comesNext, isDigit, matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { KEYWORDS } from "../names.js";
import { itemsMayGoOn, lineEnd, readItems } from "./items.js";
import { assignableAt, plainName } from "./names.js";
import type { Broken, Draft, Unknowns } from "./tree.js";

const ASSIGNS = / *=(?! *(?:[=?;\n]|$))/y;
const CHEMISTRY = / *(reaction|equilibrium)(?![\p{L}\d_'])(?! *=[^>]):? */uy;
/** A line that ends in an arrow or a spaced plus goes on below. */
const EQUATION = /(?:[^;#\n]|(?<=(?:[>→⇌]| \+) {0,9})\n)*/y;
const BARE_EQUATION = /(?:[Bb]alance:? +)?((?=[^;#\n]*[>→⇌])[^;#\n]{1,500})/y;
const BEFORE_ANOTHER_UNKNOWN = / *, *(?:and +)?| +and +/y;
const UP_TO_UNKNOWN = /solve(?:[^#;\n]|\n(?! *solve ))*?\bfor +/y;

type IsVariable = (name: string) => boolean;

/** The name that is assigned at `start`, and where its value starts. */
function assignmentAt(text: string, start: number): { name: string; end: number } | undefined {
  const typed = isDigit(text[start]) ? undefined : assignableAt(text, start);
  const sign = typed && matchAt(ASSIGNS, text, start + typed.length)?.[0];
  return sign ? { name: plainName(typed), end: start + typed.length + sign.length } : undefined;
}

/** A list such as `x, y and z`, up to one past the limit. */
function namesAt(text: string, start: number): Unknowns {
  const names: string[] = [];
  let end = start;
  for (let gap: string | undefined = ""; gap !== undefined && names.length <= LIMITS.equations;) {
    const typed = assignableAt(text, end + gap.length);
    if (typed === undefined || KEYWORDS.has(typed)) break;
    names.push(plainName(typed));
    end += gap.length + typed.length;
    gap = matchAt(BEFORE_ANOTHER_UNKNOWN, text, end)?.[0];
  }
  return { names, end };
}

function unknownsOf(text: string, { items, start, itemsStart }: Draft): Unknowns {
  const keyword = items.find((item) => item.kind === "word" && item.text === "for");
  const unknowns = keyword && namesAt(text, skipSpaces(text, keyword.end));
  if (!unknowns || unknowns.names.length === 0) {
    const message = 'say what to solve for, as in "solve 2 * x = 5.0 for x"';
    throw new SigFloatError("syntax", message, { start, end: itemsStart });
  }
  const { names, end } = unknowns;
  const span = { start: keyword.start, end };
  if (names.length > LIMITS.equations)
    throw new SigFloatError("limit", `solve takes at most ${LIMITS.equations} unknowns`, span);
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice !== undefined) throw new SigFloatError("syntax", `${twice} is named twice among the unknowns`, span);
  return unknowns;
}

/** A word that starts a statement of chemistry, unless a variable has that name. */
function chemistryAt(
  text: string,
  at: number,
  isVariable: IsVariable,
): (Pick<Draft, "kind"> & { end: number }) | undefined {
  const match = comesNext("re", text, at) ? matchAt(CHEMISTRY, text, at) : null;
  if (!match || isVariable(match[1]!)) return undefined;
  return { kind: match[1] === "reaction" ? "reaction" : "equilibrium", end: at + match[0].length };
}

/** Reads the statement at `start`. Look-alike characters must already be folded. */
export function readDraft(text: string, start: number, options: ReadingOptions, isVariable: IsVariable): Draft {
  const assignment = assignmentAt(text, start);
  const name = assignment?.name;
  if (name && KEYWORDS.has(name)) {
    const message = `"${name}" is a word of the language; choose another name`;
    throw new SigFloatError("syntax", message, { start, end: start + name.length });
  }
  const chemistry = chemistryAt(text, assignment?.end ?? start, isVariable);
  const itemsStart = chemistry?.end ?? assignment?.end ?? start;
  if (chemistry?.kind === "reaction") {
    const end = itemsStart + matchAt(EQUATION, text, itemsStart)![0].trimEnd().length;
    return { kind: "reaction", name, items: [], itemsStart, start, end };
  }
  const { items, stop: end } = readItems(text, itemsStart, options);
  if (chemistry) return { kind: chemistry.kind, name, items, itemsStart, start, end };
  const first = items[0];
  if (name || first?.kind !== "word" || (first.text !== "solve" && first.text !== "require"))
    return { kind: "calculation", name, items, itemsStart, start, end };
  const draft: Draft = { kind: first.text, name: undefined, items: items.slice(1), itemsStart: first.end, start, end };
  return draft.kind === "solve" ? { ...draft, unknowns: unknownsOf(text, draft) } : draft;
}

/** Whether a line after the text, which ends in a line break, could still belong to the statement at `start`. */
export function mayGoOn(text: string, start: number, options: ReadingOptions, isVariable: IsVariable): boolean {
  const valueStart = assignmentAt(text, start)?.end ?? start;
  const chemistry = chemistryAt(text, valueStart, isVariable);
  if (chemistry?.kind !== "reaction") return itemsMayGoOn(text, chemistry?.end ?? valueStart, options);
  return chemistry.end + matchAt(EQUATION, text, chemistry.end)![0].length === text.length;
}

/** Takes the place of a statement that could not be read, up to the end of the line with the mistake. */
export function brokenAt(text: string, start: number, error: SigFloatError): Broken {
  const end = lineEnd(text, Math.max(start, error.span?.start ?? start));
  const lead = matchAt(UP_TO_UNKNOWN, text, start)?.[0];
  const starts = [...text.slice(start, end).matchAll(/^|; */g)].map((match) => start + match.index + match[0].length);
  const assigned = starts.flatMap((at) => assignmentAt(text, at)?.name ?? []);
  const names = lead ? [...namesAt(text, start + lead.length).names, ...assigned] : assigned;
  const isReaction = starts.some(
    (at) => matchAt(CHEMISTRY, text, assignmentAt(text, at)?.end ?? at)?.[1] === "reaction",
  );
  return { kind: "broken", error, names, isReaction, start, end };
}

/** A better error for a statement that could not be read, if it is a chemical equation without its first word. */
export function bareEquationAt(text: string, start: number): SigFloatError | undefined {
  const [whole = "", equation = ""] = matchAt(BARE_EQUATION, text, start) ?? [];
  if (resultOrError(() => readTypedReaction(equation)) instanceof SigFloatError) return undefined;
  return new SigFloatError("syntax", 'start a chemical equation with the word "reaction"', {
    start,
    end: start + whole.length,
  });
}
