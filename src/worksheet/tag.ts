// The tag by which a question in a course's own system is known again in its file of responses, such as [Q2a-17-KFX].
// Quizzes that were exported hold these, so neither their form nor their letters may ever change.
import { seededRandom } from "./draw/seeded-random.js";
import { plainKey } from "./read/draw-keys.js";
import { typedText } from "./read/prose.js";
import { type Line, type Problem, type Sheet, linesOf, partsOf } from "./sheet.js";

export interface Tag {
  readonly id: string;
  readonly variant: number;
  /** Three letters that depend on the seed, and on what else decides the problem's random values. */
  readonly check: string;
}

const TAG = /\[Q(?<id>\d+[a-z]*)-(?<variant>[1-9]\d{0,3})-(?<check>[A-Z]{3})\]/;
/** No vowels, so that they spell no word. */
const LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

/** Other text and the answer's formula are left out, so that a typo or a wrong key can be mended before grading. */
function checkOf(problem: Problem, { preamble, source, isRandom }: Sheet, seed: string): string {
  const keyOf = ({ drawKey, statement, inFile }: Line): string[] => {
    const { start, end } = inFile(statement);
    return statement.kind === "require" ? [plainKey("", source.text.slice(start, end))] : [drawKey ?? []].flat();
  };
  const draws = [preamble, problem].flatMap((each) => [
    ...linesOf(each).flatMap(keyOf),
    ...each.tables.map(({ rows }) => rows),
  ]);
  const title = plainKey(typedText(problem.title), "");
  const random = seededRandom(["tag", isRandom ? seed : "", title, partsOf(problem).length, ...draws].join("|"));
  return Array.from({ length: 3 }, () => LETTERS[Math.floor(random() * LETTERS.length)]).join("");
}

/** The letters of each part's tags, by its id. */
export function checksOf(sheet: Sheet, seed: string): Map<string, string> {
  return new Map(
    sheet.problems.flatMap((problem) => {
      const check = checkOf(problem, sheet, seed);
      return partsOf(problem).map(({ id }) => [id, check] as const);
    }),
  );
}

export function tagText({ id, variant, check }: Tag): string {
  return `[Q${id}-${variant}-${check}]`;
}

export function tagIn(text: string): Tag | undefined {
  const { id, variant, check } = TAG.exec(text)?.groups ?? {};
  return id && check ? { id, variant: Number(variant), check } : undefined;
}
