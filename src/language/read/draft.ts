//   statement = [name "="] items | "solve" items "for" name items | "require" items
import type { ReadingOptions } from "../../number/read-number.js";
import { isDigit, matchAt } from "../../support/characters.js";
import { SigFloatError } from "../../support/errors.js";
import { KEYWORDS } from "../names.js";
import { lineEnd, readItems } from "./items.js";
import { NAME_SOURCE, plainName } from "./names.js";
import type { Broken, Draft } from "./tree.js";

const ASSIGNMENT = new RegExp(`(${NAME_SOURCE}) *=(?! *(?:[=?;\\n]|$))`, "uy");
const LATER_ASSIGNMENT = new RegExp(`; *(${NAME_SOURCE}) *=`, "gu");
export const UNKNOWN = new RegExp(`for +(${NAME_SOURCE})`, "uy");
const LATER_UNKNOWN = new RegExp(`(?:[^#;\\n]|\\n(?! *solve ))*?(?<![\\p{L}\\d_])${UNKNOWN.source}`, "uy");

function unknownOf(text: string, { items, start, itemsStart }: Draft): string {
  const keyword = items.find((item) => item.kind === "word" && item.text === "for");
  const unknown = keyword && matchAt(UNKNOWN, text, keyword.start)?.[1];
  if (unknown !== undefined) return plainName(unknown);
  const message = 'say what to solve for, as in "solve 2 * x = 5.0 for x"';
  throw new SigFloatError("syntax", message, { start, end: itemsStart });
}

/** Reads the statement at `start`. Look-alike characters must already be folded. */
export function readDraft(text: string, start: number, options: ReadingOptions): Draft {
  const assignment = isDigit(text[start]) ? null : matchAt(ASSIGNMENT, text, start);
  const name = assignment ? plainName(assignment[1]!) : undefined;
  if (name && KEYWORDS.has(name)) {
    const message = `"${name}" is a word of the language; choose another name`;
    throw new SigFloatError("syntax", message, { start, end: start + name.length });
  }
  const itemsStart = start + (assignment?.[0].length ?? 0);
  const { items, stop: end } = readItems(text, itemsStart, options);
  const first = items[0];
  if (name || first?.kind !== "word" || (first.text !== "solve" && first.text !== "require"))
    return { kind: "calculation", name, items, itemsStart, start, end };
  const draft: Draft = { kind: first.text, name: undefined, items: items.slice(1), itemsStart: first.end, start, end };
  return draft.kind === "solve" ? { ...draft, name: unknownOf(text, draft) } : draft;
}

/** Takes the place of a statement that could not be read, up to the end of the line with the mistake. */
export function brokenAt(text: string, start: number, error: SigFloatError): Broken {
  const unknown = text.startsWith("solve", start) ? matchAt(LATER_UNKNOWN, text, start) : null;
  const name = (matchAt(ASSIGNMENT, text, start) ?? unknown)?.[1];
  const end = lineEnd(text, Math.max(start, error.span?.start ?? start));
  const alsoAssigned = [...text.slice(start, end).matchAll(LATER_ASSIGNMENT)].map((match) => match[1]!);
  return { kind: "broken", error, names: [...(name ? [name] : []), ...alsoAssigned].map(plainName), start, end };
}
