// Finds a student's row again in another file of the same class, which may be longer, in another order, or mended.
import type { ClassResult } from "../../src/worksheet/index.js";

export interface RowSigns {
  readonly name: string;
  /** The address or else the id. Empty if the file has neither. */
  readonly contact: string;
  /** A digest of its variant and all its answers. */
  readonly answers: number;
  /** How many rows above it are just the same. */
  readonly twins: number;
}

function digestOf(text: string): number {
  let digest = 0;
  for (const character of text) digest = (Math.imul(digest, 31) + character.codePointAt(0)!) | 0;
  return digest;
}

export function signsOfRows({ students }: ClassResult): RowSigns[] {
  const seen = new Map<string, number>();
  return students.map(({ student: name, email, id, variant, marks }) => {
    const signs = {
      name,
      contact: email ?? id ?? "",
      answers: digestOf(JSON.stringify([variant, marks.map(({ answer }) => answer)])),
    };
    const twins = seen.get(JSON.stringify(signs)) ?? 0;
    seen.set(JSON.stringify(signs), twins + 1);
    return { ...signs, twins };
  });
}

function isSamePerson(one: RowSigns, other: RowSigns): boolean {
  return one.contact && other.contact ? one.contact === other.contact : one.name === other.name;
}

/** It is not sure of a row that has only the same answers, as one with a mended name has. */
export function findRow(wanted: RowSigns, rows: readonly RowSigns[]): { place: number; isSure: boolean } | undefined {
  const theirs = rows.filter((row) => isSamePerson(row, wanted));
  const unchanged = theirs.find(({ answers, twins }) => answers === wanted.answers && twins === wanted.twins);
  const sure = unchanged ?? (theirs.length === 1 && wanted.twins === 0 ? theirs[0] : undefined);
  if (sure) return { place: rows.indexOf(sure), isSure: true };
  const alike = rows.filter(({ answers }) => answers === wanted.answers);
  return alike.length === 1 ? { place: rows.indexOf(alike[0]!), isSure: false } : undefined;
}
