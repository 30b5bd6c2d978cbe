// A sheet as a file: its text alone, or a zip file of its text and pictures, which the command can use once it is unpacked.
import { type UnzipFileInfo, strToU8, unzipSync, zipSync } from "fflate";
import { SigFloatError } from "../../src/index.js";
import { decodeSheet } from "../../src/worksheet/index.js";
import { kindOfFile, stemOf } from "../files/names.js";
import { LIMITS, megabytes } from "../limits.js";
import type { Bytes, MadeFile, Reporting, SheetInput } from "./protocol.js";

export interface OpenedSheet {
  readonly name: string;
  readonly text: string;
  readonly pictures: readonly (readonly [name: string, bytes: Bytes])[];
}

/** What macOS and other systems add to a zip file. */
const HIDDEN = /(?:^|\/)(?:\.[^/.]|__MACOSX\/)/;

/** fflate unpacks no more of an entry than the size that it declares. */
function unpacked(bytes: Uint8Array, fileName: string): [string, Bytes][] {
  let total = 0;
  const isWanted = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    if (HIDDEN.test(name) || !["sheet", "picture"].includes(kindOfFile(name) ?? "")) return false;
    total += Math.max(size, originalSize);
    if (total <= LIMITS.fileBytes) return true;
    throw new SigFloatError("limit", `${fileName} holds more than ${megabytes(LIMITS.fileBytes)}`);
  };
  try {
    const files = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return files.map(([name, content]) => [name.replaceAll("\\", "/").normalize("NFC"), content.slice()]);
  } catch (thrown) {
    if (thrown instanceof SigFloatError) throw thrown;
    throw new SigFloatError("syntax", `${fileName} is damaged, or is no zip file`);
  }
}

export function openSheet(
  { name: fileName, bytes }: { name: string; bytes: Bytes },
  { onWarning }: Pick<Reporting, "onWarning">,
): OpenedSheet {
  if (kindOfFile(fileName) !== "bundle")
    return { name: stemOf(fileName), text: decodeSheet(bytes, { fileName, onWarning }), pictures: [] };
  const files = unpacked(bytes, fileName);
  const [sheet, ...others] = files.filter(([name]) => kindOfFile(name) === "sheet");
  if (!sheet) throw new SigFloatError("domain", `${fileName} holds no sheet (.md); unzip it to use its other files`);
  if (others.length > 0)
    throw new SigFloatError("domain", `${fileName} holds ${others.length + 1} sheets; unzip it, and open one of them`);
  const [path, content] = sheet;
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const pictures = files.filter(([name]) => kindOfFile(name) === "picture" && name.startsWith(folder));
  if (pictures.length > LIMITS.filesAtOnce)
    throw new SigFloatError("limit", `${fileName} holds more than ${LIMITS.filesAtOnce} pictures`);
  return {
    name: stemOf(path),
    text: decodeSheet(content, { fileName: path, onWarning }),
    pictures: pictures.map(([name, picture]) => [name.slice(folder.length), picture]),
  };
}

export function packSheet({ name, text, pictures }: SheetInput): MadeFile {
  const files = Object.fromEntries(pictures.map((picture) => [picture.name, picture.bytes]));
  return { chunks: [zipSync({ [`${name}.md`]: strToU8(text), ...files }, { level: 0 }).slice()] };
}
