// The open sheet's class: its columns, its marks, and those that the teacher gave.
import { computed } from "@preact/signals";
import type { ChosenColumns } from "../../src/worksheet/index.js";
import { Follower } from "../work/follower.js";
import type { ClassInput, Marking, OwnMark } from "../worker/grading.js";
import { blobWithId, forgetBlob } from "./blobs.js";
import { screen } from "./place.js";
import { goodPreview, openStem, openText, sheetInput } from "./preview.js";
import { changeSheet, openId, openSheet } from "./sheets.js";
import type { StoredClass, StoredFile } from "./stored-sheet.js";

const NONE_CHOSEN: ChosenColumns = {};

const stored = computed(() => openSheet.value?.class);
const parts = computed(() => goodPreview.value && JSON.stringify(goodPreview.value.description.parts));
const ownMarks = computed(() => stored.value?.ownMarks);
const answersName = computed(() => stored.value?.name);

/** Null if the browser no longer has it. */
export const classFile = computed(() => stored.value && blobWithId(stored.value.id));

// Once a problem is added or moved, a column that was chosen for 2a may be that of another question.
const stillHolds = computed(() => stored.value !== undefined && stored.value.parts === parts.value);
export const chosenColumns = computed(() => (stillHolds.value ? stored.value!.columns : NONE_CHOSEN));
export const isChecked = computed(() => stillHolds.value && stored.value!.isChecked);

const classInput = computed((): ClassInput | undefined => {
  if (!classFile.value || parts.value === undefined) return undefined;
  return {
    text: openText.value!,
    sheetName: openStem.value!,
    answersName: answersName.value!,
    answers: classFile.value,
    columns: chosenColumns.value,
  };
});

const isShown = computed(() => screen.value === "grade");

export const matching = new Follower(
  "matchFile",
  computed(() => (isShown.value && !isChecked.value ? classInput.value : undefined)),
);

export const grading = new Follower(
  "gradeFile",
  computed(() => (isShown.value && isChecked.value ? classInput.value : undefined)),
);

export const marking = computed((): Marking | undefined => {
  const graded = grading.current.value?.value;
  return graded && sheetInput.value && { sheet: sheetInput.value, graded, ownMarks: ownMarks.value ?? [] };
});

export const reviewing = new Follower("review", marking);

function changeClass(change: (before: StoredClass) => Partial<StoredClass>): void {
  changeSheet(openId.value, (sheet) => ({ class: sheet.class && { ...sheet.class, ...change(sheet.class) } }));
}

export function setColumns(columns: ChosenColumns, isNowChecked: boolean): void {
  changeClass(() => ({ columns, parts: parts.value ?? "", isChecked: isNowChecked }));
}

/** Without a mark, the answer gets the app's own again. */
export function setOwnMark(student: number, id: string, mark: OwnMark | undefined): void {
  changeClass(({ ownMarks: before }) => ({
    ownMarks: [...before.filter((each) => each.student !== student || each.id !== id), ...(mark ? [mark] : [])],
  }));
}

export function setClassFile(sheetId: string, file: StoredFile | undefined): void {
  changeSheet(sheetId, ({ class: before }) => {
    if (before) forgetBlob(before.id);
    return { class: file && { ...file, columns: NONE_CHOSEN, parts: "", isChecked: false, ownMarks: [] } };
  });
}

export function mayDiscardOwnMarks(): boolean {
  const count = ownMarks.value?.length ?? 0;
  return (
    count === 0 || confirm(`This forgets the marks that you gave in ${answersName.value!}. Have you saved the results?`)
  );
}
