// Gets the pictures of a sheet. One that cannot be used gets a warning and is printed as its words, so that the sheet
// still opens.
import { SigFloatError, quote, resultOrError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import type { PictureLink } from "../passage.js";
import { type Remark, type SourceFile, remarkAt } from "../remarks.js";
import { type PictureFile, inspectPicture } from "./picture-file.js";

/** Options of everything that prints a worksheet's pictures. */
export interface PictureOptions {
  /**
   * Gives the bytes of a PNG, JPEG or SVG file, or undefined if there is none. The name is a path such as
   * `figures/ramp.png`, which never starts at the root or leads up a folder. What it throws becomes a warning.
   */
  readonly pictures?: (name: string) => Uint8Array | undefined;
  /** Called for each picture that cannot be used. */
  readonly onWarning?: (warning: Remark) => void;
}

export interface Picture extends PictureFile {
  readonly name: string;
}

/** Undefined for one that cannot be used. */
export type PictureSource = (link: PictureLink) => Picture | undefined;

function refusal(reason: string): SigFloatError {
  return new SigFloatError("domain", reason);
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

export function pathAt(address: string): string {
  return decoded(address).replaceAll("\\", "/");
}

function nameAt(address: string): string {
  const path = pathAt(address);
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(path))
    throw refusal("pictures are not fetched; save it in the sheet's folder");
  const steps = path.split("/").filter((step) => step !== "" && step !== ".");
  if (/^(?:\/|~\/|[a-z]:)/i.test(path) || steps.includes(".."))
    throw refusal("only pictures in the sheet's folder or below are read; copy it there, and name it from there");
  if (steps.length === 0 || /\p{Cc}/u.test(path)) throw refusal("this is not the name of a file");
  return steps.join("/");
}

function bytesOf(name: string, { pictures }: PictureOptions): Uint8Array {
  if (!pictures) throw refusal("no pictures were given");
  let bytes: unknown;
  try {
    bytes = pictures(name);
  } catch (thrown) {
    throw refusal(thrown instanceof Error ? thrown.message : String(thrown));
  }
  if (bytes === undefined || bytes === null) throw refusal("there is no such file");
  if (!ArrayBuffer.isView(bytes)) throw refusal("the pictures option must give bytes, as a Uint8Array");
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Each file is asked for once, and each place warned of once. */
export function pictureSource(source: SourceFile, options: PictureOptions, canPrintSvg: boolean): PictureSource {
  const [files, warned] = [new Map<string, Picture | SigFloatError>(), new Set<PictureLink>()];
  let total = 0;
  const load = (name: string): Picture => {
    const file = inspectPicture(bytesOf(name, options));
    if (file.type === "svg" && !canPrintSvg)
      throw refusal("a PDF cannot hold SVG; save it as PNG, or write HTML and print that");
    if (total + file.bytes.length > LIMITS.allPictureBytes)
      throw refusal(`a sheet's pictures can have at most ${LIMITS.allPictureBytes / 1e6} MB together`);
    total += file.bytes.length;
    return { ...file, name };
  };
  return (link) => {
    const name = resultOrError(() => nameAt(link.address));
    if (typeof name === "string" && !files.has(name))
      files.set(
        name,
        resultOrError(() => load(name)),
      );
    const found = typeof name === "string" ? files.get(name)! : name;
    if (!(found instanceof SigFloatError)) return found;
    const message = `the picture ${quote(link.address)} is printed as its words: ${found.message}`;
    if (!warned.has(link)) options.onWarning?.(remarkAt(source, link.span, undefined, { level: "warning", message }));
    warned.add(link);
    return undefined;
  };
}
