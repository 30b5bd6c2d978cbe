// Reads an .xlsx file. Its libraries are loaded only when one comes.
import { SigFloatError } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import { cellText } from "../formula-guard.js";
import type { Row } from "./read-rows.js";

/** What {@link readWorkbook} returns, and {@link gradeClass} takes in the place of a CSV file. */
export interface Workbook {
  /** A cell is text, or a number if it was stored as one. */
  readonly sheets: readonly { readonly name: string; readonly rows: readonly (readonly (string | number)[])[] }[];
}

/** Small enough that one of them cannot unpack to much more than the limit. */
const CHUNK = 16_384;
const MOST_ROWS = 1_048_576;
/** All that a spreadsheet keeps. Further digits come from the binary fraction. */
const STORED_DIGITS = 15;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

function tooLarge(file: string, limit: string): SigFloatError {
  return new SigFloatError("limit", `${file} is too large: a workbook can have at most ${limit}`);
}

/** Counts what really comes out, since the sizes that a zip file declares can lie. */
async function unpackedXml(bytes: Uint8Array, file: string): Promise<Map<string, string>> {
  const { Unzip, UnzipInflate } = await import("fflate");
  const texts = new Map<string, string>();
  const overLimit = tooLarge(file, `${LIMITS.workbookBytes / 1e6} MB once it is unpacked`);
  let total = 0;
  let failure: Error | undefined;
  const unzip = new Unzip((entry) => {
    if (!/\.(?:xml|rels)$/.test(entry.name)) return;
    if ((entry.originalSize ?? 0) > LIMITS.workbookBytes) failure = overLimit;
    const decoder = new TextDecoder();
    entry.ondata = (error, data, isLast) => {
      total += data?.length ?? 0;
      failure ??= error ?? (total > LIMITS.workbookBytes ? overLimit : undefined);
      if (!failure) texts.set(entry.name, (texts.get(entry.name) ?? "") + decoder.decode(data, { stream: !isLast }));
    };
    if (!failure) entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length && !failure; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (failure) throw failure;
  return texts;
}

function largest(xml: string, pattern: RegExp, sizeOf: (text: string) => number = Number): number {
  let most = 0;
  for (const [, found] of xml.matchAll(pattern)) most = Math.max(most, sizeOf(found!));
  return most;
}

export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0);
}

/** The reader fills the whole rectangle up to the last cell, however few of them hold anything. */
function cellsSpannedBy(xml: string): number {
  if (largest(xml, /<(?:\w+:)?row\s[^<>]*?\br=["']([^"'<]*)/g) > MOST_ROWS) return Infinity;
  const rows = largest(xml, /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["'][A-Z]*(\d+)["'][^<>]*(?<!\/)>(?!\s*<\/)/g);
  return rows * largest(xml, /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)\d+["'][^<>]*(?<!\/)>/g, columnNumber);
}

/** A cell that shows #NAME?, or whose formula was never worked out, began with = and must not pass for a blank. */
function withFormulasAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"')
    .replace(/<c (r="\w+")[^<>]*><f>([^<>]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g, '<c $1 t="str"><v>=$2</v></c>');
}

async function sheetsIn(bytes: Uint8Array, file: string): Promise<Workbook["sheets"]> {
  const texts = await unpackedXml(bytes, file);
  if ([...texts.values()].reduce((cells, xml) => cells + cellsSpannedBy(xml), 0) > LIMITS.workbookCells)
    throw tooLarge(file, `${LIMITS.workbookCells.toLocaleString("en")} cells, counting the empty ones between`);
  const [{ strToU8, zipSync }, { default: readXlsxFile }] = await Promise.all([
    import("fflate"),
    import("read-excel-file/universal"),
  ]);
  const checked = [...texts].map(([name, xml]) => [name, strToU8(withFormulasAsText(xml))] as const);
  // It is no Blob, since in WebKit the worker of a page that was opened from the disk cannot read one.
  const sheets = await readXlsxFile(zipSync(Object.fromEntries(checked), { level: 0 }).slice().buffer);
  const cellOf = (value: unknown): string | number => {
    if (typeof value === "number" || typeof value === "string") return value;
    return value instanceof Date
      ? value.toISOString().slice(0, 16).replace("T", " ")
      : typeof value === "boolean"
        ? String(value)
        : "";
  };
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }));
}

/** Reads the bytes of an `.xlsx` file. `fileName` is how messages name it. */
export async function readWorkbook(bytes: Uint8Array, fileName: string = "answers"): Promise<Workbook> {
  if (!ArrayBuffer.isView(bytes) || !isZip(bytes))
    throw new SigFloatError("syntax", `${fileName} is no .xlsx file; save it as one, with no password, or as CSV`);
  if (bytes.length > LIMITS.workbookBytes) throw tooLarge(fileName, `${LIMITS.workbookBytes / 1e6} MB`);
  try {
    return { sheets: await sheetsIn(bytes, fileName) };
  } catch (thrown) {
    if (thrown instanceof SigFloatError) throw thrown;
    const cause = thrown instanceof Error ? ` (${thrown.message.slice(0, 200)})` : "";
    throw new SigFloatError(
      "syntax",
      `${fileName} cannot be read as an .xlsx workbook${cause}; save it again, or as CSV`,
    );
  }
}

export function rowsOfSheet({ rows }: Workbook["sheets"][number]): Row[] {
  const textOf = (cell: string | number): string =>
    typeof cell === "number" ? String(Number(cell.toPrecision(STORED_DIGITS))) : cellText(cell.normalize("NFC"));
  return rows
    .map((cells, i) => ({
      line: i + 1,
      cells: cells.map(textOf),
      numbers: new Set(cells.flatMap((cell, column) => (typeof cell === "number" ? column : []))),
    }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
}
