import katex from "katex";
import { MathFault } from "../../../math/check.js";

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
    katex.renderToString(`\\capture{${notation}}`, { macros: { "\\capture": capture }, strict: false });
  } catch {
    throw new MathFault(`${command} cannot read "${notation}"`, command);
  }
  return expanded;
}
