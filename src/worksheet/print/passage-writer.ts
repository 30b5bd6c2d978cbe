// Writes passages in one format. Each text is converted once, and then only filled in for each variant.
import { type Fill, MARK, type Passage, type PictureLink } from "../passage.js";
import type { Picture, PictureSource } from "./pictures.js";

export interface Spelling {
  /** Each converts Markdown, and leaves the marks in it. */
  readonly block: (markdown: string) => string;
  readonly inline: (markdown: string) => string;
  readonly math: (latex: string, isDisplay: boolean) => string;
  readonly picture: (picture: Picture, link: PictureLink) => string;
}

export interface PassageWriter {
  readonly block: (passage: Passage) => string;
  readonly inline: (passage: Passage) => string;
}

export function passageWriter(spelling: Spelling, pictureOf: PictureSource): PassageWriter {
  const written = (fill: Fill): string => {
    if (fill.kind === "math") return spelling.math(fill.latex, fill.isDisplay);
    const picture = fill.kind === "picture" && pictureOf(fill.link);
    return picture ? spelling.picture(picture, fill.link) : inline(fill.passage);
  };
  const writerFor = (convert: (markdown: string) => string): ((passage: Passage) => string) => {
    const templates = new Map<string, string[]>();
    return ({ markdown, fills }) => {
      if (!templates.has(markdown)) templates.set(markdown, convert(markdown).split(MARK));
      return templates
        .get(markdown)!
        .map((piece, i) => (i % 2 === 0 ? piece : written(fills[Number(piece)]!)))
        .join("");
    };
  };
  const inline = writerFor(spelling.inline);
  return { block: writerFor(spelling.block), inline };
}
