// A worksheet's text, math and pictures as HTML.
import { cachedTexts } from "../../../support/cache.js";
import { markdown } from "../../markdown.js";
import { renderWithKatex } from "../../math/katex.js";
import { type PassageWriter, type Spelling, passageWriter } from "../passage-writer.js";
import { base64Of } from "../picture-file.js";
import type { Picture, PictureSource } from "../pictures.js";

export const { escapeHtml } = markdown.utils;

const MEDIA_TYPES: Readonly<Record<Picture["type"], string>> = {
  png: "image/png",
  jpeg: "image/jpeg",
  svg: "image/svg+xml",
};
/** A larger picture is written once, however many variants show it. */
const MOST_REPEATED_BYTES = 16_000;
/** Without a source that loads, a browser lays an `img` out as its words. */
const EMPTY_PICTURE = "data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=";

/** Typesetting is most of the time that a key takes, and an edit or another variant changes few of its formulas. */
const MOST_CHARACTERS_KEPT = 4_000_000;
const typesetter = (displayMode: boolean): ((latex: string) => string) =>
  cachedTexts((latex) => renderWithKatex(latex, { displayMode, throwOnError: false }), MOST_CHARACTERS_KEPT);
const [displayHtml, inlineHtml] = [typesetter(true), typesetter(false)];

export function mathHtml(latex: string, isDisplay: boolean): string {
  return isDisplay ? displayHtml(latex) : inlineHtml(latex);
}

/** Inside an `img`, an SVG file can run no script and load nothing. */
function dataAddress(picture: Picture): string {
  return `data:${MEDIA_TYPES[picture.type]};base64,${base64Of(picture)}`;
}

function pictureWriter(isRepeated: boolean): Spelling["picture"] {
  const classes = new Map<Picture, string>();
  return (picture, { description, width }) => {
    const size = width ? ` style="width: ${"cm" in width ? `${width.cm}cm` : `${width.share * 100}%`}"` : "";
    const rest = `alt="${escapeHtml(description)}"${size}>`;
    if (!isRepeated || picture.bytes.length <= MOST_REPEATED_BYTES) return `<img src="${dataAddress(picture)}" ${rest}`;
    const known = classes.get(picture);
    const name = known ?? `picture-${classes.size + 1}`;
    classes.set(picture, name);
    return `${known ? "" : `<style>.${name} { content: url(${dataAddress(picture)}); }</style>`}<img class="${name}" src="${EMPTY_PICTURE}" ${rest}`;
  };
}

/** `isRepeated` says that the document has several variants or students. */
export function htmlWriter(pictureOf: PictureSource, isRepeated: boolean): PassageWriter {
  const spelling: Spelling = {
    block: (text) => markdown.render(text),
    inline: (text) => markdown.renderInline(text),
    math: mathHtml,
    picture: pictureWriter(isRepeated),
  };
  return passageWriter(spelling, pictureOf);
}
