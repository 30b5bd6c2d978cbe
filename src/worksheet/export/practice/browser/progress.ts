// What a student has done so far. A part's score is that of the best first try, and new numbers bring a new try.
import { Dec } from "../../../../number/decimal.js";

/** For each part that was tried: its best score, and whether the numbers on the page have had their try. */
type Tries = Record<string, readonly [best: number, isSpent: 0 | 1]>;

/** An answer that is `counted` was the first try, and one that is only `checked` earned nothing. */
const ACTIONS = ["typed", "counted", "checked", "revealed"] as const;

/** One thing that a student did in a part. Taking the steps again, in order, restores the answers and verdicts. */
export type Step = readonly [id: string, action: (typeof ACTIONS)[number], text: string];

/** This belongs to one page. A course keeps its record when the teacher replaces the page. */
interface Work {
  readonly page: string;
  /** The variant that the student started with, counted from 0. */
  readonly first: number;
  readonly steps: readonly Step[];
}

/** Courses hold records in this form, and older records have no `work`. */
type Saved = readonly [turns: Record<string, number>, tries: Tries, work?: Work];

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}

function readScores(saved: string): Saved {
  try {
    const [turns, tries] = JSON.parse(saved) as Saved;
    const isSound = Object.values(turns).every(isCount) && Object.values(tries).every(([best]) => best >= 0);
    return isSound ? [turns, tries] : [{}, {}];
  } catch {
    return [{}, {}];
  }
}

function readWork(saved: string, page: string): Work | undefined {
  try {
    const work = (JSON.parse(saved) as Saved)[2]!;
    const isStep = ([, action, text]: Step): boolean => ACTIONS.includes(action) && typeof text === "string";
    return work.page === page && isCount(work.first) && work.steps.every(isStep) ? work : undefined;
  } catch {
    return undefined;
  }
}

/** SCORM promises to keep only ASCII. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export class Progress {
  readonly firstVariant: number;
  /** How often each problem got new numbers. */
  private readonly turns: Record<string, number>;
  private readonly tries: Tries;
  private steps: readonly Step[];

  /** `saved` is what {@link toText} gave. Anything else starts afresh, at `firstVariant`. */
  constructor(
    saved: string,
    private readonly page: string,
    firstVariant: number,
  ) {
    [this.turns, this.tries] = readScores(saved);
    const work = readWork(saved, page);
    this.firstVariant = work?.first ?? firstVariant;
    this.steps = work?.steps ?? [];
  }

  turnOf(problem: number): number {
    return this.turns[problem] ?? 0;
  }

  isSpent(id: string): boolean {
    return this.tries[id]?.[1] === 1;
  }

  stepsIn(ids: readonly string[]): readonly Step[] {
    return this.steps.filter(([id]) => ids.includes(id));
  }

  /** A step with a score is a try. Returns the step as it is kept, which is `counted` for a first try. */
  take([id, action, text]: Step, score?: number): Step {
    const counts = score !== undefined && !this.isSpent(id);
    if (counts) this.tries[id] = [Math.max(this.tries[id]?.[0] ?? 0, score), 1];
    const step: Step = [id, counts && action === "checked" ? "counted" : action, text];
    const outdated = action === "revealed" ? [action] : ["typed", action];
    this.steps = [...this.steps.filter(([other, earlier]) => other !== id || !outdated.includes(earlier)), step];
    return step;
  }

  /** `cleared` are all parts that are asked anew, and `renewed` are those whose answers have changed. */
  nextTurn(problem: number, cleared: readonly string[], renewed: readonly string[]): void {
    this.turns[problem] = this.turnOf(problem) + 1;
    this.steps = this.steps.filter(([id]) => !cleared.includes(id));
    for (const id of renewed) if (this.tries[id]) this.tries[id] = [this.tries[id][0], 0];
  }

  scoreOn(ids: readonly string[]): number {
    return Dec.sum(0, ...ids.map((id) => this.tries[id]?.[0] ?? 0)).toNumber();
  }

  hasTried(ids: readonly string[]): boolean {
    return ids.every((id) => id in this.tries);
  }

  /** To fit into `longest` characters, it leaves out answers, the longest first. It never leaves out a score. */
  toText(longest: number = Infinity): string {
    const { turns, tries, page, firstVariant: first } = this;
    const textWith = (steps: readonly Step[]): string => asciiJson([turns, tries, { page, first, steps }]);
    let excess = textWith(this.steps).length - longest;
    const kept = new Set(this.steps);
    for (const step of [...kept].sort((a, b) => b[2].length - a[2].length)) {
      if (excess <= 0) break;
      kept.delete(step);
      excess -= asciiJson(step).length;
    }
    return excess <= 0 ? textWith([...kept]) : asciiJson([turns, tries]);
  }
}
