// The `constants` and `units` commands.
import { catalogue } from "../../constants/catalogue.js";
import { SigFloatError, quote } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { UNIT_ROWS, findDefinition, namesOf } from "../units/definitions.js";
import { nameOfKind } from "../units/kinds.js";
import { suggestUnit } from "../units/read/suggest-unit.js";
import type { UnitRow } from "../units/table.js";
import { unitOf } from "../units/unit.js";
import { printColumns } from "./terminal.js";

function matches(words: readonly string[], text: string): boolean {
  return words.every((word) => text.toLowerCase().includes(word.toLowerCase()));
}

function constantRows(words: readonly string[]): string[][] {
  const query = words.join(" ");
  const bySymbol = catalogue.filter(({ symbol }) => symbol === query);
  const named = (wanted: boolean): typeof bySymbol =>
    catalogue.filter(
      ({ symbol, name }) => (symbol !== undefined) === wanted && matches(query.split(" "), `${symbol ?? ""} ${name}`),
    );
  // A letter such as R is in nearly every name.
  const found = bySymbol.length > 0 && query.length < 4 ? bySymbol : [...named(true), ...named(false)];
  return found.map(({ symbol, name, quantity, exact }) => [
    symbol ?? "",
    name,
    quantity.toString(),
    exact ? "exact" : "measured",
  ]);
}

function unitRow(row: UnitRow): string[] {
  const size = row.size.replace(/(?<= [A-Za-z]+)-?\d/g, "^$&");
  const defined = row.offset
    ? `K = (${row.symbol} + ${row.offset})${row.size === "1 K" ? "" : " × 5/9"}`
    : size === `1 ${row.symbol}`
      ? row.unreserved
        ? "a dimension of its own"
        : "SI base unit"
      : size;
  const spellings = [
    ...namesOf(row)
      .slice(1)
      .filter((name) => name !== row.symbol),
    ...(row.aliases?.split(" ") ?? []),
  ];
  return [
    row.symbol,
    namesOf(row)[0]!,
    nameOfKind(unitOf(row.symbol))?.replace(/^an? /, "") ?? "",
    defined,
    row.prefixes ?? "",
    spellings.join(", "),
  ];
}

function unitRows(words: readonly string[]): string[][] {
  const query = words.join(" ");
  const root = findDefinition(query)?.root;
  const rows = UNIT_ROWS.map(unitRow);
  const related = (row: string[]): boolean =>
    (root === undefined || query.length > 3) && matches(words, [row[0], row[1], row[2], row[5]].join(" "));
  return rows.filter((row) => row[0] === root || related(row));
}

const CONSTANT_HEADER = ["Symbol", "Name", "Value", "Kind"];
const UNIT_HEADER = ["Symbol", "Name", "Measures", "Size", "Prefixes", "Also written"];

export function listConstants(words: readonly string[]): void {
  const rows = constantRows(words);
  if (rows.length === 0) throw new SigFloatError("unknown-name", `no constant matches ${quote(words.join(" "))}`);
  printColumns([CONSTANT_HEADER, ...rows]);
}

export function listUnits(words: readonly string[]): void {
  const rows = unitRows(words);
  const query = words.join(" ");
  if (rows.length === 0)
    throw new SigFloatError("unknown-unit", `no unit matches ${quote(query)}${didYouMean(suggestUnit(query))}`);
  printColumns([UNIT_HEADER, ...rows]);
}
