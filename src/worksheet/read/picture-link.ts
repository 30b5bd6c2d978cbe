// Reads ![words](ramp.png){width=6cm}.
import { matchAt } from "../../support/characters.js";
import { resultOrError, SigFloatError } from "../../support/errors.js";
import type { PictureLink } from "../passage.js";
import type { Reporter } from "../remarks.js";
import { readLength } from "../settings.js";
import { type Excerpt, spanOf } from "./excerpt.js";

const WORDS = String.raw`(?:[^[\]\n]|\[[^[\]\n]*\]){0,1000}`;
const ADDRESS = String.raw`<[^<>\n]*>|(?:[^()\n"]|\([^()\n]*\)){0,1000}`;
const ATTRIBUTES = String.raw`\{(?<attributes>[^{}\n=]{0,20}=[^{}\n]{0,100})\}`;
export const PICTURE = new RegExp(
  String.raw`!\[(?<words>${WORDS})\]\((?<address>${ADDRESS})(?: ?"[^"\n]*")?\)(?: ?${ATTRIBUTES})?`,
  "y",
);

const WIDTH = /^ *width *= *["“]?(?<amount>[^"”=]*?)["”]? *$/i;

function widthIn(attributes: string): PictureLink["width"] {
  const amount = WIDTH.exec(attributes)?.groups?.amount ?? "";
  const share = amount.endsWith("%") ? Number(amount.slice(0, -1)) / 100 : undefined;
  if (share !== undefined) return share > 0 && share <= 1 ? { share } : undefined;
  const cm = resultOrError(() => readLength(amount, "width"));
  return cm instanceof SigFloatError || cm === 0 ? undefined : { cm };
}

function plainAddress(typed: string): string {
  return typed.replace(/^<|>$/g, "").trim();
}

/** Those of all that looks like a picture, even in a comment or in code. */
export function pictureAddressesIn(text: string): string[] {
  return [...text.matchAll(new RegExp(PICTURE, "g"))].map(({ groups }) => plainAddress(groups!.address!));
}

/** `typed` must match {@link PICTURE}. */
export function readPictureLink(typed: Excerpt, reporter: Reporter): { link: PictureLink; words: Excerpt } {
  const { words = "", address = "", attributes } = matchAt(PICTURE, typed.text, 0)!.groups!;
  const [span, width] = [spanOf(typed), attributes === undefined ? undefined : widthIn(attributes)];
  if (attributes !== undefined && !width)
    reporter.warn(
      "a picture takes only a width that fits the page, as in {width=6cm} or {width=50%}; this was ignored",
      span,
    );
  return {
    link: {
      address: plainAddress(address),
      description: words.replace(/[$*]|\{\{\??|\}\}/g, ""),
      width,
      span,
    },
    words: { text: words, offset: typed.offset + "![".length },
  };
}
