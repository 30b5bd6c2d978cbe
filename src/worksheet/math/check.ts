// What all formats ask of math: that it uses only the allowed commands, and that KaTeX can set it.
import { matchAt } from "../../support/characters.js";
import { closest, didYouMean } from "../../support/suggest.js";
import { ALLOWED } from "./commands.js";
import { ENVIRONMENTS, HTML_ONLY_ENVIRONMENTS } from "./environments.js";
import { parseErrorOf, renderWithKatex } from "./katex.js";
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

/** What to write for the commands of LaTeX packages. */
// prettier-ignore
const INSTEAD: Readonly<Record<string, string>> = {
  mbox: "text", SI: "pu", si: "pu", qty: "pu", unit: "pu", num: "pu", celsius: "degree", ohm: "Omega", micro: "mu",
};

/** KaTeX's reasons that need a word on what to do. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/got '([&_#])'$/, "$&; write \\$1 for the sign itself"],
  [/only in display (?:mode|equations)\.?$/, "only between $$$$ and $$$$"],
];

function withAdvice(reason: string): string {
  return ADVICE.reduce((advised, [pattern, advice]) => advised.replace(pattern, advice), reason);
}

/** Nearly every short name is one letter from some command. */
function likelyCommand(name: string): string | undefined {
  const likely = Object.hasOwn(INSTEAD, name) ? INSTEAD[name] : name.length > 3 ? closest(name, ALLOWED) : undefined;
  return likely && `\\${likely}`;
}

function notAllowed(typed: string, suggestion: string | undefined): MathFault {
  return new MathFault(`${typed} is unknown or not allowed in a worksheet${didYouMean(suggestion)}`, typed);
}

function checkToken({ text, at }: Token, tex: string): void {
  // TeX reads ^^5c as a backslash.
  if (tex.startsWith("^^", at)) throw notAllowed("^^", undefined);
  const name = commandName(text);
  if (name === undefined) return;
  if (!ALLOWED.has(name)) throw notAllowed(text, likelyCommand(name));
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
    renderWithKatex(tex, { displayMode: isDisplay, output: "mathml" });
  } catch (thrown) {
    const reason = parseErrorOf(thrown);
    if (reason) throw new MathFault(withAdvice(reason));
    if (thrown instanceof RangeError) throw new MathFault("it is nested too deeply");
    // mhchem throws lists, which mostly ask for a bug report.
    throw new MathFault(Array.isArray(thrown) ? "it is not chemistry that mhchem knows" : "KaTeX cannot read it");
  }
}
