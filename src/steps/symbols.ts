// Names as a teacher writes them: P1 is P₁, K_a has a subscript, lambda is λ, and mass stays a word.
import { formulaLatex } from "../format/chemistry.js";
import { GREEK_COMMANDS, escapeMath } from "../format/latex-symbols.js";
import { cachedByText } from "../support/cache.js";
import { BINDING, type Box, box } from "./box.js";

const SPECIAL: Readonly<Record<string, string>> = { hbar: "\\hbar ", inf: "\\infty ", epsilon: "\\varepsilon " };
/** Run-together symbols that every course reads with a subscript. */
const IMPLIED_SUBSCRIPT = /^(?:(p?K)(a|b|w|c|p|f|sp|eq)|(E)(a)|([vxyTPV])(i|f)|([vaF])(x|y))$/;

function wordLatex(word: string, upright: boolean): string {
  if (Object.hasOwn(SPECIAL, word)) return SPECIAL[word]!;
  if (GREEK_COMMANDS.has(word)) return `\\${word} `;
  if (word === "pK") return "\\mathrm{p}K";
  const escaped = escapeMath(word);
  return /^\d*$/.test(word) || (!upright && [...word].length === 1) ? escaped : `\\mathrm{${escaped}}`;
}

function concentrationLatex(name: string): string {
  const close = name.lastIndexOf("]");
  const [inside, suffix] = [name.slice(1, close), name.slice(close + 1).replace(/^_/, "")];
  return `{[${formulaLatex(inside)}]}${suffix && `_{${wordLatex(suffix, false).trimEnd()}}`}`;
}

/** `H°f` has its ° above its subscript. */
function standardStateLatex(symbol: string, suffix: string): string {
  const [, word = "", primes = ""] = /^_?(.*?)('*)$/s.exec(suffix)!;
  const base = /^\p{L}$/u.test(symbol) ? nameLatex(symbol) : `{${nameLatex(symbol)}}`;
  const lowered = word && `_{${/^[A-Z][A-Za-z]*\d/.test(word) ? formulaLatex(word) : wordLatex(word, true).trimEnd()}}`;
  return primes ? `{${base}^{\\circ}${lowered}}${primes}` : `${base}^{\\circ}${lowered}`;
}

function withArrow(letters: string, latex: string): string {
  return `\\${[...letters].length === 1 || GREEK_COMMANDS.has(letters) ? "vec" : "overrightarrow"}{${latex.trimEnd()}}`;
}

function nameLatex(name: string, isVector: boolean = false): string {
  if (/^\[.*\]/.test(name)) return concentrationLatex(name);
  if (/^%./.test(name))
    return `\\%${/^%[A-Z]/.test(name) && !name.includes("_") ? formulaLatex(name.slice(1)) : nameLatex(name.slice(1))}`;
  const [, quantity, substance] = /^([^(]+)\(([A-Z].*)\)$/s.exec(name) ?? [];
  if (quantity && substance) return `{${nameLatex(quantity)}(${formulaLatex(substance)})}`;
  const halfLife = /^(\p{L})_?(?:½|[({]?1\/2[)}]?)$/u.exec(name)?.[1];
  if (halfLife) return `${nameLatex(halfLife)}_{1/2}`;
  const change = /^(?:Δ|[dD]elta(?=[A-Z_])|d(?=T))_?(?=.)/.exec(name)?.[0];
  if (change) return `\\Delta ${nameLatex(name.slice(change.length), isVector)}`;
  const [, symbol, suffix = ""] = /^([^°]+)°(.*)$/s.exec(name) ?? [];
  if (symbol !== undefined) return standardStateLatex(symbol, suffix);
  const [, bare = "", primes = ""] = /^(.*?)('*)$/s.exec(name)!;
  const [head = "", ...subscripts] =
    IMPLIED_SUBSCRIPT.exec(bare)?.slice(1).filter(Boolean) ?? bare.split(/_+|(?<=^\p{L}+)(?=\d)/u);
  if (head === "" || subscripts.includes("")) return `\\mathrm{${escapeMath(bare)}}${primes}`;
  const lowered = subscripts
    .map((each) => (/^[A-Z][A-Za-z]*\d/.test(each) ? formulaLatex(each) : wordLatex(each, false)))
    .join(",");
  const letters = isVector ? withArrow(head, wordLatex(head, false)) : wordLatex(head, false);
  return letters + (lowered && `_{${lowered.trimEnd()}}`) + primes;
}

export const symbolBox = cachedByText((name: string): Box => {
  const formula = /^molarMass\((.*)\)$/s.exec(name)?.[1];
  if (formula !== undefined) return box(`M_{${formulaLatex(formula)}}`, `M(${formula})`);
  return box(
    nameLatex(name),
    name,
    // The ° of a standard state already has the place of a power.
    name.includes("°") ? BINDING.power : BINDING.atom,
    Math.min(name.length, /^\p{L}+_|^[a-z]{3,}$/u.test(name) ? 5 : Infinity),
  );
});

export function vectorSymbolBox(name: string): Box {
  return { ...symbolBox(name), latex: nameLatex(name, true) };
}

/** Whether a symbol is a word, which would run into its neighbour in a product. */
export function isWord({ latex }: Box): boolean {
  return /^(?:\\Delta )?\\mathrm\{\w\w/.test(latex);
}
