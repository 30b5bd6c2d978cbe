import { describe, expect, test } from "vitest";
import { decode } from "../../src/worksheet/decode.js";
import { renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { STORED, answersOf } from "../helpers/sheets.js";

describe("files as people save them", () => {
  const sheet = STORED.replace("title: Stored sheet", "title: Stored sheet – €");
  const windows = Buffer.from(sheet.replace("Δ", "delta").replace("–", "\x96").replace("€", "\x80"), "latin1");
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${sheet}`)],
    ["UTF-16", Buffer.from(`\ufeff${sheet}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(sheet, "utf16le").swap16()],
    ["Windows-1252", windows],
    ["CRLF", sheet.replaceAll("\n", "\r\n")],
    ["curly quotes", sheet.replace("stepwise", "“stepwise”")],
  ])("%s", (_, saved) => {
    expect(JSON.parse(renderKey(saved, { format: "json" })).title).toBe("Stored sheet – €");
    expect(answersOf(saved)).toEqual(answersOf(sheet));
  });
});

test.each([
  ["UTF-16 without a mark", Buffer.from("é a\n", "utf16le"), "é a\n"],
  ["big-endian UTF-16 that is not Latin", Buffer.from("\ufeff水水", "utf16le").swap16(), "水水"],
  ["little-endian UTF-16 that is not Latin", Buffer.from("\ufeff水水", "utf16le"), "水水"],
  ["two marks, old line ends and Ctrl-Z", "\ufeff\ufeffa\r\r\nb\rc\ufeff\x1a", "a\nb\nc\ufeff"],
  ["a stray zero", `${"a".repeat(60)}\0`, "a".repeat(60)],
  ["a loose accent", "e\u0301", "é"],
])("%s is decoded without a warning", (_, source, text) =>
  expect(decode(source, "a.md", expect.unreachable)).toBe(text),
);

test.each([
  ["\xffa\x80b", "ÿa€b"],
  ["\xfeor\xe9", "þoré"],
  ["a\xfeb\xff", "aþbÿ"],
  ["\xc9\xa3 \xe9 \xe9", "É£ é é"],
])("Windows-1252 is a guess for %j, and is told", (bytes, text) => {
  const warnings = [];
  expect(decode(Buffer.from(bytes, "latin1"), "a.md", (message) => warnings.push(message))).toBe(text);
  expect(warnings).toEqual([expect.stringContaining("read as Windows-1252")]);
});

test.each([
  [
    Buffer.from("\xc3\xa9\n\xb0\nb", "latin1"),
    "a.md:2: this line has a character in another encoding than the rest; retype it",
  ],
  [5, "a.md must be given as text or bytes"],
  [Buffer.from([0x89, 0, 0, 1, 2, 3, 4, 5, 6]), "a.md is not a text file: save it as UTF-8"],
])("%j is refused", (source, message) => {
  expect(errorOf(() => decode(source, "a.md", expect.unreachable))).toMatchObject({ code: "syntax", message });
});
