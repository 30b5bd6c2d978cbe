import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readRows } from "../../../../src/worksheet/class/read/read-rows.js";
import { forAll, oneOf } from "../../../helpers/properties.js";

const cellsOf = (text, delimiter = ",") => readRows(text, delimiter).rows.map(({ cells }) => cells.join("|"));

test.each([
  ['a,"6.0 in" ', ["a|6.0 in"]],
  ['a, "6.0 in"\t\nb,"1,5" ,c', ["a|6.0 in", "b|1,5|c"]],
  [' "a,b",c', ["a,b|c"]],
  ['a,6.0"\nb, "1,5"\nc,7.0"', ['a|6.0"', "b|1,5", 'c|7.0"']],
  ['a,5\' 6", "1,5"\nb,2', ["a|5' 6\"|1,5", "b|2"]],
  ['a,"6.0" in\nb,"2"', ['a|"6.0" in', "b|2"]],
  ['a,"6.0"""\nb,"say ""x"", ""y"""', ['a|6.0"', 'b|say "x", "y"']],
  ['a,"one, ""b\ntwo"\nb,""', ['a|one, "b\ntwo', "b|"]],
  ['a, "b\nc,d', ['a|"b', "c|d"]],
])("%j", (text, expected) => {
  expect(cellsOf(text)).toEqual(expected);
  expect(readRows(text, ",").unclosedAt).toBeUndefined();
});

test("a tab that parts cells is no space", () => expect(cellsOf('a\t\t"b"\t\tc', "\t")).toEqual(["a||b||c"]));

test("rows know their lines, and an open quote its own", () => {
  const { rows, unclosedAt } = readRows('a\n\n"b\nc"\n , \nd\n"e\n"f', ",");
  expect([rows.map(({ line }) => line), unclosedAt]).toEqual([[1, 3, 6, 7], 7]);
});

test("whatever a CSV writer writes is read back", () => {
  const cell = fc.string({ unit: oneOf([...'a1 ",;|\t\n']), maxLength: 6 });
  const rows = fc.array(fc.tuple(fc.constant("x"), cell, cell), { minLength: 1, maxLength: 4 });
  forAll(fc.tuple(rows, oneOf([...",;|\t"])), ([written, delimiter]) => {
    const text = Papa.unparse(written, { delimiter, newline: "\n" });
    expect(cellsOf(text, delimiter)).toEqual(written.map((row) => row.map((each) => each.trim()).join("|")));
  });
});
