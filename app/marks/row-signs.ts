// Finds a student's row again, also in a newer file of the same class, which may be longer, in another order, or mended.
import type { ClassResult } from "../../src/worksheet/index.js";

/** These are stored with each mark. Those of format 1 have only the first five. */
export interface RowSigns {
  /** The id of its file. */
  readonly file: string;
  readonly name: string;
  /** The address or else the id. Empty if the file has neither. */
  readonly contact: string;
  /** A digest of its variant and all its answers. */
  readonly answers: number;
  /** How many rows above it are just the same. */
  readonly twins: number;
  /** In its file, from 0. */
  readonly place?: number;
  /** Whether another row of its file has the same name and contact, and whether that has the same answers too. */
  readonly shares?: "name" | "answers" | undefined;
  /** Digests of a few other names in its file, by which a namesake in another class is told apart. */
  readonly classmates?: readonly number[];
}

export interface FoundRow {
  readonly place: number;
  /** If it is not, only the teacher can say whether the row is the same student's. */
  readonly isSure: boolean;
}

const CLASSMATES = 3;

function digestOf(text: string): number {
  let digest = 0;
  for (const character of text) digest = (Math.imul(digest, 31) + character.codePointAt(0)!) | 0;
  return digest;
}

/** Counts one more of this kind, and gives how many came before it. */
function count(counts: Map<string, number>, kind: string): number {
  const before = counts.get(kind) ?? 0;
  counts.set(kind, before + 1);
  return before;
}

export function signsOfRows({ students }: ClassResult, file: string): RowSigns[] {
  const counts = new Map<string, number>();
  const rows = students.map(({ student: name, email, id, variant, marks }, place) => {
    const [contact, answers] = [
      email ?? id ?? "",
      digestOf(JSON.stringify([variant, marks.map((each) => each.answer)])),
    ];
    const [person, whole] = [JSON.stringify([name, contact]), JSON.stringify([name, contact, answers])];
    count(counts, person);
    return { person, whole, signs: { file, name, contact, answers, twins: count(counts, whole), place } };
  });
  return rows.map(({ person, whole, signs }, place) => {
    const next = Array.from({ length: CLASSMATES }, (_, i) => students[(place + i + 1) % students.length]!.student);
    return {
      ...signs,
      shares: counts.get(whole)! > 1 ? "answers" : counts.get(person)! > 1 ? "name" : undefined,
      classmates: [...new Set(next)].filter((name) => name !== signs.name).map(digestOf),
    };
  });
}

function isAddress(contact: string): boolean {
  return contact.includes("@");
}

/** A form may number its rows under "ID", so an id counts only beside the same name. */
function mayBeSamePerson(one: RowSigns, other: RowSigns): boolean {
  if (isAddress(one.contact) && isAddress(other.contact))
    return one.contact.toLowerCase() === other.contact.toLowerCase();
  const haveIds = [one, other].every(({ contact }) => contact !== "" && !isAddress(contact));
  return one.name === other.name && (!haveIds || one.contact === other.contact);
}

function findInOwnFile(wanted: RowSigns, rows: readonly RowSigns[]): RowSigns | undefined {
  const isJustSo = ({ name, contact, answers, twins }: RowSigns): boolean =>
    name === wanted.name && contact === wanted.contact && answers === wanted.answers && twins === wanted.twins;
  if (wanted.place === undefined) return rows.find(isJustSo);
  // Choosing other columns changes the name or the answers of a row, but not its place.
  const row = rows[wanted.place];
  return row && (row.name === wanted.name || row.answers === wanted.answers) ? row : undefined;
}

function findInOtherFile(wanted: RowSigns, rows: readonly RowSigns[]): FoundRow | undefined {
  const theirs = rows.filter((row) => mayBeSamePerson(row, wanted));
  const unchanged = theirs.filter(({ answers }) => answers === wanted.answers);
  const row = unchanged[wanted.twins] ?? (theirs.length === 1 && wanted.shares === undefined ? theirs[0] : undefined);
  if (!row) return undefined;
  const { classmates = [] } = wanted;
  const isSameClass = classmates.length === 0 || rows.some(({ name }) => classmates.includes(digestOf(name)));
  const isOnlyOne = unchanged.length <= 1 && wanted.shares !== "answers";
  const hasSameAddress = isAddress(row.contact) && isAddress(wanted.contact);
  const hasSameId = row.contact !== "" && row.contact === wanted.contact;
  const isSame = hasSameAddress || (row.name !== "" && isSameClass && (hasSameId || unchanged.length === 1));
  return { place: row.place!, isSure: isOnlyOne && isSame };
}

/** Answers alone never tell whose row it is, and a name alone is not sure. */
export function findRow(wanted: RowSigns, rows: readonly RowSigns[]): FoundRow | undefined {
  const own = wanted.file === rows[0]?.file ? findInOwnFile(wanted, rows) : undefined;
  return own ? { place: own.place!, isSure: true } : findInOtherFile(wanted, rows);
}
