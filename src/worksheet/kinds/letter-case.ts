// Where another case makes a word mean something else: in a formula, a unit or a genotype.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { readUnit } from "../../units/read/read-unit.js";

/** Words and numerals that also spell a formula. Alone, only "No" is likelier to be the word. */
const ORDINARY_WORD = /^(?:No|In|As|At|He|Be|Am|\(?[IVX]+\)?)$/;
/** Words that also spell a unit, as pH does the picohenry. A lone letter may be a label, but m and M are too often units. */
const UNLIKELY_UNIT = /^(?:\p{L}\p{Ll}{2,}|\p{Lu}{3,}|[Aa][msth]|[Ii]n|[Uu]s|AM|pm|PM|p[HK]|[^mM])$/u;
/** Such as Tt and AaBb. II and XX are numerals or chromosomes. */
const GENOTYPE = /^(?:([a-hj-wyz])\1)+$/i;
/** 3d is likelier a subshell than three days. */
const SUBSHELL = /^[1-7][spdf][,;:]?$/;
const LEADING_NUMBER = /^[-+]?[\d.,]+(?:×10\^-?\d+)?/;

function isFormula(word: string, isAlone: boolean): boolean {
  const isOrdinary = isAlone ? word === "No" || /^[IVX]{2,}$/.test(word) : ORDINARY_WORD.test(word);
  return !isOrdinary && formulaOrNull(word.replace(/^\d+|[,;:]$/g, "")) !== null;
}

function unitKeyOf(symbols: string): string | undefined {
  const typed = resultOrError(() => readUnit(symbols, 0));
  return typed instanceof SigFloatError || typed?.end !== symbols.length ? undefined : typed.unit.key;
}

function symbolsIn(word: string): string {
  return word
    .replace(/[,;:]$/, "")
    .replace(/^\((.*)\)$/, "$1")
    .replace(LEADING_NUMBER, "");
}

/** M/s is another unit than m/s. KJ is none, so it can only be meant for kJ. */
function isOtherUnit(typed: string, word: string, before: string): boolean {
  const followsNumber = LEADING_NUMBER.test(word) || /\d$/.test(before);
  if (SUBSHELL.test(word)) return false;
  if (!followsNumber && UNLIKELY_UNIT.test(symbolsIn(word))) return false;
  const [given, wanted] = [typed, word].map((each) => unitKeyOf(symbolsIn(each)));
  return given !== undefined && wanted !== undefined && given !== wanted;
}

/** `typed` differs only in case from the word at `place` of an accepted text. */
export function caseChangesMeaning(typed: string, words: readonly string[], place: number): boolean {
  const word = words[place]!;
  return (
    isFormula(word, words.length === 1) ||
    GENOTYPE.test(symbolsIn(word)) ||
    isOtherUnit(typed, word, words[place - 1] ?? "")
  );
}
