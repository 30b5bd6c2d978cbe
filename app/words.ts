export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function scoreText(score: number): string {
  return String(Number(score.toFixed(2)));
}

/** `wanted` if it is free, and otherwise the first of `numbered(2)`, `numbered(3)`… that is. */
export function firstFree(wanted: string, numbered: (n: number) => string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let n = 2; isTaken(name); n++) name = numbered(n);
  return name;
}
