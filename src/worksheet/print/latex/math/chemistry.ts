import { MathFault } from "../../../math/check.js";
import { renderWithKatex } from "../../../math/katex.js";

/** The part of what KaTeX hands to a macro that is needed here. */
interface MacroContext {
  readonly macros: { get(name: string): (context: MacroContext) => string };
}

/** The plain math that KaTeX's mhchem makes of `\ce{…}` or `\pu{…}`, so that a PDF shows what the HTML does. */
export function expandChemistry(command: string, notation: string): string {
  let expanded = "";
  const capture = (context: object): string => {
    expanded = (context as MacroContext).macros.get(command)(context as MacroContext);
    return "";
  };
  try {
    renderWithKatex(`\\capture{${notation}}`, { macros: { "\\capture": capture } });
  } catch {
    throw new MathFault(`${command} cannot read "${notation}"`, command);
  }
  return expanded;
}

/** Whether expanded chemistry has an arrow, and the outer braces that mhchem adds unless there are rows or columns. */
export function isReaction(expanded: string): boolean {
  return /\\x(?:left|right)/.test(expanded) && /^\{[^&]*\}$/.test(expanded) && !expanded.includes("\\\\");
}
