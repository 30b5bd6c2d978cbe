// What follows a number in a worked solution: its unit, what it counts, and the substance if that was stated.
import { substanceSuffixLatex, unitSuffixLatex } from "../format/latex.js";
import { type PrintOptions, unitSuffixText } from "../format/text.js";
import { type TaggedUnit, statedSubstanceOf, unitWithCounts } from "../units/tag.js";
import { type Unit, raiseUnit, unitOfTerms } from "../units/unit.js";
import type { Typeset } from "./lines.js";

/** How the quantities of a worked solution are printed. */
export interface StepStyle extends PrintOptions {
  /** Also strikes what cancels in a chain of factors that the user typed, which needs a `\cancel` command. */
  readonly strikesTypedUnits?: boolean;
  /** That of the answer alone, where the question asks for one. */
  readonly answerNotation?: PrintOptions["notation"];
  /** Strikes the numerator (1) or the denominator (-1) of one quantity's unit. */
  readonly struck?: 1 | -1 | undefined;
}

/** The numerator (1) or the denominator (-1). */
export function sideOf(unit: Unit, sign: number): Unit {
  return raiseUnit(unitOfTerms(unit.terms.filter(([, power]) => power * sign > 0)), sign);
}

function labelled(unit: Unit, substance: string | undefined, { units }: StepStyle): Typeset {
  return {
    latex: unitSuffixLatex(unit, units) + substanceSuffixLatex(substance),
    text: unitSuffixText(unit, units, true) + (substance === undefined ? "" : ` ${substance}`),
  };
}

const GAP = /^ \\; /;

export function suffixOf(quantity: TaggedUnit, style: StepStyle): Typeset {
  const { struck } = style;
  const unit = unitWithCounts(quantity);
  const substance = statedSubstanceOf(quantity.tag);
  const perSubstance = substance === undefined ? undefined : quantity.tag?.perSubstance;
  if (!struck && perSubstance === undefined) return labelled(unit, substance, style);

  // Each substance stands by its own unit, so that the two can be struck together.
  const isBelow = struck === -1 && perSubstance === undefined;
  const [top, bottom] = ([1, -1] as const).map((sign) => {
    const named = sign > 0 ? (isBelow ? undefined : substance) : isBelow ? substance : perSubstance;
    const { latex, text } = labelled(sideOf(unit, sign), named, style);
    const bare = latex.replace(GAP, "");
    const isCompound = sign < 0 && sideOf(unit, sign).terms.length > 1;
    const close = (side: string): string => (isCompound ? `(${side})` : side);
    return { latex: close(sign === struck ? `\\cancel{${bare}}` : bare), text: close(text.trim()) };
  }) as [Typeset, Typeset];
  if (bottom.text === "") return { latex: ` \\; ${top.latex}`, text: ` ${top.text}` };
  return { latex: ` \\; ${top.latex} / ${bottom.latex}`, text: ` ${top.text}/${bottom.text}` };
}
