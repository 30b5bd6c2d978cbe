// What all formats ask of math: that it uses only the allowed commands, and that KaTeX can set it.
import katex from "katex";
import "katex/contrib/mhchem";
import { matchAt } from "../../support/characters.js";
import { closest, didYouMean } from "../../support/suggest.js";
import { ALLOWED } from "./commands.js";
import { ENVIRONMENTS, HTML_ONLY_ENVIRONMENTS } from "./environments.js";
import { type Token, commandName, tokensOf } from "./tokens.js";

/** Why some math cannot be printed. */
export class MathFault extends Error {
  constructor(
    message: string,
    /** The piece of the math to point at. */
    readonly culprit?: string,
  ) {
    super(message);
  }
}

const ENVIRONMENT_NAMES = [...ENVIRONMENTS.keys(), ...HTML_ONLY_ENVIRONMENTS];
const ENVIRONMENT = /\\(?:begin|end) *\{([^{}]*)\}/y;

function notAllowed(typed: string, suggestion: string | undefined): MathFault {
  return new MathFault(`${typed} is unknown or not allowed in a worksheet${didYouMean(suggestion)}`, typed);
}

function checkToken({ text, at }: Token, tex: string): void {
  // TeX reads ^^5c as a backslash.
  if (tex.startsWith("^^", at)) throw notAllowed("^^", undefined);
  const name = commandName(text);
  if (name === undefined) return;
  if (!ALLOWED.has(name)) {
    const suggestion = closest(name, ALLOWED);
    throw notAllowed(text, suggestion && `\\${suggestion}`);
  }
  if (name !== "begin" && name !== "end") return;
  // LaTeX runs whatever command the name spells.
  const [typed, environment] = matchAt(ENVIRONMENT, tex, at) ?? [];
  if (!typed) throw new MathFault(`${text} needs the name of an environment, in braces`, text);
  if (!ENVIRONMENT_NAMES.includes(environment!)) throw notAllowed(typed, closest(environment!, ENVIRONMENT_NAMES));
}

/** The list is checked apart from KaTeX, which skips what it does not print. */
export function checkMath(tex: string, isDisplay: boolean): void {
  for (const token of tokensOf(tex)) checkToken(token, tex);
  try {
    katex.renderToString(tex, { displayMode: isDisplay, strict: false, output: "mathml" });
  } catch (thrown) {
    if (thrown instanceof katex.ParseError) throw new MathFault(thrown.rawMessage);
    if (thrown instanceof RangeError) throw new MathFault("it is nested too deeply");
    // mhchem throws lists, which mostly ask for a bug report.
    throw new MathFault(Array.isArray(thrown) ? "it is not chemistry that mhchem knows" : "KaTeX cannot read it");
  }
}
