// The versions that the teacher chose for students whose rows name another.
import type { ClassResult } from "../../src/worksheet/index.js";
import { type RowSigns, findRow } from "./row-signs.js";

export interface OwnVersion {
  readonly row: RowSigns;
  /** What the row named. */
  readonly named: string;
  readonly version: number;
}

export interface PlacedVersion {
  readonly own: OwnVersion;
  /** Undefined if no row may be its student's. */
  readonly student: number | undefined;
  /** It counts only in a row that is surely theirs, and that names what it named. It is done once the file itself names it. */
  readonly standing: "counts" | "done" | "set aside";
}

/** `named` is the class as its file has it. */
export function placeOwnVersions(
  ownVersions: readonly OwnVersion[],
  named: ClassResult,
  rows: readonly RowSigns[],
): PlacedVersion[] {
  return ownVersions.map((own) => {
    const { place: student, isSure } = findRow(own.row, rows) ?? {};
    const now = named.students[student ?? -1]?.variant;
    if (now === String(own.version)) return { own, student, standing: "done" };
    return { own, student, standing: isSure && now === own.named ? "counts" : "set aside" };
  });
}
