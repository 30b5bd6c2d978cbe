// Tells math from the text inside it, without parsing either.
import { type Argument, CHEMISTRY, COMMANDS } from "./commands.js";
import { type Token, commandName, isSpace, tokensOf } from "./tokens.js";

export interface NestedToken extends Token {
  /** It is text, or chemistry, so that math needs `$…$` here. */
  readonly isText: boolean;
  /** How many arguments such as that of `\text` it is in. A `$` in one does not end the formula. */
  readonly textDepth: number;
}

interface Group {
  isText: boolean;
  readonly textDepth: number;
  /** The arguments that the latest command still waits for. */
  awaited: readonly Argument[];
}

function argumentsOf(name: string): readonly Argument[] {
  if (CHEMISTRY.includes(name)) return ["text"];
  return name === "tag" ? ["*", "text"] : (COMMANDS.get(name)?.takes ?? []);
}

export function* nestedTokensOf(tex: string, start = 0): Generator<NestedToken> {
  let group: Group = { isText: false, textDepth: 0, awaited: [] };
  const outerGroups: Group[] = [];
  for (const token of tokensOf(tex, start)) {
    yield { ...token, isText: group.isText, textDepth: group.textDepth };
    if (isSpace(token.text)) continue;
    const isStarLeftOut = group.awaited[0] === "*" && token.text !== "*";
    const [argument, ...later] = group.awaited.slice(isStarLeftOut ? 1 : 0);
    const name = commandName(token.text);
    group.awaited = name === undefined ? later : argumentsOf(name);
    if (token.text === "{") {
      outerGroups.push(group);
      const opensText = argument === "text";
      group = { isText: group.isText || opensText, textDepth: group.textDepth + Number(opensText), awaited: [] };
    } else if (token.text === "}") group = outerGroups.pop() ?? group;
    else if (["$", "\\(", "\\)"].includes(token.text)) group.isText = !group.isText;
  }
}
