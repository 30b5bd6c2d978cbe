// The tests and quizzes that were made for students, and how the open sheet differs from each.
import { computed } from "@preact/signals";
import type { SheetChanges } from "../../src/worksheet/index.js";
import { Follower } from "../work/follower.js";
import { changeRevision, keepRevision, revisions, textOf } from "./history.js";
import { screen } from "./place.js";
import { openText } from "./preview.js";
import { openSheet } from "./sheets.js";
import { steady } from "./steady.js";
import type { Printing, Revision } from "./stored-sheet.js";

export type Printed = Revision & { readonly printing: Printing };

/** The printings that had one text, with what has changed since. */
export interface Drift extends SheetChanges {
  readonly text: string;
  readonly printed: readonly Printed[];
}

export const printings = steady(() =>
  (openSheet.value ? revisions.of(openSheet.value) : [])
    .filter((each): each is Printed => each.printing !== undefined)
    .toSorted((a, b) => a.printing.time - b.printing.time),
);

const handedOut = computed(() => printings.value.filter(({ printing }) => !printing.isProof));

/** Nothing can be compared with these. */
export const lostPrintings = computed(() => handedOut.value.filter((each) => textOf(each) === null));

const otherTexts = steady(() => {
  const versionsByText = new Map<string, number>();
  const matters = screen.value === "make" || screen.value === "grade";
  for (const each of matters ? handedOut.value : []) {
    const text = textOf(each);
    if (typeof text === "string" && text !== openText.value)
      versionsByText.set(text, Math.max(each.printing.versions, versionsByText.get(text) ?? 0));
  }
  return [...versionsByText].map(([text, versions]) => ({ text, versions }));
});

const spareSeed = computed(() => openSheet.value?.spareSeed);

export const comparing = new Follower(
  "comparePrinted",
  computed(() =>
    otherTexts.value.length > 0
      ? { printed: otherTexts.value, current: openText.value!, spareSeed: spareSeed.value! }
      : undefined,
  ),
);

export const drifts = computed((): Drift[] => {
  const { input, value = [] } = comparing.current.value ?? {};
  return value.flatMap((changes, i) => {
    const { text } = input!.printed[i]!;
    const printed = handedOut.value.filter((each) => textOf(each) === text);
    return changes.moved.length + changes.changed.length > 0 ? { ...changes, text, printed } : [];
  });
});

/** As it is stored at this moment. A proof does not count. */
export function wasHandedOut(sheetId: string): boolean {
  return revisions.fresh(sheetId).some(({ printing }) => printing && !printing.isProof);
}

export function notePrinting(sheetId: string, text: string, kind: Printing["kind"], versions: number): void {
  keepRevision(sheetId, text, { kind, time: Date.now(), versions });
}

export function setProof(sheetId: string, { id, printing }: Printed, isProof: boolean): void {
  changeRevision(sheetId, id, () => ({ printing: { ...printing, isProof } }));
}

/** The teacher says that `text` is right for those who had this printing, so later edits are compared with that. */
export function acceptText(sheetId: string, { id, printing }: Printed, text: string): void {
  keepRevision(sheetId, text, printing);
  changeRevision(sheetId, id, () => ({ printing: undefined }));
}
