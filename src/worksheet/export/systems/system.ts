import { typedText } from "../../read/prose.js";
import type { Pool } from "../bank.js";
import type { Abilities } from "../marking.js";
import type { PictureFiles } from "../portable-html.js";

export interface Quiz {
  readonly title: string;
  /** Letters and digits that differ between quizzes, since importing a known name overwrites that question. */
  readonly ident: string;
  readonly pools: readonly Pool[];
  readonly pictures: PictureFiles;
  readonly warn: (message: string) => void;
}

/** A course's own system, which keeps a bank of questions. */
export interface System {
  readonly name: string;
  readonly abilities: Abilities;
  /** How a question's HTML names the folder of its pictures. */
  readonly pictureFolder: string;
  readonly write: (quiz: Quiz) => Uint8Array;
}

export function poolTitle({ part, problem }: Pool): string {
  return `${part.id}. ${problemName(problem)}`.trim();
}

export function problemName({ title }: Pool["problem"]): string {
  return typedText(title).replace(/[$*]|\{\{|\}\}/g, "");
}
