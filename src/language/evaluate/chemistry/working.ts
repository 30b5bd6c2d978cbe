// What a worked solution needs to know of a step of chemistry, beyond the values that went in and came out.
import type { Reaction, Species } from "../../../chemistry/reaction/reaction.js";
import type { Decimal } from "../../../number/decimal.js";
import type { Quantity } from "../../../quantity/quantity.js";
import type { Converted } from "../../../quantity/substance/convert-substance.js";
import type { Empirical } from "../../../quantity/substance/empirical-formula.js";
import type { Comparison } from "../../../quantity/substance/limiting.js";
import type { MassShare } from "../../../quantity/substance/mass-percent.js";

/** A `to` that went by way of moles. */
export interface Crossing extends Converted {
  readonly kind: "crossing";
}

export interface Limiting {
  readonly kind: "limiting";
  readonly reaction: Reaction;
  readonly amounts: readonly Quantity[];
  /** Compares them by what each would make of a product. */
  readonly compare: (product: string | undefined) => Comparison;
  /** For `excess`: the other amount, and how much of it the limiting one uses. */
  readonly rest?: { readonly given: Quantity; readonly used: Converted };
}

export interface IceColumn {
  readonly species: Species;
  /** Its coefficient, which is negative for a reactant. */
  readonly order: Decimal;
  /** Its variable. */
  readonly name: string;
  /** In mol/L. */
  readonly initial: Quantity;
  /** Whether it grows. */
  readonly isMade: boolean;
  readonly final: Quantity;
}

export interface IceTable {
  readonly kind: "ice";
  readonly reaction: Reaction;
  /** Solids, liquids and the solvent have none. */
  readonly columns: readonly IceColumn[];
  readonly goesBackward: boolean;
  /** The variables that it started from. */
  readonly reads: readonly string[];
}

export type Working =
  | Crossing
  | Limiting
  | IceTable
  | ({ readonly kind: "empirical" } & Empirical)
  | ({ readonly kind: "share" } & MassShare);

export function restsOnReaction(working: Working): boolean {
  if (working.kind === "crossing") return working.chain.some(({ restsOn }) => restsOn === "reaction");
  return working.kind === "limiting" || working.kind === "ice";
}
