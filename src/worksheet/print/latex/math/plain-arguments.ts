// Arguments that hold no math. Each is read strictly and written anew, so that nothing typed in one reaches TeX.
import COLOURS from "color-name";
import { MathFault } from "../../../math/check.js";
import { COMMANDS } from "../../../math/commands.js";
import { DELIMITERS } from "../../../math/symbols.js";
import { commandName } from "../../../math/tokens.js";
import type { TokenQueue } from "./token-queue.js";

/** Points in each unit. `em` and `ex` are those of the body text. */
// prettier-ignore
const POINTS: Readonly<Record<string, number>> = {
  pt: 1, bp: 1.00375, px: 1.00375, pc: 12, in: 72.27, cm: 28.4528, mm: 2.84528, dd: 1.07, cc: 12.84, nd: 1.067, nc: 12.8,
  sp: 1 / 65536, em: 11, ex: 4.7, mu: 11 / 18,
};
const PAGE_HEIGHT_IN_POINTS = 795;
const MU_PER_EM = 18;
const SIZE = /^ *(?<sign>[-+]?) *(?<amount>\d+\.?\d*|\.\d+) *(?<unit>[a-z]{2}) *$/;
const START_OF_SIZE = /^[-+]? *(?:\d*\.?\d* *[a-z]{0,2})$/;

export function sizeLatex(typed: string): string {
  const { sign, amount, unit = "" } = SIZE.exec(typed)?.groups ?? {};
  if (!Object.hasOwn(POINTS, unit)) throw new MathFault(`"${typed}" is not a size`, typed);
  const points = Number(amount) * POINTS[unit]!;
  if (points > PAGE_HEIGHT_IN_POINTS) throw new MathFault(`${typed} is larger than the page`, typed);
  const written = (size: number, name: string): string => `${sign!}${Number(size.toFixed(4))}${name}`;
  if (unit === "mu") return written(Number(amount) / MU_PER_EM, "em");
  return unit === "em" || unit === "ex" ? written(Number(amount), unit) : written(points, "pt");
}

/** `{2em}`, `2em`, or `{}` for the usual size. */
export function readSize(queue: TokenQueue): string {
  const isBraced = queue.skipSpaces().next === "{";
  const typed = isBraced ? queue.takeVerbatim() : queue.takeWhile((token, soFar) => START_OF_SIZE.test(soFar + token));
  if (!isBraced) queue.skipSpaces();
  return typed === "" ? "" : sizeLatex(typed);
}

/** Red, green, blue and perhaps opacity, from 0 to 255. */
function channelsOf(colour: string): readonly number[] | undefined {
  if (Object.hasOwn(COLOURS, colour)) return COLOURS[colour as keyof typeof COLOURS];
  const isShort = /^#[\da-f]{3,4}$/.test(colour);
  if (!isShort && !/^#?[\da-f]{6}$|^#[\da-f]{8}$/.test(colour)) return undefined;
  const pairs = isShort ? [...colour.slice(1)].map((digit) => digit + digit) : colour.match(/[\da-f]{2}/g)!;
  return pairs.map((pair) => parseInt(pair, 16));
}

/** The colour that a browser would show on white paper. */
export function readColour(queue: TokenQueue): string {
  const typed = queue.takeVerbatim();
  const channels = channelsOf(typed.toLowerCase());
  if (!channels) throw new MathFault(`there is no colour "${typed}"`, typed);
  const opacity = (channels[3] ?? 255) / 255;
  const shares = channels.slice(0, 3).map((channel) => 1 - opacity * (1 - channel / 255));
  return shares.map((share) => Number(share.toFixed(3))).join();
}

// prettier-ignore
const DELIMITER_SIGNS: Readonly<Record<string, string>> = {
  "⟨": "\\langle", "⟩": "\\rangle", "⌊": "\\lfloor", "⌋": "\\rfloor", "⌈": "\\lceil", "⌉": "\\rceil",
};

export function readDelimiter(queue: TokenQueue): string {
  const typed = queue.takeVerbatim().trim();
  const renamed = COMMANDS.get(commandName(typed) ?? "")?.latex.replace("#0", typed);
  const delimiter = Object.hasOwn(DELIMITER_SIGNS, typed) ? DELIMITER_SIGNS[typed]! : (renamed ?? typed);
  if (/^[()[\]<>/|.]?$/.test(delimiter) || DELIMITERS.includes(commandName(delimiter) ?? "")) return delimiter;
  throw new MathFault(`${typed} is not a bracket`, typed);
}

/** What a pattern allows. One that allows brackets is for an optional argument. */
export function readMatching(pattern: RegExp, queue: TokenQueue): string {
  const inBrackets = (): string => (queue.skipSpaces().accept("[") ? `[${queue.takeUntil("]").join("")}]` : "");
  const typed = (pattern.test("[]") ? inBrackets() : queue.takeVerbatim()).replaceAll(" ", "");
  if (!pattern.test(typed)) throw new MathFault(`pdflatex cannot use "${typed}" here`, typed);
  return typed;
}

/** The character of `\char65`, `\char"41`, `\char'101` or ``\char`A``. */
export function readCharacterCode(queue: TokenQueue): string {
  if (queue.skipSpaces().accept("`")) return queue.take().replace(/^\\/, "");
  const base = queue.accept('"') ? 16 : queue.accept("'") ? 8 : 10;
  const digits = queue.takeWhile((token) => token.length === 1 && !Number.isNaN(parseInt(token, base)));
  const code = parseInt(digits, base);
  if (!(code <= 0x10ffff)) throw new MathFault("\\char needs the number of a character", "\\char");
  return String.fromCodePoint(code);
}
