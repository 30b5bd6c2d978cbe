import { matchAt } from "../support/characters.js";
import { ELEMENTS } from "./elements.js";

const ELEMENT = /[A-Z][a-z]?/y;
const COUNT = /[\d₀-₉]+/y;
const HYDRATE = /[·.*]\d*H[2₂]O/y;
const STATE = / ?\((?:s|l|g|aq)\)/y;
// A sign on the line is a charge only where no operand follows it.
const CHARGE = /[⁰¹²³⁴-⁹]*[⁺⁻]|\^\d?[+-](?!\d)|\^\(\d?[+-]\)|[+-](?= *(?:$|[\n;,)/*·×#=+→-]|\((?:aq|g)\)|to\b|per\b))/y;

function skip(pattern: RegExp, text: string, at: number): number {
  return at + (matchAt(pattern, text, at)?.[0].length ?? 0);
}

/** Where the chemical formula (or `e-`) at `start` ends, or undefined if none stands there. */
export function formulaEnd(text: string, start: number): number | undefined {
  if (text[start] === "e")
    return skip(CHARGE, text, start + 1) > start + 1 && /[-⁻]/.test(text[start + 1]!) ? start + 2 : undefined;
  let [at, end, depth, elements] = [start, start, 0, 0];
  for (;;) {
    const element = matchAt(ELEMENT, text, at)?.[0];
    if (element && ELEMENTS.has(element)) {
      at = skip(COUNT, text, at + element.length);
      elements++;
    } else if ((text[at] === "(" || text[at] === "[") && depth < 4) {
      at++;
      depth++;
    } else if ((text[at] === ")" || text[at] === "]") && depth > 0) {
      const counted = skip(COUNT, text, at + 1);
      // Without a count, (P) is a factor in brackets.
      if (counted === at + 1 && text[at] === ")") break;
      at = counted;
      depth--;
    } else break;
    if (depth === 0) end = at;
  }
  if (end === start || elements === 0) return undefined;
  for (const pattern of [HYDRATE, CHARGE, STATE]) end = skip(pattern, text, end);
  return /[\p{L}_]/u.test(text[end] ?? "") ? undefined : end;
}
