// Reads a sheet's pictures from its folder, and from nowhere else.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { SigFloatError } from "../support/errors.js";
import { checkPictureBytes } from "../worksheet/print/picture-file.js";
import { causeOf } from "./files.js";

function readPicture(folder: string, name: string): Uint8Array {
  // A link can lead out of the folder, though its name does not.
  const path = realpathSync(join(folder, name));
  const fromFolder = relative(realpathSync(folder), path);
  if (isAbsolute(fromFolder) || fromFolder.split(sep)[0] === "..")
    throw new SigFloatError("domain", "it is a link that leads out of the sheet's folder; copy the file there");
  const found = statSync(path);
  if (!found.isFile()) throw new SigFloatError("domain", "it is not a file");
  checkPictureBytes(found.size);
  return readFileSync(path);
}

/** `read` gains each picture that was found. A sheet from standard input has the current folder. */
export function picturesBeside(sheet: string, read: Map<string, Uint8Array> = new Map()): (name: string) => Uint8Array {
  return (name) => {
    try {
      read.set(name, readPicture(dirname(sheet), name));
      return read.get(name)!;
    } catch (thrown) {
      throw new SigFloatError("domain", causeOf(thrown));
    }
  };
}
