// The units that a system is told of. It knows no others, so the question names them.
import { quantityText } from "../../format/text.js";
import type { Decimal } from "../../number/decimal.js";
import { convert } from "../../quantity/convert.js";
import type { Quantity } from "../../quantity/quantity.js";
import { isTemperature } from "../../quantity/temperature.js";
import { conversionBetween } from "../../units/conversion.js";
import { findDefinition } from "../../units/definitions.js";
import { statedSubstanceOf } from "../../units/tag.js";
import { NO_UNIT, type Unit, unitOf, unitOfDefinition } from "../../units/unit.js";
import type { Marker } from "../kinds/kind.js";
import { unitSpellings } from "./spellings.js";

export interface ListedUnit {
  readonly spelling: string;
  /** How many of it make one of the key's unit. */
  readonly perKeyUnit: Decimal;
}

const USUAL_PREFIXES = ["", "k", "m"];
/** Names for one and the same unit. */
const TWINS = [
  ["M", "mol L-1", "mol dm-3"],
  ["molal", "mol kg-1"],
  ["mL", "cm3"],
  ["L", "dm3"],
  ["g mL-1", "g cm-3"],
  ["Hz", "s-1"],
  ["N s", "kg m s-1"],
  ["N C-1", "V m-1"],
];
const LONGEST_SPELLING = 50;
/** A factor is stored to 19 decimals, and one that becomes zero breaks the marking. */
const FARTHEST_POWER = 12;

function neighboursOf(key: Quantity): Unit[] {
  if (isTemperature(key)) return [];
  const root = key.unit.single?.root;
  const definitions = USUAL_PREFIXES.flatMap((prefix) => (root && findDefinition(prefix + root)) || []);
  const twins = TWINS.map((group) => group.map(unitOf)).find((group) =>
    group.some((each) => each.key === key.unit.key),
  );
  const all = [...definitions.filter((each) => each.root === root).map(unitOfDefinition), ...(twins ?? [])];
  return all.filter((unit) => unit.key !== key.unit.key);
}

/** A database that ignores case and accents refuses two units that differ only so. */
function asStored(spelling: string): string {
  return spelling.replaceAll(" ", "").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The question names the first. None if the answer is right without a unit. */
function listedUnits(key: Quantity, marker: Marker): ListedUnit[] {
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
    const labelled = isOwn && substance ? [" ", " of "].map((gap) => spellings[0]! + gap + substance) : [];
    // A unit that starts with a digit would run into the number.
    const usable = [...spellings, ...labelled].filter(
      (each) => !/^\d/.test(each) && each.length <= LONGEST_SPELLING && hasRightUnit(`${number} ${each}`),
    );
    if (isOwn && usable.length === 0) return [];
    for (const spelling of usable)
      if (!listed.has(asStored(spelling))) listed.set(asStored(spelling), { spelling, perKeyUnit });
  }
  return [...listed.values()];
}

export type UnitLister = typeof listedUnits;

/** For the variants of one part. It keeps each list, since to mark every spelling again would double the time of an export. */
export function unitLister(): UnitLister {
  const lists = new Map<string, ListedUnit[]>();
  return (key, marker) => {
    const name = `${key.unit.key}|${key.thermal}|${statedSubstanceOf(key.tag)}`;
    if (!lists.has(name)) lists.set(name, listedUnits(key, marker));
    return lists.get(name)!;
  };
}
