// What a quantity is of: the `NaCl` of `25.0 g NaCl`, and the `water` of `10.0 kg water`.
import { formulaEnd } from "../../chemistry/formula/formula.js";
import { comesNext, matchAt } from "../../support/characters.js";
import { SigFloatError } from "../../support/errors.js";
import { DIMENSION, keyOf } from "../dimensions.js";
import { spellingOf } from "../spellings.js";
import { isLikelyTypo } from "./suggest-unit.js";
import type { UnitStep } from "./unit-steps.js";
import { type UnitWord, readWord } from "./unit-word.js";
import { NO_UNIT } from "../unit.js";

/** Its `unit` is the one that it also spells, if any. */
export interface Label extends UnitWord {
  readonly isFormula: boolean;
  /** After `of`, a formula is nothing else. */
  readonly isCertain?: boolean;
  readonly error?: SigFloatError;
}

const BEFORE_LABEL = / +(?:of +)?/y;
const PLAIN_WORD = /[A-Za-z][a-z]{2,}(?![\p{L}\d_('°])/uy;
const UNIT_POWER = /\^|\*\*|-\d|[⁻²³]/y;
const PER_MOLE = / *\/| mol/y;
const MOLAR_MASS = keyOf("kg mol-1");
const BEFORE_WORD = new Set<string>([DIMENSION.mass, DIMENSION.amount, DIMENSION.volume]);
const BEFORE_FORMULA = new Set<string>([...BEFORE_WORD, DIMENSION.concentration, keyOf("mol kg-1")]);

/** K, N and C are elements only after a plain mass or the like. */
function isElementHere(label: UnitWord, text: string, previous: UnitStep, inBrackets: boolean): boolean {
  const { before, unit, factor } = previous;
  const isPlain = !before || unit.dimension === MOLAR_MASS || unit.dimension === DIMENSION.concentration;
  const isFreezingConstant = label.text === "K" && factor.single?.symbol === "kg" && matchAt(PER_MOLE, text, label.end);
  return isPlain && !inBrackets && !isFreezingConstant && label.text !== "Pa" && !matchAt(UNIT_POWER, text, label.end);
}

function formulaAt(text: string, start: number, previous: UnitStep, inBrackets: boolean): Label | undefined {
  const end = formulaEnd(text, start);
  if (end === undefined) return undefined;
  const formula = text.slice(start, end);
  const word = /^[A-Za-z]+$/.test(formula) ? readWord(text, start) : undefined;
  const label = {
    text: formula,
    unit: word?.isUnreserved ? undefined : word?.unit,
    isFormula: true,
    isCertain: text.startsWith(" of ", previous.end),
    start,
    end,
  };
  if (!label.unit || isElementHere(label, text, previous, inBrackets)) return label;
  if (formula !== "C" || !previous.joint.divides || matchAt(UNIT_POWER, text, end)) return undefined;
  return { ...label, error: new SigFloatError("ambiguous", "write °C for degrees Celsius, or *C for coulombs", label) };
}

function wordAt(text: string, start: number): Label | undefined {
  const word = matchAt(PLAIN_WORD, text, start)?.[0];
  if (word === undefined || readWord(text, start)?.unit) return undefined;
  const labels = spellingOf(word.toLowerCase())?.labels ?? !isLikelyTypo(word);
  return labels ? { text: word, unit: undefined, isFormula: false, start, end: start + word.length } : undefined;
}

export function labelAfter(text: string, previous: UnitStep, inBrackets: boolean): Label | undefined {
  const { factor, label, end } = previous;
  const isPercent = factor.single?.symbol === "%";
  if ((text[end] !== " " && !isPercent) || comesNext("*/+-)", text, end)) return undefined;
  const start = end + (matchAt(BEFORE_LABEL, text, end)?.[0].length ?? 0);
  const takesFormula = !label && (BEFORE_FORMULA.has(factor.dimension) || factor === NO_UNIT || isPercent);
  const formula = takesFormula ? formulaAt(text, start, previous, inBrackets) : undefined;
  return formula ?? (label || BEFORE_WORD.has(factor.dimension) ? wordAt(text, start) : undefined);
}
