// The tag by which a question in a course's own system is known again in its file of responses, such as [Q2a-17-KFX].
// Quizzes that were exported hold these, so their form must never change.
import { seededRandom } from "./draw/seeded-random.js";

export interface Tag {
  readonly id: string;
  readonly variant: number;
  /** Three letters that depend on the seed. */
  readonly check: string;
}

const TAG = /\[Q(?<id>\d+[a-z]*)-(?<variant>[1-9]\d{0,3})-(?<check>[A-Z]{3})\]/;
/** No vowels, so that they spell no word. */
const LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

export function checkOf(seed: string | undefined): string {
  const random = seededRandom(`tag|${seed ?? ""}`);
  return Array.from({ length: 3 }, () => LETTERS[Math.floor(random() * LETTERS.length)]).join("");
}

/** `seed` is undefined for a sheet with no random values. */
export function tagText(id: string, variant: number, seed: string | undefined): string {
  return `[Q${id}-${variant}-${checkOf(seed)}]`;
}

export function tagIn(text: string): Tag | undefined {
  const { id, variant, check } = TAG.exec(text)?.groups ?? {};
  return id && check ? { id, variant: Number(variant), check } : undefined;
}
