// Puts pieces of LaTeX side by side without changing what they mean.

/** Keeps each command from running into a letter after it. */
export function joined(pieces: readonly string[]): string {
  const runsOn = (before: string, after: string): boolean => /^[A-Za-z]/.test(after) && /\\[A-Za-z]+$/.test(before);
  return pieces
    .filter((piece) => piece !== "")
    .map((piece, i, all) => (runsOn(all[i - 1] ?? "", piece) ? ` ${piece}` : piece))
    .join("");
}

/** TeX allows one script of each kind, and counts a prime as one. A second gets an empty base of its own. */
export function withSingleScripts(pieces: readonly string[]): string[] {
  const used = new Set<string>();
  return pieces.map((piece) => {
    const mark = /^[_^']/.exec(piece)?.[0].replace("'", "^");
    const isSecond = mark !== undefined && used.has(mark);
    if (isSecond || (mark === undefined && piece.trim() !== "")) used.clear();
    if (mark) used.add(mark);
    return isSecond ? `{}${piece}` : piece;
  });
}
