// Decides where a unit ends in a calculation, where m can be the metre or a mass, and h the hour or Planck's constant.
import { NAMES } from "../../constants/names.js";
import { comesNext, matchAt } from "../support/characters.js";
import { SigFloatError, type Span } from "../support/errors.js";
import type { Note } from "../support/notes.js";
import { DIMENSION } from "../units/dimensions.js";
import { type Joint, type Surroundings, UNIT_ALONE, readUnit } from "../units/read-unit.js";
import { type UnitWord, readWord } from "../units/unit-word.js";
import type { Unit } from "../units/unit.js";
import type { Cursor } from "./cursor.js";
import { isFunction } from "./functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS, plainName, readName } from "./names.js";

/** What the unit would follow. A `coefficient` is a number such as the 2 of `2 g h`, which may as well multiply a name. */
export type Follows = "measurement" | "coefficient" | "bracket" | "to";

/** Units that are far more often a variable that was never defined. */
const RARE_AFTER_OPERATOR = new Set(["t", "d", "T", "V", "y", "u"]);
const PLAIN_BRACKET = /[^()\n]{0,80}(?=\))/y;
const NO_OPERAND_FOLLOWS = / *(?:$|[\n;,)#=+<>→-]|(?:to|for|and|between)\b)/y;
const TIMES_LIGHT = / *[*·×] *(?:c|f|nu|ν)(?!\w)/y;
const UNIT_GOES_ON = /[*·/.]/y;
const WITHOUT_MINUS: Surroundings = { ...UNIT_ALONE, takesMinus: () => false };

function unitName({ unit, text }: UnitWord): string {
  return unit?.single ? `the ${unit.single.name}` : `the unit ${text}`;
}

function ambiguous(message: string, span: Span): SigFloatError {
  return new SigFloatError("ambiguous", message, span);
}

function variableOrUnit(word: UnitWord): SigFloatError {
  const spelled = word.unit?.single?.name ?? word.text.replace(/\d/, "^$&");
  return ambiguous(
    `${word.text} could be your variable or ${unitName(word)}: write " * ${word.text}" with spaces for the variable, or "${spelled}" for the unit`,
    word,
  );
}

function constantOrUnit(word: UnitWord): SigFloatError {
  const name = NAMES[CONSTANT_SYMBOLS.get(word.text)!];
  return ambiguous(
    `${word.text} could be ${unitName(word)} or the ${name}: write "${word.unit!.single!.name}" for the unit, or (${word.text}) for the constant`,
    word,
  );
}

function hides(word: UnitWord, meaning: string): Note {
  const message = `${word.text} was read as ${meaning}; for your variable, put an operator with spaces before it`;
  return { code: "hidden-variable", level: "info", message, span: { start: word.start, end: word.end } };
}

/** `5.0 kg * g` and `49 N / g` are about gravity more often than about grams. */
function couldBeGravity({ kind, spaced, before }: Joint): boolean {
  if (!before) return false;
  if (kind === "slash")
    return spaced && [DIMENSION.force, DIMENSION.length, DIMENSION.speed].includes(before.dimension);
  return spaced || before.terms.some(([{ dimension }, power]) => dimension === DIMENSION.mass && power > 0);
}

export class InCalculation implements Surroundings {
  constructor(
    private readonly cursor: Cursor,
    private readonly follows: Follows,
  ) {}

  takesWord(word: UnitWord, joint: Joint, notes: Note[]): boolean {
    const { text } = this.cursor;
    if (text[word.end] === "(" && isFunction(word.text)) return false;
    const isVariable = this.isVariable(word.text);
    if (text[word.end] === "'" && this.isVariable(readName(text, word.start) ?? "")) return false;
    if (this.follows === "to" && !joint.spaced) return true;
    if (isVariable) return this.takesVariable(word, joint, notes);
    if (CONSTANT_SYMBOLS.has(word.text) && word.text !== "c") return this.takesConstant(word, joint, notes);
    if (word.text === "g" && !joint.inBrackets && this.follows !== "to" && couldBeGravity(joint)) {
      throw ambiguous(
        'g could be the gram or gravity: define g = 9.80 m/s^2 or use g_0 for gravity, or write "gram"',
        word,
      );
    }
    if (!joint.spaced) return true;
    // T2 after an operator is a variable that was never defined, and never a square tesla.
    if (/^[A-Z]\d$/.test(word.text)) return false;
    if (RARE_AFTER_OPERATOR.has(word.text)) {
      const message = `${word.text} was read as ${unitName(word)}, since no variable has that name`;
      notes.push({ code: "unusual-unit", level: "info", message, span: { start: word.start, end: word.end } });
    }
    return true;
  }

  takesLabel(label: UnitWord, notes: Note[]): boolean {
    if (!this.isVariable(label.text)) return true;
    if (/^[A-Z][\d₀-₉]$/.test(label.text) && !/^[HNOFI][2₂]$/.test(label.text)) return false;
    notes.push(hides(label, "a chemical label"));
    return true;
  }

  takesMinus(unit: Unit, joint: Joint, start: number, end: number, notes: Note[]): boolean {
    const { text } = this.cursor;
    if (this.follows === "to") return true;
    if (matchAt(NO_OPERAND_FOLLOWS, text, end)) return unit.dimension !== "";
    if (matchAt(UNIT_GOES_ON, text, end) && this.unitWordAt(end + 1)) return true;
    const isInProduct = joint.kind === "space" || joint.kind === "times";
    const next = end + (text[end] === " " ? 1 : 0);
    const following = this.unitWordAt(next) ? readUnit(text, next, WITHOUT_MINUS) : undefined;
    if (following)
      return (
        following.unit.dimension !== unit.dimension &&
        (isInProduct || /^-\d(?![\d.])/.test(text.slice(following.end, following.end + 3)))
      );
    if (!isInProduct) {
      const message = `this was read as a subtraction; write ^${text.slice(start, end)} for a power of the unit`;
      notes.push({ code: "subtraction", level: "info", message, span: { start, end } });
    }
    return isInProduct;
  }

  private isVariable(word: string): boolean {
    return this.cursor.isVariable(plainName(word));
  }

  private unitWordAt(at: number): boolean {
    return readWord(this.cursor.text, at)?.unit !== undefined;
  }

  /** Whether a variable or constant stands beside the word, as in `2 g h`. */
  private nameFollows({ end }: UnitWord): boolean {
    const name = this.cursor.text[end] === " " ? readName(this.cursor.text, end + 1) : undefined;
    return name !== undefined && !KEYWORDS.has(name) && (this.isVariable(name) || CONSTANT_SYMBOLS.has(name));
  }

  private takesConstant(word: UnitWord, joint: Joint, notes: Note[]): boolean {
    if (joint.inBrackets)
      return (
        !joint.spaced && (joint.before !== undefined || this.cursor.text[word.end] !== ")") && joint.kind !== "first"
      );
    const isDoubtful = joint.before
      ? joint.spaced || (word.text === "F" && joint.kind !== "slash")
      : this.follows !== "measurement" &&
        (joint.kind === "slash" || this.nameFollows(word) || !!matchAt(TIMES_LIGHT, this.cursor.text, word.end));
    if (isDoubtful || joint.spaced) throw constantOrUnit(word);
    if (
      word.text === "F" &&
      !joint.before &&
      this.follows === "coefficient" &&
      comesNext("*/·×()", this.cursor.text, word.end)
    ) {
      const message = "F was read as the farad; write * (F) for the Faraday constant";
      notes.push({ code: "unusual-unit", level: "info", message, span: { start: word.start, end: word.end } });
    }
    return true;
  }

  private takesVariable(word: UnitWord, joint: Joint, notes: Note[]): boolean {
    if (joint.spaced || joint.kind === "dash" || this.follows === "bracket") return false;
    if (this.cursor.text[word.start - 1] === "(") return this.takesVariableInBracket(word, joint, notes);
    if (!joint.before) return !joint.inBrackets && this.takesVariableFirst(word, joint, notes);
    const repeats = joint.before.terms.some(([{ dimension }]) => dimension === word.unit!.dimension);
    const multiplies = joint.kind !== "slash" && !joint.inBrackets;
    if (multiplies && (joint.afterSlash || repeats || /^[td]$/.test(word.text))) throw variableOrUnit(word);
    notes.push(hides(word, unitName(word)));
    return true;
  }

  private takesVariableInBracket(word: UnitWord, joint: Joint, notes: Note[]): boolean {
    if (joint.kind !== "slash") return false;
    const names = matchAt(PLAIN_BRACKET, this.cursor.text, word.start)?.[0].match(/\p{L}\w*/gu) ?? [];
    if (names.every((name) => this.isVariable(name))) return false;
    notes.push(hides(word, unitName(word)));
    return true;
  }

  /** Straight after a measurement a unit is the unit, or `m = 2.0 kg` would spoil every later `5.0 m`. */
  private takesVariableFirst(word: UnitWord, joint: Joint, notes: Note[]): boolean {
    if (joint.kind === "slash") return false;
    const isCoefficient = this.follows === "coefficient";
    if (/\d/.test(word.text)) {
      if (isCoefficient) return false;
      throw variableOrUnit(word);
    }
    if (!isCoefficient) return true;
    if (this.nameFollows(word)) throw variableOrUnit(word);
    const { text } = this.cursor;
    const isWholeValue =
      /= *-?[\d.]+ *$/.test(text.slice(Math.max(0, word.start - 30), word.start)) &&
      /^(?: *(?:$|[;\n#])|\/\p{L})/u.test(text.slice(word.end, word.end + 20));
    if (!isWholeValue) notes.push(hides(word, unitName(word)));
    return true;
  }
}
