// Tells where each token of a formula stands, without parsing it.
import { type Argument, COMMANDS } from "./commands.js";
import { type Token, commandName, isSpace, tokensOf } from "./tokens.js";

/** `ce` and `pu` are the notations of those commands. */
export type Notation = "math" | "text" | "ce" | "pu";

export interface NestedToken extends Token {
  readonly notation: Notation;
  /** How many arguments such as that of `\text` it is in. A `$` in one does not end the formula. */
  readonly textDepth: number;
  /** It starts the argument of a command or of a script. */
  readonly isArgument: boolean;
  /** KaTeX obeys a `\\` here. */
  readonly breaksLines: boolean;
}

/** `rows` is an argument that can have several lines. */
type Awaited = Argument | Notation | "rows";

interface Group {
  readonly ownNotation: Notation;
  readonly textDepth: number;
  readonly breaksLines: boolean;
  /** Between the dollar signs of math in text. */
  isInnerMath: boolean;
  /** The arguments that the latest command still waits for. */
  awaited: readonly Awaited[];
}

// prettier-ignore
const OWN_GRAMMAR: Readonly<Record<string, readonly Awaited[]>> = {
  "\\ce": ["ce"], "\\pu": ["pu"], "\\tag": ["*", "text"], "\\substack": ["rows"], "^": ["math"], _: ["math"],
};

function argumentsOf(token: string): readonly Awaited[] | undefined {
  if (Object.hasOwn(OWN_GRAMMAR, token)) return OWN_GRAMMAR[token];
  const name = commandName(token);
  return name === undefined ? undefined : (COMMANDS.get(name)?.takes ?? []);
}

function isLeftOut(awaited: Awaited | undefined, token: string): boolean {
  return (awaited === "*" && token !== "*") || (awaited === "[math]" && token !== "[");
}

function notationOf({ ownNotation, isInnerMath }: Group): Notation {
  return isInnerMath ? "math" : ownNotation;
}

function opened(outer: Group, token: string, argument: Awaited | undefined): Group {
  const isChemistry = argument === "ce" || argument === "pu";
  const notation = isChemistry || argument === "text" ? argument : undefined;
  return {
    ownNotation: notation ?? notationOf(outer),
    textDepth: outer.textDepth + (notation ? 1 : 0),
    breaksLines: token === "\\begin" || argument === "rows" || (isChemistry && outer.breaksLines),
    isInnerMath: false,
    awaited: [],
  };
}

export function* nestedTokensOf(tex: string, start = 0): Generator<NestedToken> {
  let group: Group = { ownNotation: "math", textDepth: 0, breaksLines: true, isInnerMath: false, awaited: [] };
  const outerGroups: Group[] = [];
  for (const token of tokensOf(tex, start)) {
    const { text } = token;
    const [argument, ...later] = group.awaited.slice(isLeftOut(group.awaited[0], text) ? 1 : 0);
    const { textDepth, breaksLines } = group;
    yield { ...token, notation: notationOf(group), textDepth, breaksLines, isArgument: argument !== undefined };
    if (isSpace(text)) continue;
    group.awaited = argumentsOf(text) ?? later;
    if (["{", "\\begin", "\\left"].includes(text)) {
      outerGroups.push(group);
      group = opened(group, text, argument);
    } else if (["}", "\\end", "\\right"].includes(text)) group = outerGroups.pop() ?? group;
    else if (["$", "\\(", "\\)"].includes(text)) group.isInnerMath = !group.isInnerMath;
  }
}
