// Arranges boxes into displayed lines that fit a page.
import { BINDING, type Box, EQUALS, box, row } from "./box.js";

/** One thing in both of its forms. */
export interface Typeset {
  /** LaTeX for math mode, which needs amsmath at most, and the cancel package where `to` went by way of moles. */
  readonly latex: string;
  readonly text: string;
}

const LINE_WIDTH = 86;

export function typeset({ latex, text }: Box): Typeset {
  return { latex, text };
}

/** Fills lines from the left. A piece that is too wide by itself still gets a line. */
function wrap(pieces: readonly Box[], room: number): Box[] {
  const lines: Box[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    if (used + piece.width > room) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(piece);
    used += piece.width;
  }
  return lines.map((line) => row(line, BINDING.sum));
}

function wrapped(side: Box, room: number): string {
  if (side.width <= room || !side.pieces) return side.latex;
  return wrap(side.pieces, room - 4)
    .map(({ latex }) => latex)
    .join(" \\\\[1ex]\n&\\qquad {}");
}

function aligned(rows: readonly string[]): string {
  return `\\begin{aligned}\n${rows.join(" \\\\[1ex]\n")}\n\\end{aligned}`;
}

/** `left = a`, and then `= b` and `= c` below it, lined up on the equals signs. */
export function derivation(left: Box | undefined, rights: readonly Box[]): Typeset {
  const [head, ...rest] = left ? [left, ...rights] : rights;
  if (!head) return { latex: "", text: "" };
  if (rest.length === 0) {
    const isLong = head.width > LINE_WIDTH && head.pieces;
    return { latex: isLong ? aligned([`&${wrapped(head, LINE_WIDTH)}`]) : head.latex, text: head.text };
  }
  const isShort =
    rest.length <= 2 &&
    [head, ...rest].reduce((width, { width: each }) => width + each + 3, 0) <
      LINE_WIDTH * (rest.length === 1 ? 1 : 0.7);
  if (isShort)
    return {
      latex: [head, ...rest].map(({ latex }) => latex).join(EQUALS.latex),
      text: [head, ...rest].map(({ text }) => text).join(EQUALS.text),
    };

  const hangs = (left !== undefined || rest.length > 1) && head.width < LINE_WIDTH / 4;
  const room = LINE_WIDTH - 3 - (hangs ? head.width : 0);
  const below = rest.map((right) => `&= ${wrapped(right, room)}`);
  const latex = aligned(
    hangs ? [`${head.latex} ${below[0]!}`, ...below.slice(1)] : [`&${wrapped(head, LINE_WIDTH)}`, ...below],
  );
  const indent = " ".repeat(hangs ? head.text.length : 1);
  return {
    latex,
    text: head.text + rest.map(({ text }, i) => `${hangs && i === 0 ? "" : `\n${indent}`} = ${text}`).join(""),
  };
}

/** Several short statements, as many to a line as fit. */
export function listing(items: readonly Box[]): Typeset {
  const spaced = items.map((item, i) =>
    i < items.length - 1 ? row([item, box(", \\quad ", ", ", BINDING.atom, 4)], BINDING.sum) : item,
  );
  const lines = wrap(spaced, LINE_WIDTH + 8);
  return {
    latex: lines.length === 1 ? lines[0]!.latex : aligned(lines.map(({ latex }) => `&${latex}`)),
    text: lines.map(({ text }) => text.trimEnd()).join("\n"),
  };
}

/** The equations of a system, behind a brace and lined up on their equals signs if all fit a line. */
export function stacked(equations: readonly (readonly [left: Box, right: Box])[]): Typeset[] {
  const widest = (side: 0 | 1): number => Math.max(...equations.map((sides) => sides[side].width));
  if (equations.length === 1 || widest(0) + widest(1) + 5 > LINE_WIDTH)
    return equations.map(([left, right]) => derivation(left, [right]));
  const latex = `\\left\\{${aligned(equations.map(([left, right]) => `${left.latex} &= ${right.latex}`))}\\right.`;
  return [{ latex, text: equations.map(([left, right]) => `${left.text} = ${right.text}`).join("\n") }];
}

function widthsOf(rows: readonly (readonly Box[])[], widthOf: (cell: Box) => number): number[] {
  return rows[0]!.map((_, i) => Math.max(...rows.map((cells) => widthOf(cells[i]!))));
}

export function fitsLine(rows: readonly (readonly Box[])[]): boolean {
  return widthsOf(rows, ({ width }) => width).reduce((total, width) => total + width + 2, 0) <= LINE_WIDTH;
}

interface GridStyle {
  /** The spaces between the columns of its text. */
  readonly gap?: number;
  /** Whether the last row stands below a rule. */
  readonly hasTotal?: boolean;
}

/** A table, whose first row and first column are headings. */
export function grid(rows: readonly (readonly Box[])[], { gap = 3, hasTotal }: GridStyle = {}): Typeset {
  const widths = widthsOf(rows, ({ text }) => [...text.replace(/\p{M}/gu, "")].length);
  const padded = ({ text }: Box, i: number): string =>
    text.padEnd(widths[i]! + (text.match(/\p{M}/gu)?.length ?? 0) + Math.max(gap, i === 0 ? 2 : 0));
  const isRuled = (i: number): boolean => i === 0 || (!!hasTotal && i === rows.length - 2);
  const lines = rows.map((cells, i) => {
    const ending = i === rows.length - 1 ? "" : isRuled(i) ? " \\\\ \\hline" : " \\\\";
    return cells.map(({ latex }) => latex.trim()).join(" & ") + ending;
  });
  return {
    latex: `\\begin{array}{l|${"c".repeat(widths.length - 1)}}\n${lines.join("\n")}\n\\end{array}`,
    text: rows.map((cells) => cells.map(padded).join("").trimEnd()).join("\n"),
  };
}
