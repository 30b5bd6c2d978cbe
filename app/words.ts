import type { Printing } from "./store/stored-sheet.js";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function scoreText(score: number): string {
  return String(Number(score.toFixed(2)));
}

export function timeText(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function printingText({ kind, time, versions }: Printing): string {
  const made = `of ${timeText(time)} (${counted(versions, "version")})`;
  return {
    paper: `the paper test ${made}`,
    canvas: `the Canvas quiz ${made}`,
    moodle: `the Moodle quiz ${made}`,
    class: `the sheet as it was when a class was added, ${timeText(time)}`,
    earlier: `the test that was handed out before ${timeText(time)}`,
  }[kind];
}

/** `wanted` if it is free, and otherwise the first of `numbered(2)`, `numbered(3)`… that is. */
export function firstFree(wanted: string, numbered: (n: number) => string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let n = 2; isTaken(name); n++) name = numbered(n);
  return name;
}
