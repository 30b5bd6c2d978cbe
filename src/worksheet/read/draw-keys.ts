// What each random draw is known by. Stored seeds depend on these keys, so they must never change.

/** Numbering, case, spaces and punctuation are left out, so that reordering problems or retyping a quote changes no variant. */
export function plainKey(title: string, statement: string): string {
  const plainTitle = title
    .replace(/^(?:(?:problem|question|exercise|q) *)?\d+[.):]? +(?=\S)/i, "")
    .normalize("NFKD")
    .toLowerCase();
  const plainStatement = statement.replace(/#.*/g, "").normalize("NFKD");
  return `${plainTitle.replace(/[^\p{L}\p{N}]/gu, "")}|${plainStatement.replace(/[^\p{L}\p{N}]/gu, "")}`;
}

/** How often each key has come up, since the same thing twice is two draws. */
export type Repeats = Map<string, number>;

function numbered(key: string, repeats: Repeats): string {
  repeats.set(key, (repeats.get(key) ?? 0) + 1);
  return `${key}|${repeats.get(key)!}`;
}

/** The keys of one problem. */
export class DrawKeys {
  private readonly inProblem: Repeats = new Map();

  constructor(
    private readonly title: string,
    private readonly inSheet: Repeats,
  ) {}

  ofStatement(statement: string): string {
    return numbered(plainKey(this.title, statement), this.inProblem);
  }

  /** For a row or an order of choices. What the block holds does not count, so that a tick or a typo can be mended. */
  ofBlock(what: string): string {
    return numbered(`block ${plainKey(this.title, what)}`, this.inSheet);
  }
}
