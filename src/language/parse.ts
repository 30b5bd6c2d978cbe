// Reads each statement of a text, and gives it its preferred reading. Values choose among the others when it runs.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { foldLookAlikes } from "../support/characters.js";
import { SigFloatError, locate } from "../support/errors.js";
import { checkText } from "../support/limits.js";
import { namesSetBy } from "./dependencies.js";
import { bareEquationAt, brokenAt, readDraft } from "./read/draft.js";
import { lineEnd } from "./read/items.js";
import type { Broken } from "./read/tree.js";
import type { ParseOptions } from "./resolve/scene.js";
import { type Parsed, preferredReading } from "./resolve/grammar/statement.js";

/** Past this many, the text is not a calculation at all. */
export const MOST_MISTAKES = 1000;

/** What is there before a text begins. */
export interface Earlier {
  readonly isDefined: (name: string) => boolean;
  readonly reaction: Reaction | undefined;
}

/** Every mistake is found, up to one on a line. */
export function parse(text: string, earlier: Earlier, options: ParseOptions): (Parsed | Broken)[] {
  checkText(text);
  return parseFrom(foldLookAlikes(text), 0, earlier, options);
}

function statementStart(text: string, from: number): number {
  let at = from;
  while (at < text.length && " ;\n#".includes(text[at]!)) at = text[at] === "#" ? lineEnd(text, at) : at + 1;
  return at;
}

/** For a block inside a file, so that spans count from the file's start. Look-alikes must already be folded. */
export function parseFrom(text: string, offset: number, earlier: Earlier, options: ParseOptions): (Parsed | Broken)[] {
  const declared = new Set<string>();
  const isVariable = (name: string): boolean => declared.has(name) || earlier.isDefined(name);
  let { reaction } = earlier;
  const statements: (Parsed | Broken)[] = [];
  let mistakes = 0;
  for (let start = statementStart(text, offset); start < text.length && mistakes < MOST_MISTAKES;) {
    let statement: Parsed | Broken;
    let end: number;
    try {
      const draft = readDraft(text, start, options, isVariable);
      statement = preferredReading(draft, text, options, isVariable, reaction);
      end = draft.end;
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      const error = bareEquationAt(text, start) ?? locate(thrown, { start, end: lineEnd(text, start) });
      statement = brokenAt(text, start, error as SigFloatError);
      end = statement.end;
      mistakes++;
    }
    statements.push(statement);
    if (statement.kind === "reaction") reaction = statement.reaction;
    for (const name of namesSetBy(statement)) declared.add(name);
    start = statementStart(text, end);
  }
  return statements;
}
