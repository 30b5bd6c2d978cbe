import { describe, expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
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
