// Which words are names: variables, constants, functions, and several of them run together.
import { isDigit, matchAt } from "../../../support/characters.js";
import { unusualUnitNote } from "../../../units/read/hints.js";
import { spellingOf } from "../../../units/spellings.js";
import type { UnitWord } from "../../../units/read/unit-word.js";
import { isFunction } from "../../functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS } from "../../names.js";
import { namesOnceAssigned, plainName, readName } from "../../read/names.js";
import type { Scene } from "../scene.js";

const LONGEST_RUN = 40;
/** These are also read without a space before or after them: `RTlnK`, `sin30°`. */
const JOINING_FUNCTIONS = new Set(["sin", "cos", "tan", "ln", "log"]);
const LETTER_X = /[xX](?= *[\d.(]| +\p{L})/uy;

/** Up to two ways to cut a word into parts, which is enough to know whether there is only one. */
export function splitsOf(word: string, isPart: (name: string) => boolean): string[][] {
  if (word.length > LONGEST_RUN) return [];
  const found = new Map<number, string[][]>();
  const from = (start: number): string[][] => {
    if (start === word.length) return [[]];
    let splits = found.get(start);
    if (splits) return splits;
    splits = [];
    for (let end = start + 1; end <= word.length && splits.length < 2; end++) {
      const [part, rest] = [word.slice(start, end), word.slice(end)];
      if (!isPart(part)) continue;
      const tails = JOINING_FUNCTIONS.has(part) && /^\d/.test(rest) ? [[rest]] : from(end);
      splits.push(...tails.map((tail) => [part, ...tail]));
    }
    found.set(start, splits);
    return splits;
  };
  return from(0).filter((parts) => parts.length > 1 && new Set(parts).size === parts.length);
}

export function splitsIntoNames(word: string, isVariable: Scene["isVariable"]): string[][] {
  return splitsOf(word, (part) => isVariable(part) || CONSTANT_SYMBOLS.has(part) || JOINING_FUNCTIONS.has(part));
}

/** The names that an unknown word is the product of, if it splits in just one way. */
export function runTogether(word: string, { isVariable }: Scene): string[] | undefined {
  const splits = splitsIntoNames(word, isVariable);
  return splits.length === 1 ? splits[0] : undefined;
}

function startsWithVariable(word: string, isVariable: Scene["isVariable"]): boolean {
  for (let end = 1; end < word.length; end++) if (isVariable(word.slice(0, end))) return true;
  return false;
}

function onlySplit(word: string, isVariable: Scene["isVariable"], takesConstants: boolean): string[] | undefined {
  const splits = splitsOf(word, (part) => isVariable(part) || (takesConstants && CONSTANT_SYMBOLS.has(part)));
  return splits.length === 1 && splits[0]!.some(isVariable) ? splits[0] : undefined;
}

/** `mg` is m times g only if both are the text's own. A constant counts only in a word that is seldom a unit: `RT`. */
export function runInUnit(word: UnitWord, { isVariable, text }: Scene): string[] | undefined {
  if (word.text.length < 2) return undefined;
  const takesConstants =
    unusualUnitNote(word) !== undefined || (isDigit(text[word.start - 1]) && spellingOf(word.text)?.isOftenAProduct);
  return takesConstants || startsWithVariable(word.text, isVariable)
    ? onlySplit(plainName(word.text), isVariable, takesConstants === true)
    : undefined;
}

/** A variable such as `t1/2`, as it is typed at `at`. */
export function assignedNameAt({ text, isVariable }: Scene, at: number): string | undefined {
  return namesOnceAssigned(text, at).find((typed) => isVariable(plainName(typed)));
}

/** The variable at `at`, as it is typed. */
export function variableAt(scene: Scene, at: number): string | undefined {
  const typed = assignedNameAt(scene, at) ?? readName(scene.text, at);
  return typed !== undefined && scene.isVariable(plainName(typed)) ? typed : undefined;
}

/** Whether a variable starts where the word does and goes on past it, as `m'` and `%N` do. */
export function isLongerVariable(scene: Scene, { text, start, end }: UnitWord): boolean {
  const endsPlainly = end === scene.text.length || " )*\n".includes(scene.text[end]!);
  return !endsPlainly && (variableAt(scene, start)?.length ?? 0) > text.length;
}

/** Whether a name, or a run of names, stands at `at`. */
export function isKnownAt(scene: Scene, at: number): boolean {
  if (variableAt(scene, at) !== undefined) return true;
  const name = plainName(readName(scene.text, at) ?? "");
  if (name === "" || KEYWORDS.has(name)) return false;
  return CONSTANT_SYMBOLS.has(name) || isFunction(name) || runTogether(name, scene) !== undefined;
}

/** `2.0 x 3.0` multiplies, unless x is a variable. */
export function isTimesSign(scene: Scene, at: number): boolean {
  const { text } = scene;
  return (text[at] === "x" || text[at] === "X") && !!matchAt(LETTER_X, text, at) && !variableAt(scene, at);
}
