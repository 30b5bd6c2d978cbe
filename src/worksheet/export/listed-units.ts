// The units that a system is told of. It knows no others, so the question names them.
import { quantityText } from "../../format/text.js";
import type { Decimal } from "../../number/decimal.js";
import { convert } from "../../quantity/convert.js";
import type { Quantity } from "../../quantity/quantity.js";
import { isTemperature } from "../../quantity/temperature.js";
import { conversionBetween } from "../../units/conversion.js";
import { findDefinition } from "../../units/definitions.js";
import { statedSubstanceOf } from "../../units/tag.js";
import { NO_UNIT, type Unit, unitOfDefinition } from "../../units/unit.js";
import type { Marker } from "../kinds/kind.js";
import { unitSpellings } from "./spellings.js";

export interface ListedUnit {
  readonly spelling: string;
  /** How many of it make one of the key's unit. */
  readonly perKeyUnit: Decimal;
  /** Whether the question names it. The others are read all the same. */
  readonly isNamed: boolean;
}

const USUAL_PREFIXES = ["", "k", "m"];
const LONGEST_SPELLING = 50;
/** A factor is stored to 19 decimals, and one that becomes zero breaks the marking. */
const FARTHEST_POWER = 12;

function neighboursOf(key: Quantity): Unit[] {
  const root = isTemperature(key) ? undefined : key.unit.single?.root;
  const definitions = USUAL_PREFIXES.flatMap((prefix) => (root && findDefinition(prefix + root)) || []);
  return definitions.filter((each) => each.root === root && each !== key.unit.single).map(unitOfDefinition);
}

/** A database that ignores case and accents refuses two units that differ only so. */
function asStored(spelling: string): string {
  return spelling.replaceAll(" ", "").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** None if the answer is right without a unit. */
export function listedUnits(key: Quantity, marker: Marker): ListedUnit[] {
  const { rounding } = marker.specification!.demands;
  const numberIn = (unit: Unit): string => quantityText({ ...convert(key, unit), unit: NO_UNIT }, { rounding });
  const hasRightUnit = (text: string): boolean => {
    const { value, unit } = marker.mark({ text, decimalMark: ".", isStoredNumber: false }, undefined);
    return value === "ok" && unit === "ok";
  };
  if (key.unit.terms.length === 0 || hasRightUnit(numberIn(key.unit))) return [];
  const substance = statedSubstanceOf(key.tag);
  const listed = new Map<string, ListedUnit>();
  for (const unit of [key.unit, ...neighboursOf(key)]) {
    const isOwn = unit === key.unit;
    const [number, spellings] = [numberIn(unit), unitSpellings(unit)];
    const perKeyUnit = conversionBetween(key.unit, unit).factor.value;
    if (Math.abs(perKeyUnit.e) > FARTHEST_POWER) continue;
    const tried = isOwn
      ? [...spellings, ...(substance ? [`${spellings[0]!} ${substance}`] : [])]
      : spellings.slice(0, 1);
    // A unit that starts with a digit would run into the number.
    const usable = tried.filter(
      (each) => !/^\d/.test(each) && each.length <= LONGEST_SPELLING && hasRightUnit(`${number} ${each}`),
    );
    if (isOwn && usable.length === 0) return [];
    for (const spelling of usable)
      if (!listed.has(asStored(spelling)))
        listed.set(asStored(spelling), { spelling, perKeyUnit, isNamed: listed.size === 0 });
  }
  return [...listed.values()];
}
