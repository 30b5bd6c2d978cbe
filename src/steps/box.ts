// A piece of math in both of its forms, with enough about its shape to bracket it and to break lines.

/** How tightly a piece holds together, loosest first. */
export const BINDING = { sum: 0, negative: 1, product: 2, fraction: 3, power: 4, atom: 5 } as const;

export interface Box {
  readonly latex: string;
  readonly text: string;
  /** Roughly how many characters wide it is when typeset. */
  readonly width: number;
  readonly binding: number;
  /** The stretches between which a long line may break. Each but the first starts with its operator. */
  readonly pieces?: readonly Box[];
  /** One number with its unit, which stays together after a slash. */
  readonly isQuantity?: boolean;
  /** Its text ends under a slash or a root sign, and would take in whatever stood beside it. */
  readonly endsOpen?: boolean;
}

export function box(latex: string, text: string, binding: number = BINDING.atom, width: number = text.length): Box {
  return { latex, text, width, binding };
}

export function wordsBox(words: string): Box {
  return box(`\\textrm{${words}}`, words);
}

export function row(parts: readonly Box[], binding: number): Box {
  let [latex, text, width] = ["", "", 0];
  for (const part of parts) {
    latex += part.latex;
    text += part.text;
    width += part.width;
  }
  return { latex, text, width, binding, endsOpen: parts.at(-1)?.endsOpen };
}

export function breakableRow(pieces: readonly Box[], binding: number): Box {
  const { latex, text, width, endsOpen } = row(pieces, binding);
  return { latex, text, width, binding, endsOpen, pieces };
}

/** `operator` before a piece, which stays breakable. */
export function prefixed(operator: Box, operand: Box): Box[] {
  const [first, ...rest] = operand.pieces ?? [operand];
  return [row([operator, first!], operand.binding), ...rest];
}

export function bracketed(inner: Box): Box {
  const isTall = inner.latex.includes("\\frac");
  const whole = box(
    isTall ? `\\left(${inner.latex}\\right)` : `(${inner.latex})`,
    `(${inner.text})`,
    BINDING.atom,
    inner.width + 2,
  );
  if (!inner.pieces || inner.width < LONG) return whole;
  // \left and \right cannot span lines, so a long bracket has a fixed size.
  const [open, close] = [box(isTall ? "\\biggl(" : "(", "("), box(isTall ? "\\biggr)" : ")", ")")];
  const last = inner.pieces.length - 1;
  return {
    ...whole,
    pieces: inner.pieces.map((piece, i) =>
      row([...(i === 0 ? [open] : []), piece, ...(i === last ? [close] : [])], piece.binding),
    ),
  };
}

/** With a few words after it, in brackets. */
export function remarked(inner: Box, remark: string): Box {
  return row([inner, box(`\\quad \\textrm{(${remark})}`, ` (${remark})`)], BINDING.sum);
}

/** Each term is added, or else subtracted. */
export function sumBox(terms: readonly (readonly [term: Box, isSubtracted: boolean])[]): Box {
  const pieces = terms.flatMap(([term, isSubtracted], i) => {
    if (i === 0 && !isSubtracted) return term.pieces ?? [term];
    const needsBrackets = term.latex.startsWith("-") || (isSubtracted && term.binding === BINDING.sum);
    const sign = i === 0 ? box("-", "-") : isSubtracted ? MINUS : PLUS;
    return prefixed(sign, needsBrackets ? bracketed(term) : term);
  });
  return breakableRow(pieces, BINDING.sum);
}

export function atLeast(binding: number, inner: Box): Box {
  return inner.binding < binding ? bracketed(inner) : inner;
}

/** The width from which one piece no longer fits on a line beside its name. */
export const LONG = 78;

export function fraction(top: Box, bottom: Box): Box {
  // In text a slash is an operator, so the two sides need brackets that the bar makes needless.
  const over = top.binding === BINDING.sum ? `(${top.text})` : top.text;
  const isOneTerm = bottom.binding > BINDING.fraction || (bottom.isQuantity && !/[×·/]/.test(bottom.text));
  const under = isOneTerm ? bottom.text : `(${bottom.text})`;
  const isWholeNumbers = /^\d+$/.test(over + under);
  return {
    latex: `\\frac{${top.latex}}{${bottom.latex}}`,
    text: isWholeNumbers ? `${over}/${under}` : `${over} / ${under}`,
    width: Math.max(top.width, bottom.width) + 1,
    binding: BINDING.fraction,
    endsOpen: !isWholeNumbers,
  };
}

export const EQUALS = box(" = ", " = ");
export const PLUS = box(" + ", " + ");
export const MINUS = box(" - ", " - ");
export const PLUS_MINUS = box(" \\pm ", " ± ");
export const NOTHING = box("", "");
export const TIMES = box(" \\times ", " × ");
