// Text from the bytes of a file, however an editor or a spreadsheet saved it.
import { SigFloatError } from "../support/errors.js";

/** The characters for bytes 0x80 to 0x9f, which Node 20's own decoder gets wrong. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, Latin text shows itself by a zero in every other byte.
  const sample = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return "utf-16le";
  return zerosAt(0) > sample.length / 4 ? "utf-16be" : undefined;
}

/** One bad byte among good UTF-8 is damage, and reading it all as Windows-1252 would garble the rest. */
function refuseDamagedUtf8(bytes: Uint8Array, file: string, firstLine: number): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) < Math.max(1, count(/\ufffd/g))) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length + firstLine - 1;
  throw new SigFloatError(
    "syntax",
    `${file}:${line}: this line has a character in another encoding than the rest; retype it`,
  );
}

function decodeBytes(bytes: Uint8Array, file: string, warn: (message: string) => void, firstLine: number): string {
  try {
    return new TextDecoder(utf16Encoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
    if (isBinary(text)) return text;
    refuseDamagedUtf8(bytes, file, firstLine);
    warn("this file is not UTF-8, so it was read as Windows-1252; save it as UTF-8 if letters look wrong");
    return text;
  }
}

/** Some exports pad a cell with a zero byte, but no text starts with many. */
function isBinary(text: string): boolean {
  const start = text.slice(0, 1000);
  return start.split("\0").length - 1 > start.length / 50;
}

/** Line breaks become `\n`, and accents are composed. `firstLine` is for a piece from the middle of a file. */
export function decode(
  source: string | Uint8Array,
  file: string,
  warn: (message: string) => void,
  firstLine: number = 1,
): string {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new SigFloatError("syntax", `${file} must be given as text or bytes`);
  const text = typeof source === "string" ? source : decodeBytes(source, file, warn, firstLine);
  if (isBinary(text)) {
    const hint = text.startsWith("PK")
      ? "it looks like a Word or Excel file; save it as plain text or CSV"
      : "save it as UTF-8";
    throw new SigFloatError("syntax", `${file} is not a text file: ${hint}`);
  }
  // Ctrl-Z ends files from some old programs.
  return text
    .replace(/^\ufeff+/, "")
    .replaceAll("\x1a", "")
    .replaceAll("\0", "")
    .replace(/\r+\n|\r/g, "\n")
    .normalize("NFC");
}
