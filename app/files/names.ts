// What a file is by its name, and what to call one.

const ENDINGS = {
  sheet: [".md", ".markdown", ".txt"],
  bundle: [".zip"],
  picture: [".png", ".jpg", ".jpeg", ".svg"],
  class: [".csv", ".tsv", ".xlsx", ".txt"],
} as const;

export type FileKind = keyof typeof ENDINGS;

const LONGEST_STEM = 80;

/** The first kind that has its ending. */
export function kindOfFile(name: string): FileKind | undefined {
  const kinds = Object.keys(ENDINGS) as FileKind[];
  return kinds.find((kind) => ENDINGS[kind].some((ending) => name.toLowerCase().endsWith(ending)));
}

/** As a file input's `accept` takes them. */
export function endingsOf(kinds: readonly FileKind[]): string {
  return kinds.flatMap((kind) => ENDINGS[kind]).join();
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function stemOf(path: string): string {
  return baseNameOf(path).replace(/\.\w*$/, "");
}

/** One that every system takes, and that needs no quoting in a link. */
export function fileStemOf(words: string): string {
  const stem = [...words.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-")].slice(0, LONGEST_STEM).join("");
  return stem.replace(/^-|-$/g, "") || "sheet";
}
