// Finds the math, the {{names}} and the pictures in Markdown. They are markdown-it rules, so code, escapes and links are left alone.
import { matchAt } from "../../support/characters.js";
import type { Span } from "../../support/errors.js";
import { cellsOf, lineSpanner } from "../read/markdown-lines.js";
import { type Token, newMarkdown } from "../markdown.js";
import { PICTURE } from "../read/picture-link.js";
import { nestedTokensOf } from "./nesting.js";

/** A picture, or a stretch between `$`, `$$` or `{{` and its end, with both. An `unclosed` one has no `}}`. */
interface Match extends Span {
  readonly kind: "math" | "name" | "unclosed" | "picture";
}

export interface Find extends Match {
  /** How many block quotes it stands in. */
  readonly quoteDepth: number;
}

/** The text that is searched, and where in it the parser's own text starts. */
interface Search {
  readonly text: string;
  readonly offset: number;
  readonly quoteDepth: number;
  readonly finds: Find[];
}

type InlineState = InstanceType<typeof parser.inline.State>;

const MOST_TEXT_DEPTH = 8;
const LONGEST_ADDRESS = 2000;
const BLANK_LINE = /\n[\s>]*?\n/;
const NAME = /\{\{[^{}\n]*(?<closing>\}\})?/y;
const PRICE_RANGE = /\$(?:[\d.,]+|\{\{[^{}]*\}\})[-–—]\$\{\{/y;
const REST_OF_ADDRESS = /(?<=[a-z]):\/\/[^\s\])>|]*/y;

/** The first `$` that is not inside a `\text{…}`. If that is never closed, the very first, for KaTeX to object to. */
function closingDollar(text: string, start: number): number | undefined {
  let first: number | undefined;
  for (const { text: token, at, textDepth } of nestedTokensOf(text, start)) {
    if (token === "$" && textDepth === 0) return at;
    if (token === "$") first ??= at;
    if (textDepth > MOST_TEXT_DEPTH || (textDepth > 0 && BLANK_LINE.test(token))) return first;
  }
  return first;
}

/** After "costs $5", a later `$` in a link's address or in code closes nothing. */
function endsInAddressOrCode(tex: string, text: string, end: number): boolean {
  const endsInAddress = /(?:\]\(|:\/\/)[^\s)]*$/.test(tex.slice(-LONGEST_ADDRESS));
  const opensCode = /^[^`{]*`[^`}]*$/.test(tex);
  return endsInAddress || (opensCode && matchAt(/[^`\n]*`/y, text, end) !== null);
}

/** An opening `$` has no space after it, and a closing one none before it and no digit after it: "$5 or $6" is text. */
function mathAt(text: string, start: number): Match | undefined {
  const isDisplay = text[start + 1] === "$";
  const opened = start + (isDisplay ? 2 : 1);
  const closing = closingDollar(text, opened);
  if (closing === undefined || closing === opened) return undefined;
  if (isDisplay) return text[closing + 1] === "$" ? { kind: "math", start, end: closing + 2 } : undefined;
  const tex = text.slice(opened, closing);
  const isPrice =
    tex !== tex.trim() || /\d/.test(text.charAt(closing + 1)) || matchAt(PRICE_RANGE, text, start) !== null;
  if (isPrice || BLANK_LINE.test(tex) || endsInAddressOrCode(tex, text, closing)) return undefined;
  return { kind: "math", start, end: closing + 1 };
}

function nameAt(text: string, start: number): Match | undefined {
  const match = matchAt(NAME, text, start);
  return match ? { kind: match.groups!.closing ? "name" : "unclosed", start, end: start + match[0].length } : undefined;
}

function pictureAt(text: string, start: number): Match | undefined {
  const match = matchAt(PICTURE, text, start);
  return match ? { kind: "picture", start, end: start + match[0].length } : undefined;
}

/** Math may run past the end of its paragraph, since Markdown takes some of its lines for lists or headings. */
function findRule(state: InlineState, isLookingAhead: boolean): boolean {
  const { text, offset, quoteDepth, finds } = state.env.search as Search;
  const start = offset + state.pos;
  const find = text[start] === "$" ? mathAt(text, start) : (nameAt(text, start) ?? pictureAt(text, start));
  const isInLink = isLookingAhead || state.posMax < state.src.length;
  if (!find || (isInLink && find.end > offset + state.posMax)) return false;
  if (!isLookingAhead) finds.push({ ...find, quoteDepth });
  state.pos = Math.min(find.end - offset, state.posMax);
  return true;
}

function bareAddressRule(state: InlineState): boolean {
  const rest = matchAt(REST_OF_ADDRESS, state.src, state.pos)?.[0];
  if (rest) state.pos = Math.min(state.pos + rest.length, state.posMax);
  return rest !== undefined;
}

const parser = newMarkdown();
parser.inline.ruler.before("escape", "insert", findRule);
parser.inline.ruler.before("escape", "bare_address", bareAddressRule);

interface Stretch extends Span {
  /** Math cannot leave it. */
  readonly isCell: boolean;
  readonly quoteDepth: number;
}

/** A row with more cells than its table has columns holds math with a `|` in it. */
function partsOfRow(row: Span, columns: number, text: string): Span[] {
  const cells = cellsOf(row, text);
  return cells.length > columns ? [row] : cells;
}

/** The paragraphs, headings and cells, which is all but code blocks and the definitions of links. */
function stretchesOf(blocks: readonly Token[], text: string): Stretch[] {
  const spanOf = lineSpanner(text);
  let columns = 0;
  let quoteDepth = 0;
  return blocks.flatMap(({ type, map, nesting }, i): Stretch[] => {
    if (type.startsWith("blockquote")) quoteDepth += nesting;
    if (type === "table_open") columns = 0;
    if (type === "th_open") columns++;
    if (type === "tr_open")
      return partsOfRow(spanOf(map!), columns || Infinity, text).map((cell) => ({ ...cell, isCell: true, quoteDepth }));
    const isText = type === "inline" && /^(?:paragraph|heading)_open$/.test(blocks[i - 1]!.type);
    return isText ? [{ ...spanOf(map!), isCell: false, quoteDepth }] : [];
  });
}

export function findInserts(text: string): Find[] {
  const references = {};
  const finds: Find[] = [];
  const blocks: Token[] = [];
  parser.block.parse(text, parser, { references }, blocks);
  for (const { start, end, isCell, quoteDepth } of stretchesOf(blocks, text)) {
    const offset = Math.max(start, finds.at(-1)?.end ?? 0);
    const search: Search = { text: isCell ? text.slice(0, end) : text, offset, quoteDepth, finds };
    parser.inline.parse(text.slice(offset, end), parser, { references, search }, []);
  }
  return finds;
}
