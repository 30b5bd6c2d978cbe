import type { AtomicWeights } from "../../chemistry/elements.js";
import { type Formula, described, fractionValue } from "../../chemistry/formula/formula.js";
import type { Piece } from "../../chemistry/formula/scan.js";
import { formulaOfSubstance } from "../../chemistry/substance.js";
import { Dec, type Decimal, ZERO } from "../../number/decimal.js";
import { exactly } from "../../number/measure.js";
import { product, quotient } from "../../number/significance.js";
import { SigFloatError } from "../../support/errors.js";
import { NO_UNIT, unitOf } from "../../units/unit.js";
import { type Quantity, quantityOf } from "../quantity.js";
import { rescale } from "../rescale.js";
import { molarMassOf } from "./molar-mass.js";

export interface MassShare {
  readonly quantity: Quantity;
  /** How many of the part there are in the whole, and the molar masses of the two. */
  readonly count: Decimal;
  readonly part: Quantity;
  readonly whole: Quantity;
}

/** The number of each of the parts that a hydrate's dots join, if it is `wanted`. */
function joinedCounts(wanted: Formula, whole: Formula): Decimal[] {
  const parts: { times: string; pieces: Piece[] }[] = [{ times: "", pieces: [] }];
  for (const piece of whole.pieces) {
    if (piece.kind === "joint") parts.push({ times: piece.text, pieces: [] });
    else parts.at(-1)!.pieces.push(piece);
  }
  return parts
    .filter(({ pieces }) => described({ ...whole, pieces, charge: 0 }).key === wanted.key)
    .map(({ times }) => fractionValue(times || "1"));
}

function countIn(whole: Formula, part: Formula): Decimal {
  const isElement = part.pieces.length === 1;
  const count = isElement ? whole.atoms.get(part.pieces[0]!.text) : Dec.sum(ZERO, ...joinedCounts(part, whole));
  if (count?.gt(0)) return count;
  const hint = isElement ? "" : "; give one element, such as N, or the H2O of a hydrate";
  throw new SigFloatError("domain", `${part.name} is no part of ${whole.name}${hint}`);
}

/** The share of a compound's mass that an element, or the water of a hydrate, makes up. */
export function massShareOf(partText: string, wholeText: string, table: AtomicWeights | undefined): MassShare {
  const count = countIn(formulaOfSubstance(wholeText), formulaOfSubstance(partText));
  const [part, whole] = [molarMassOf(partText, table), molarMassOf(wholeText, table)];
  const share = quotient(product(part.measure, exactly(count)), whole.measure);
  const tag = { substance: part.tag?.substance, perSubstance: whole.tag?.substance, origin: "carried" } as const;
  return { quantity: quantityOf(rescale(share, NO_UNIT, unitOf("%")), unitOf("%"), tag), count, part, whole };
}
