// Turns the rows of the table into definitions, and finds one by any of its spellings.
import { Dec, type Decimal, ONE, PI, powerOfTen } from "../number/decimal.js";
import { type Dimensions, combineDimensions, dimensionKey, readShorthand } from "./dimensions.js";
import { spellingOf } from "./spellings.js";
import { BASE_UNITS, DERIVED_UNITS, PREFIXES, type UnitRow } from "./table.js";

/** One named unit, such as `kPa`. */
export interface Definition {
  readonly symbol: string;
  readonly name: string;
  /** The symbol without its prefix. */
  readonly root: string;
  /** Its size in SI base units. */
  readonly factor: Decimal;
  readonly figures: number;
  readonly dimensions: Dimensions;
  readonly dimension: string;
  /** Set for a reading on a temperature scale. */
  readonly offset: Decimal | undefined;
  readonly madeUp: boolean;
  readonly isUnreserved: boolean;
}

type Prefix = (typeof PREFIXES)[number];

export const UNIT_ROWS: readonly UnitRow[] = [...BASE_UNITS, ...DERIVED_UNITS];

export function namesOf(row: UnitRow): string[] {
  return row.names.split(", ");
}

export function prefixesOf(row: UnitRow): readonly Prefix[] {
  return row.prefixes === "all" ? PREFIXES : PREFIXES.filter(([symbol]) => row.prefixes?.split(" ").includes(symbol));
}

const ROW_BY_SYMBOL = new Map<string, UnitRow>();
const ROW_BY_NAME = new Map<string, UnitRow>();
for (const row of UNIT_ROWS) {
  for (const symbol of [row.symbol, ...(row.aliases?.split(" ") ?? [])]) ROW_BY_SYMBOL.set(symbol, row);
  for (const name of namesOf(row)) ROW_BY_NAME.set(name.toLowerCase(), row).set(`${name.toLowerCase()}s`, row);
}

function readFactor(text: string): Decimal {
  const [top, bottom] = text.split("/").map((part) => (part === "pi" ? PI : new Dec(part)));
  return bottom ? top!.div(bottom) : top!;
}

function sizeOf(row: UnitRow): { factor: Decimal; dimensions: Dimensions } {
  const [number, ...units] = row.size.split(" ");
  const terms = readShorthand(units.join(" "));
  if (BASE_UNITS.includes(row)) return { factor: readFactor(number!), dimensions: new Map(terms) };
  const parts = terms.map(([symbol, power]) => [definitionOf(symbol), power] as const);
  return {
    factor: parts.reduce((factor, [part, power]) => factor.times(part.factor.pow(power)), readFactor(number!)),
    dimensions: combineDimensions(parts.map(([part, power]) => [part.dimensions, power])),
  };
}

// Filled on first use, which keeps start-up quick. The table and its prefixes bound its size.
const defined = new Map<string, Definition>();

function define(row: UnitRow, prefix?: Prefix): Definition {
  const symbol = (prefix?.[0] ?? "") + row.symbol;
  let definition = defined.get(symbol);
  if (!definition) {
    const { factor, dimensions } = sizeOf(row);
    definition = {
      symbol,
      name: (prefix?.[1] ?? "") + namesOf(row)[0]!,
      root: row.symbol,
      factor: prefix ? factor.times(powerOfTen(prefix[2])) : factor,
      figures: row.figures ?? Infinity,
      dimensions,
      dimension: dimensionKey(dimensions),
      offset: row.offset === undefined ? undefined : new Dec(row.offset),
      madeUp: false,
      isUnreserved: row.unreserved === true,
    };
    defined.set(symbol, definition);
  }
  return definition;
}

function findPrefixed(word: string, form: 0 | 1, rows: Map<string, UnitRow>): Definition | undefined {
  for (const prefix of PREFIXES) {
    const row = word.startsWith(prefix[form]) ? rows.get(word.slice(prefix[form].length)) : undefined;
    // Short aliases such as y take no prefix, or "My" and "Gy" would both be times.
    if (row && prefixesOf(row).includes(prefix) && !(row.symbol === "yr" && word.length === 2))
      return define(row, prefix);
  }
  return undefined;
}

/** A whole symbol wins over a prefix and a unit, and both over a spelled-out name. */
export function findDefinition(spelling: string): Definition | undefined {
  const known = defined.get(spelling);
  if (known) return known;
  const { means, unreserved } = spellingOf(spelling) ?? {};
  const word = means && !unreserved ? means : spelling.normalize("NFC");
  const row = ROW_BY_SYMBOL.get(word);
  if (row) return define(row);
  const name = word.toLowerCase().replace(/^deka/, "deca");
  const named = ROW_BY_NAME.get(name);
  return (
    findPrefixed(word.replace(/^u/, "µ"), 0, ROW_BY_SYMBOL) ??
    (named ? define(named) : findPrefixed(name, 1, ROW_BY_NAME))
  );
}

/** For symbols that the source itself names. */
export function definitionOf(symbol: string): Definition {
  const definition = findDefinition(symbol);
  if (!definition) throw new Error(`the unit table has no ${symbol}`);
  return definition;
}

/** A unit that is its own dimension, so it cancels only with itself. */
export function madeUpDefinition(symbol: string): Definition {
  const dimensions = new Map([[symbol, 1]]);
  const dimension = dimensionKey(dimensions);
  return {
    symbol,
    name: symbol,
    root: symbol,
    factor: ONE,
    figures: Infinity,
    dimensions,
    dimension,
    offset: undefined,
    madeUp: true,
    isUnreserved: false,
  };
}
