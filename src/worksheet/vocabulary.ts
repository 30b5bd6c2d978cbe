import { type Word, wordsOfLanguage } from "../language/vocabulary.js";
import { BLOCK_NAMES } from "./read/outline.js";
import { SETTING_NAMES } from "./settings.js";

/** The words of calculations and worksheets, for an editor to complete. Units come without their prefixes. */
export function vocabulary(): Word[] {
  return [
    ...wordsOfLanguage(),
    ...BLOCK_NAMES.map((text): Word => ({ text, kind: "block", detail: "" })),
    ...SETTING_NAMES.map((text): Word => ({ text, kind: "setting", detail: "" })),
  ];
}
