// Reads a command's files, and refuses to go on if its output would take the place of one.
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decode } from "../worksheet/decode.js";
import { pathAt } from "../worksheet/print/pictures.js";
import { pictureAddressesIn } from "../worksheet/read/picture-link.js";
import { UsageError } from "./arguments.js";
import { explaining } from "./files.js";
import { identityOf, refuseOverwriting } from "./same-file.js";

/** A pipe does not say which file it was filled from, so only the same bytes can show that it is the output. */
function refuseOverwritingPiped(output: string, bytes: Uint8Array): void {
  if (
    bytes.length > 0 &&
    identityOf(output) &&
    statSync(output).size === bytes.length &&
    readFileSync(output).equals(bytes)
  )
    throw new UsageError(`the output would overwrite ${output}, which holds the input; choose another name for it`);
}

/** The path `-` is standard input, and no `output` is standard output. */
export async function readInput(path: string, output: string | undefined): Promise<Uint8Array> {
  const input = path === "-" ? 0 : path;
  refuseOverwriting(output, input);
  const bytes = await explaining(`read ${path}`, () => readFileSync(input));
  if (output !== undefined && !identityOf(input))
    await explaining(`read ${output}`, () => refuseOverwritingPiped(output, bytes));
  return bytes;
}

/** Every picture that the sheet names is an input, even one that this run does not print. */
export async function readSheetFile(path: string, output: string | undefined): Promise<Uint8Array> {
  const bytes = await readInput(path, output);
  const text = decode(bytes, path, () => undefined);
  for (const address of new Set(pictureAddressesIn(text)))
    refuseOverwriting(output, resolve(dirname(path), pathAt(address)), `the sheet's picture ${address}`);
  return bytes;
}
