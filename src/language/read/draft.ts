//   statement = [name "="] items | "solve" items "for" name items | "require" items
import type { ReadingOptions } from "../../number/read-number.js";
import { isDigit, matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError } from "../../support/errors.js";
import { KEYWORDS } from "../names.js";
import { lineEnd, readItems } from "./items.js";
import { assignableAt, plainName } from "./names.js";
import type { Broken, Draft } from "./tree.js";

const ASSIGNS = / *=(?! *(?:[=?;\n]|$))/y;
const UP_TO_UNKNOWN = /solve(?:[^#;\n]|\n(?! *solve ))*?\bfor +/y;

/** The name that is assigned at `start`, and where its value starts. */
function assignmentAt(text: string, start: number): { name: string; end: number } | undefined {
  const typed = isDigit(text[start]) ? undefined : assignableAt(text, start);
  const sign = typed && matchAt(ASSIGNS, text, start + typed.length)?.[0];
  return sign ? { name: plainName(typed), end: start + typed.length + sign.length } : undefined;
}

function unknownOf(text: string, { items, start, itemsStart }: Draft): string {
  const keyword = items.find((item) => item.kind === "word" && item.text === "for");
  const unknown = keyword && assignableAt(text, skipSpaces(text, keyword.end));
  if (unknown !== undefined) return plainName(unknown);
  const message = 'say what to solve for, as in "solve 2 * x = 5.0 for x"';
  throw new SigFloatError("syntax", message, { start, end: itemsStart });
}

/** Reads the statement at `start`. Look-alike characters must already be folded. */
export function readDraft(text: string, start: number, options: ReadingOptions): Draft {
  const assignment = assignmentAt(text, start);
  const name = assignment?.name;
  if (name && KEYWORDS.has(name)) {
    const message = `"${name}" is a word of the language; choose another name`;
    throw new SigFloatError("syntax", message, { start, end: start + name.length });
  }
  const itemsStart = assignment?.end ?? start;
  const { items, stop: end } = readItems(text, itemsStart, options);
  const first = items[0];
  if (name || first?.kind !== "word" || (first.text !== "solve" && first.text !== "require"))
    return { kind: "calculation", name, items, itemsStart, start, end };
  const draft: Draft = { kind: first.text, name: undefined, items: items.slice(1), itemsStart: first.end, start, end };
  return draft.kind === "solve" ? { ...draft, name: unknownOf(text, draft) } : draft;
}

/** Takes the place of a statement that could not be read, up to the end of the line with the mistake. */
export function brokenAt(text: string, start: number, error: SigFloatError): Broken {
  const end = lineEnd(text, Math.max(start, error.span?.start ?? start));
  const lead = matchAt(UP_TO_UNKNOWN, text, start)?.[0];
  const unknown = lead && assignableAt(text, start + lead.length);
  const starts = [...text.slice(start, end).matchAll(/^|; */g)].map((match) => start + match.index + match[0].length);
  const assigned = starts.flatMap((at) => assignmentAt(text, at)?.name ?? []);
  return { kind: "broken", error, names: unknown ? [plainName(unknown), ...assigned] : assigned, start, end };
}
