import { exact, sf } from "../src/api/make.js";
import type { SigFloat } from "../src/api/sigfloat.js";
import { SigFloatError, quote } from "../src/support/errors.js";
import { closest, didYouMean } from "../src/support/suggest.js";
import { CODATA_2022, type CodataRow } from "./codata-2022.js";
import { DERIVED } from "./derived.js";
import * as named from "./named.js";
import { NAMES, type ConstantSymbol } from "./names.js";

/** One entry of the {@link catalogue}. */
export interface Constant {
  readonly name: string;
  /** The name that it is exported under and has in the language. */
  readonly symbol?: string;
  readonly quantity: SigFloat;
  readonly exact: boolean;
  /** The standard uncertainty, in the quantity's unit. */
  readonly uncertainty?: SigFloat;
  readonly source: string;
}

const OTHER_SOURCES: Partial<Record<ConstantSymbol, string>> = {
  pi: "mathematics",
  e: "mathematics",
  k_e: "computed from CODATA 2022",
  R_H: "computed from CODATA 2022",
  M_sun: "IAU 2015 nominal GM, over CODATA 2022's G",
  M_earth: "IAU 2015 nominal GM, over CODATA 2022's G",
  R_earth: "classroom value",
  K_w: "classroom value",
  R_atm: "classroom value",
  R_mmHg: "classroom value",
};

const SYMBOLS = Object.keys(NAMES) as ConstantSymbol[];

function fromCodata([name, value, uncertainty, codataUnit]: CodataRow): Constant {
  const isExact = uncertainty === "exact";
  const symbol = SYMBOLS.find((each) => NAMES[each] === name);
  const unit = symbol ? named[symbol].units : codataUnit;
  const tabled = (): SigFloat =>
    value.includes("...") ? DERIVED[name]!.to(unit) : (isExact ? exact : sf)(value, unit);
  return {
    name,
    ...(symbol && { symbol }),
    quantity: symbol ? named[symbol] : tabled(),
    exact: isExact,
    ...(!isExact && { uncertainty: sf(uncertainty, unit, { trailingZeros: "significant" }) }),
    source: "CODATA 2022",
  };
}

function fromElsewhere(symbol: ConstantSymbol): Constant[] {
  const [source, quantity] = [OTHER_SOURCES[symbol], named[symbol]];
  return source ? [{ name: NAMES[symbol], symbol, quantity, exact: quantity.isExact, source }] : [];
}

/** The named constants and all of CODATA 2022. */
export const catalogue: readonly Constant[] = Object.freeze(
  [...SYMBOLS.flatMap(fromElsewhere), ...CODATA_2022.map(fromCodata)].map((entry) => Object.freeze(entry)),
);

/** Finds an entry of the {@link catalogue} by its symbol, or by its name in any case. */
export function constant(nameOrSymbol: string): Constant {
  const wanted = String(nameOrSymbol).trim();
  const found =
    catalogue.find(({ symbol }) => symbol === wanted) ??
    catalogue.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (found) return found;
  const names = catalogue.map(({ name }) => name);
  const suggestion =
    closest(wanted, [...SYMBOLS, ...names]) ??
    names.find((name) => wanted.length > 3 && name.toLowerCase().includes(wanted.toLowerCase()));
  throw new SigFloatError("unknown-name", `there is no constant ${quote(wanted)}${didYouMean(suggestion)}`);
}
