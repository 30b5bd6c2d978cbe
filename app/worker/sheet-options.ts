import { type KeyOptions, type SheetDescription, describeSheet } from "../../src/worksheet/index.js";
import type { SheetInput } from "./protocol.js";

export function picturesOf({ pictures }: SheetInput): KeyOptions["pictures"] {
  return (wanted) => {
    const picture = pictures.find(({ name }) => name === wanted);
    if (!picture) throw new Error("it has not been added; drop its file on this page");
    return picture.bytes;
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

export function optionsFor(sheet: SheetInput, description: SheetDescription | undefined): KeyOptions {
  return { fileName: sheet.name, seed: description?.seed ?? sheet.spareSeed, pictures: picturesOf(sheet) };
}
