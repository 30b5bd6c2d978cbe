// Finds the answers that one header may stand for: by their id, their title, a leading number, or the question's text.
import type { Variant } from "../../draw/variant.js";
import { textOf } from "../../passage.js";
import { typedText } from "../../read/prose.js";
import { type Part, type Problem, type Sheet, partsOf } from "../../sheet.js";
import { QUESTION, plainHeader, slotOf } from "./headers.js";

export interface Match {
  /** Several if it would be a guess. */
  readonly parts: readonly Part[];
  readonly by: "id" | "title" | "number" | "text";
}

const BEFORE_NUMBER = ["", "q", "problem", "answer", ...QUESTION];
const LEADING_NUMBER =
  /^(?:(?:q|question|problem|#)\.? ?(?<named>\d+)(?![.,]?\d)|(?<bare>\d+)(?= ?(?:\(?[a-z])?[.):]\s| [-–] |[a-z]? [([])) ?(?:\(?(?<letter>[a-z])(?=[.):]| [([]))?[\s.):–-]*(?<rest>.*)$/is;
/** A shorter stretch of text could be in any question. */
const LEAST_TEXT = 10;

function plainText(text: string): string {
  return plainHeader(text.replace(/\\[A-Za-z]+|<[^<>]*>/g, ""));
}

/** The question, and its last paragraph, each cut where a value is put in. */
function templatesOf(asked: string): string[][] {
  const whole = asked.trim();
  return [whole, whole.split(/\n\s*\n/).at(-1)!].map((text) => text.split(/\{\{.*?\}\}/).map(plainText));
}

/** How many letters the two have in common, where one holds the other. A header that holds all of it counts for more. */
function overlap(header: string, pieces: readonly string[]): number {
  const endOf = (from: number, piece: string): number =>
    header.includes(piece, from) && from <= header.length ? header.indexOf(piece, from) + piece.length : Infinity;
  const holdsAll = pieces.reduce(endOf, 0) < Infinity;
  const length = pieces.join("").length;
  if (holdsAll && (length >= LEAST_TEXT || (length > 0 && length === header.length))) return length + 0.5;
  return header.length >= LEAST_TEXT && pieces.some((piece) => piece.includes(header)) ? header.length : 0;
}

export class HeaderMatcher {
  private readonly parts: readonly Part[];
  private readonly byId = new Map<string, Set<Part>>();
  private readonly byTitle = new Map<string, Set<Part>>();
  private readonly templates: ReadonlyMap<Part, string[][]>;

  /** `sample` is any variant, which has the words of each line of a drill. */
  constructor(sheet: Sheet, sample: Variant) {
    this.parts = sheet.problems.flatMap(partsOf);
    const questions = sample.problems.flatMap((problem) => [...problem.questions]);
    this.templates = new Map(
      questions.map(([part, { prompt }]) => [
        part,
        [part.asked, ...(prompt.form === "item" ? [textOf(prompt.text)] : [])].flatMap(templatesOf),
      ]),
    );
    for (const problem of sheet.problems) for (const part of partsOf(problem)) this.list(part, problem);
  }

  /** `slots` is how many numbered responses the file has. */
  match(header: string, slots: number): Match | undefined {
    const plain = plainHeader(header);
    const [ids, titles] = [this.byId.get(plain), this.byTitle.get(plain)];
    if (ids) return { parts: [...ids], by: "id" };
    if (titles) return { parts: [...titles], by: "title" };
    const slot = slotOf(header);
    const { named, bare = named, letter = "", rest = header } = LEADING_NUMBER.exec(header)?.groups ?? {};
    const numbered = slot
      ? this.inSlot(Number(slot), slots)
      : [...(this.byId.get(`${bare}${letter.toLowerCase()}`) ?? [])];
    const worded = [...(this.byTitle.get(plainHeader(rest)) ?? this.withText(rest))];
    const both = numbered.filter((part) => worded.includes(part));
    const parts = both.length > 0 ? both : [...numbered, ...worded];
    return parts.length > 0 ? { parts, by: numbered.length > 0 ? "number" : "text" } : undefined;
  }

  /** Another answer whose question this is, if it has nothing of the question of `part`. */
  askedInstead(text: string, part: Part): Part | undefined {
    return this.overlapOf(part, plainText(text)) > 0 ? undefined : this.withText(text)[0];
  }

  /** Moodle numbers its questions straight through, so its third may be answer 2b. With more or fewer, it may be any. */
  private inSlot(slot: number, slots: number): readonly Part[] {
    return slots === this.parts.length ? this.parts.slice(slot - 1, slot) : this.parts;
  }

  private overlapOf(part: Part, header: string): number {
    return Math.max(...this.templates.get(part)!.map((pieces) => overlap(header, pieces)));
  }

  private withText(text: string): Part[] {
    const header = plainText(text);
    const overlaps = this.parts.map((part) => this.overlapOf(part, header));
    const best = Math.max(...overlaps);
    return best > 0 ? this.parts.filter((_, i) => overlaps[i] === best) : [];
  }

  private list(part: Part, { number, title }: Problem): void {
    const [letter, name] = [part.letter, plainHeader(typedText(title))];
    const add = (index: Map<string, Set<Part>>, headers: readonly string[]): void => {
      for (const header of headers) index.set(header, (index.get(header) ?? new Set<Part>()).add(part));
    };
    add(this.byId, [...BEFORE_NUMBER.flatMap((word) => [word + number, word + part.id]), `${part.id}answer`]);
    if (name) add(this.byTitle, [name, name + letter, number + name, number + name + letter, part.id + name]);
  }
}
