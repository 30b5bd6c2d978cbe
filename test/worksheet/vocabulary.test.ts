import { expect, test } from "vitest";
import { evaluate, sf } from "../../src/index.js";
import { vocabulary } from "../../src/worksheet/index.js";

const WORDS = vocabulary();

test.each([
  ["round", "function", "round(x, figures)"],
  ["R_atm", "constant", "gas constant for atm"],
  ["Pa", "unit", "pascal"],
  ["pascal", "unit", "Pa"],
  ["solve", "keyword", ""],
  ["pick", "block", ""],
  ["tolerance", "setting", ""],
])("it has %s as a %s", (text, kind, detail) => expect(WORDS).toContainEqual({ text, kind, detail }));

test("each unit and constant that it offers can be read", () => {
  for (const { text, kind } of WORDS) {
    if (kind === "unit") expect(() => sf(`2.0 ${text}`), text).not.toThrow();
    if (kind === "constant") expect(() => evaluate(`${text}^1`), text).not.toThrow();
  }
});
