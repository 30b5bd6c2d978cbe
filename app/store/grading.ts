// The open sheet's class: its columns, its marks, and those that the teacher gave.
import { computed } from "@preact/signals";
import type { ChosenColumns } from "../../src/worksheet/index.js";
import { Follower } from "../work/follower.js";
import type { ClassInput, Marking } from "../worker/grading.js";
import { blobWithId, forgetBlob } from "./blobs.js";
import { type OwnMark, isSamePlace, sortOwnMarks } from "./own-marks.js";
import { screen } from "./place.js";
import { goodPreview, openStem, openText, sheetInput } from "./preview.js";
import { changeSheet, openId, openSheet } from "./sheets.js";
import type { StoredClass, StoredFile } from "./stored-sheet.js";

const NONE_CHOSEN: ChosenColumns = {};

const stored = computed(() => openSheet.value?.class);
const parts = computed(
  () =>
    goodPreview.value && JSON.stringify(goodPreview.value.description.parts.map(({ id, title }) => ({ id, title }))),
);
export const ownMarks = computed(() => stored.value?.ownMarks);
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

export const sortedOwnMarks = computed(() => {
  const [graded, description] = [grading.current.value?.value, goodPreview.value?.description];
  return graded && description && sortOwnMarks(ownMarks.value ?? [], graded, description);
});

export const marking = computed((): Marking | undefined => {
  const [graded, changes] = [grading.current.value?.value, sortedOwnMarks.value?.changes];
  return graded && changes && sheetInput.value && { sheet: sheetInput.value, graded, changes };
});

export const reviewing = new Follower("review", marking);

function changeClass(change: (before: StoredClass) => Partial<StoredClass>): void {
  changeSheet(openId.value, (sheet) => ({ class: sheet.class && { ...sheet.class, ...change(sheet.class) } }));
}

export function setColumns(columns: ChosenColumns, isNowChecked: boolean): void {
  changeClass(() => ({ columns, parts: parts.value ?? "", isChecked: isNowChecked }));
}

/** An answer whose mark is only taken away gets the app's own again. */
export function replaceOwnMarks(taken: readonly Pick<OwnMark, "who" | "id">[], given: readonly OwnMark[]): void {
  changeClass(({ ownMarks: before }) => ({
    ownMarks: [...before.filter((mark) => !taken.some((each) => isSamePlace(each, mark))), ...given],
  }));
}

/** The teacher's marks stay, since the file may be the same class's with one more student. */
export function setClassFile(sheetId: string, file: StoredFile): void {
  changeSheet(sheetId, ({ class: before, text, handedOut = text }) => {
    if (before) forgetBlob(before.id);
    return {
      handedOut,
      class: { ...file, columns: NONE_CHOSEN, parts: "", isChecked: false, ownMarks: before?.ownMarks ?? [] },
    };
  });
}

export function removeClass(): void {
  const { id, name, ownMarks: own } = stored.value!;
  if (own.length > 0 && !confirm(`This forgets the marks that you gave in ${name}. Have you saved the results?`))
    return;
  changeSheet(openId.value, () => ({ class: undefined }));
  forgetBlob(id);
}
