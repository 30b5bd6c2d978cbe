import { PAGE_BREAK } from "../markdown.js";
import type { Prose } from "./prose.js";

const TYPED_LABEL = /(?:^|[\s*_])\(([a-f])\)|^[\s*_]*([a-f])[).]/gm;
const STARTS_BLOCK = /^\s*(?:[-*+>] |[|#`~]|\d+[.)] )/m;

/** Puts a part's letter before its question, unless the author did. The first part's text also sets the scene. */
export function withPartLabel(prose: Prose, letter: string): Prose {
  const labels = [...prose.markdown.matchAll(TYPED_LABEL)].map((match) => match[1] ?? match[2]);
  if (labels.length === 1 && labels[0] === letter) return prose;
  const paragraphs = prose.markdown.split(/\n[^\S\n]*\n/);
  const isText = (paragraph: string): boolean => paragraph.trim() !== PAGE_BREAK;
  const at = Math.max(0, letter === "a" ? paragraphs.findLastIndex(isText) : paragraphs.findIndex(isText));
  const [label, paragraph] = [`**(${letter})**`, paragraphs[at]!];
  if (labels.includes(letter) || !isText(paragraph)) paragraphs[at] = `${paragraph}\n\n${label}`;
  else paragraphs[at] = STARTS_BLOCK.test(paragraph) ? `${label}\n\n${paragraph}` : `${label} ${paragraph.trimStart()}`;
  return { ...prose, markdown: paragraphs.join("\n\n").trimEnd() };
}
