// Judges the unit of an answer, and what it is of.
import { described, formulaOrNull } from "../../chemistry/formula/formula.js";
import { isCountedIn } from "../../chemistry/substance.js";
import type { Quantity } from "../../quantity/quantity.js";
import { asChange, isChange, isTemperature } from "../../quantity/temperature.js";
import { statedSubstanceOf } from "../../units/tag.js";
import { ANGLES, NO_UNIT, TURNS, type Unit, powerOf } from "../../units/unit.js";
import type { Mismatch } from "../feedback.js";
import type { Answer } from "../read/read-answer.js";
import type { Demands, Verdict } from "../verdict.js";

/** Units of one size that measure different things. Each inner list is of one thing. */
const LOOK_ALIKES: readonly (readonly (readonly string[])[])[] = [
  [["Hz"], ["Bq", "Ci"], ANGLES],
  [["Gy"], ["Sv", "rem"]],
];

/** The unit to judge the number in, when the student's can be used. */
export function usableUnit({ quantity, hasUnit }: Answer, key: Quantity): Unit | undefined {
  if (!hasUnit || quantity.unit.dimension !== key.unit.dimension) return undefined;
  if (!isTemperature(key)) return quantity.unit;
  if (isChange(key)) return asChange(quantity).unit;
  return key.unit.isReading && isChange(quantity) ? undefined : quantity.unit;
}

/** The atoms of a compound are not its molecules. An ion whose charge was left out is still that ion. */
function namesOtherSubstance({ quantity }: Answer, key: Quantity): boolean {
  const [given, wanted] = [quantity, key].map(({ tag }) => formulaOrNull(statedSubstanceOf(tag) ?? ""));
  if (!isCountedIn(wanted?.name, quantity.tag?.counts) && key.tag?.counts !== undefined) return true;
  if (!given || !wanted) return false;
  return given.key !== (given.charge === 0 ? described({ ...wanted, charge: 0 }) : wanted).key;
}

/** Such as Hz for rad/s. A plain 1/s goes with any of them, and so does a rate in revolutions. */
export function isSwapped(given: Unit, wanted: Unit): boolean {
  return LOOK_ALIKES.some((things) => {
    const thingOf = (unit: Unit): number =>
      things.findIndex((roots) => unit.terms.some(([{ root }]) => roots.includes(root)) && powerOf(unit, TURNS) === 0);
    const [a, b] = [thingOf(given), thingOf(wanted)];
    return a >= 0 && b >= 0 && a !== b;
  });
}

function mismatchOf(answer: Answer, key: Quantity, { unit, isUnitTyped }: Demands): Mismatch | undefined {
  const usable = usableUnit(answer, key);
  if (!usable && key.unit === NO_UNIT) return "none";
  if (!usable || (isUnitTyped && isSwapped(usable, key.unit))) return "kind";
  if (namesOtherSubstance(answer, key)) return "substance";
  return unit === "same" && usable.key !== key.unit.key ? "unit" : undefined;
}

export function judgeUnit(answer: Answer, key: Quantity, demands: Demands): [Verdict["unit"], Mismatch] {
  if (answer.unknown !== undefined) return ["unknown", "kind"];
  if (!answer.hasUnit && key.unit !== NO_UNIT) return ["missing", "kind"];
  const mismatch = mismatchOf({ ...answer, hasUnit: true }, key, demands);
  return mismatch ? ["wrong", mismatch] : ["ok", "kind"];
}
