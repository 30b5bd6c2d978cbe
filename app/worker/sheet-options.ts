import { type KeyOptions, type SheetDescription, describeSheet } from "../../src/worksheet/index.js";
import type { SheetInput } from "./protocol.js";

let bytesById = new Map<string, Uint8Array>();

export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function picturesOf({ pictures }: SheetInput): Promise<KeyOptions["pictures"]> {
  const read = pictures.map(async ({ id, blob }) => [id, bytesById.get(id) ?? (await bytesOf(blob))] as const);
  bytesById = new Map(await Promise.all(read));
  return (wanted) => {
    const picture = pictures.find(({ name }) => name === wanted);
    if (!picture) throw new Error("it has not been added; drop its file on this page");
    return bytesById.get(picture.id);
  };
}

/** A sheet that cannot be read has no description, and its mistakes come from whatever is made of it. */
export function descriptionOf({ text }: SheetInput): SheetDescription | undefined {
  try {
    return describeSheet(text);
  } catch {
    return undefined;
  }
}

export async function optionsFor(sheet: SheetInput, description: SheetDescription | undefined): Promise<KeyOptions> {
  return { fileName: sheet.name, seed: description?.seed ?? sheet.spareSeed, pictures: await picturesOf(sheet) };
}
