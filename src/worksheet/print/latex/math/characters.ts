// The characters of a formula as ASCII that pdflatex prints as KaTeX does.
import { escapeLatex, fontComplaint, mathOf, scriptOf, unprintable } from "../text.js";
import { MathFault } from "../../../math/check.js";
import type { Command, Mode } from "../../../math/commands.js";
import { isSpace } from "../../../math/tokens.js";
import type { TokenQueue } from "./token-queue.js";

/** A character that means nothing but itself. */
export function textCharacter(typed: string, mode: Mode): string {
  const character = typed.normalize("NFC");
  const [missing] = unprintable(character);
  if (missing) throw new MathFault(fontComplaint(missing.character), missing.character);
  return mode === "text" ? escapeLatex(character) : `\\text{${escapeLatex(character)}}`;
}

export function characterInText(token: string): string {
  // KaTeX joins hyphens into dashes and backticks into quotes, as TeX does.
  if (/^[-`~]$/.test(token)) return token;
  return isSpace(token) ? " " : textCharacter(token, "text");
}

export function characterInMath(token: string, font: Command["font"]): string {
  if (isSpace(token)) return " ";
  if (typeof font === "object" && token.length === 1 && font.has.test(token)) return `${font.command}{${token}}`;
  if (/^[A-Za-z\d!()*+,\-./:;<=>?@[\]`|~]$/.test(token)) return token;
  const math = mathOf(token);
  if (math === undefined) return textCharacter(token, "math");
  // In braces, a raised sign can take a script of its own.
  return math.startsWith("{}") ? `{${math}}` : math;
}

/** A run such as `⁻¹²` or `₂` as one script. Undefined if none comes next. */
export function readUnicodeScript(queue: TokenQueue): string | undefined {
  const mark = scriptOf(queue.next ?? "")?.mark;
  if (!mark) return undefined;
  const run = queue.takeWhile((token) => scriptOf(token)?.mark === mark);
  return `${mark}{${[...run].map((character) => scriptOf(character)!.latex).join("")}}`;
}
