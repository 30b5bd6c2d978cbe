// The words of the language, for completion.
import { NAMES } from "../../constants/names.js";
import { UNIT_ROWS, namesOf } from "../units/definitions.js";
import { FUNCTION_NAMES, formOf } from "./functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS } from "./names.js";

/** Something that an editor can complete. */
export interface Word {
  readonly text: string;
  /** A `"block"` opens a fenced block of a worksheet. */
  readonly kind: "constant" | "function" | "keyword" | "unit" | "block" | "setting";
  /** A constant's name, a function's arguments, or the other of a unit's symbol and name. Empty for the rest. */
  readonly detail: string;
}

const STATEMENT_WORDS = ["solve", "require", "reaction", "equilibrium"];

export function wordsOfLanguage(): Word[] {
  const units = UNIT_ROWS.flatMap((row): Word[] => {
    const name = namesOf(row)[0]!;
    const bySymbol: Word = { text: row.symbol, kind: "unit", detail: name };
    return name === row.symbol ? [bySymbol] : [bySymbol, { text: name, kind: "unit", detail: row.symbol }];
  });
  return [
    ...[...CONSTANT_SYMBOLS].map(([text, symbol]): Word => ({ text, kind: "constant", detail: NAMES[symbol] })),
    ...FUNCTION_NAMES.map((text): Word => ({ text, kind: "function", detail: formOf(text) })),
    ...[...KEYWORDS, ...STATEMENT_WORDS].map((text): Word => ({ text, kind: "keyword", detail: "" })),
    ...units.filter(({ text }) => !text.includes(" ")),
  ];
}
