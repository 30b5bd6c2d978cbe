// What a student has done so far. A part's score is that of the best first try, and new numbers bring a new try.
import { Dec } from "../../../../number/decimal.js";

/** For each part that was tried: its best score, and whether the numbers on the page have had their try. */
type Tries = Record<string, readonly [best: number, isSpent: 0 | 1]>;

export class Progress {
  /** How often each problem got new numbers. */
  private readonly turns: Record<string, number>;
  private readonly tries: Tries;

  /** `saved` is what {@link toString} gave. Anything else starts afresh. */
  constructor(saved: string) {
    const [turns, tries] = Progress.read(saved);
    this.turns = turns;
    this.tries = tries;
  }

  private static read(saved: string): [Record<string, number>, Tries] {
    try {
      const [turns, tries] = JSON.parse(saved) as [Record<string, number>, Tries];
      const isSound = Object.values(turns).every(Number.isInteger) && Object.values(tries).every(([best]) => best >= 0);
      return isSound ? [turns, tries] : [{}, {}];
    } catch {
      return [{}, {}];
    }
  }

  turnOf(problem: number): number {
    return this.turns[problem] ?? 0;
  }

  isSpent(id: string): boolean {
    return this.tries[id]?.[1] === 1;
  }

  /** Returns whether the try counted. */
  record(id: string, score: number): boolean {
    const [best = 0, isSpent = 0] = this.tries[id] ?? [];
    this.tries[id] = [isSpent ? best : Math.max(best, score), 1];
    return !isSpent;
  }

  /** `renewed` are the parts whose answers have changed. */
  nextTurn(problem: number, renewed: readonly string[]): void {
    this.turns[problem] = this.turnOf(problem) + 1;
    for (const id of renewed) if (this.tries[id]) this.tries[id] = [this.tries[id][0], 0];
  }

  scoreOn(ids: readonly string[]): number {
    return Dec.sum(0, ...ids.map((id) => this.tries[id]?.[0] ?? 0)).toNumber();
  }

  hasTried(ids: readonly string[]): boolean {
    return ids.every((id) => id in this.tries);
  }

  toString(): string {
    return JSON.stringify([this.turns, this.tries]);
  }
}
