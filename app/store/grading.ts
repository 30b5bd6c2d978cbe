// The open sheet's class: its columns, its marks, and those that the teacher gave.
import { computed, effect } from "@preact/signals";
import type { ChosenColumns } from "../../src/worksheet/index.js";
import { Follower } from "../work/follower.js";
import type { ClassInput, Marking } from "../worker/grading.js";
import { fileWithId, forgetFile } from "./stored-files.js";
import { type OwnMark, marksInFile, placeOwnMarks } from "./own-marks.js";
import { screen } from "./place.js";
import { goodPreview, openStem, openText, sheetInput } from "./preview.js";
import { changeSheet, openId, openSheet, sheets } from "./sheets.js";
import { unkept } from "./storage.js";
import type { StoredClass, StoredFile } from "./stored-sheet.js";

const NONE_CHOSEN: ChosenColumns = {};

const stored = computed(() => openSheet.value?.class);
const parts = computed(
  () =>
    goodPreview.value && JSON.stringify(goodPreview.value.description.parts.map(({ id, title }) => ({ id, title }))),
);
const ownMarks = computed(() => stored.value?.ownMarks);
const answersName = computed(() => stored.value?.name);

/** Null if the browser no longer has it. */
export const classFile = computed(() => stored.value && fileWithId(stored.value.id));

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

export const placedMarks = computed(() => {
  const [graded, description] = [grading.current.value?.value, goodPreview.value?.description];
  return graded && description && placeOwnMarks(ownMarks.value ?? [], graded, description);
});

export const marking = computed((): Marking | undefined => {
  const graded = grading.current.value?.value;
  const changes = placedMarks.value?.flatMap(({ counts, student, own: { id, score, feedback } }) =>
    counts ? { student: student!, id, score, feedback } : [],
  );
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
export function replaceOwnMarks(taken: readonly OwnMark[], given: readonly OwnMark[]): void {
  changeClass(({ ownMarks: before }) => ({ ownMarks: [...before.filter((mark) => !taken.includes(mark)), ...given] }));
}

export function ownMarksAt(student: number, id: string): OwnMark[] {
  return (placedMarks.value ?? []).flatMap((placed) =>
    placed.student === student && placed.own.id === id ? placed.own : [],
  );
}

effect(() => {
  const [graded, description] = [grading.current.value?.value, goodPreview.value?.description];
  if (!graded || !description || stored.value?.hasGivenMarks !== false) return;
  // Nothing tells which of two scores is the later, so the one from before is set aside for the teacher to see.
  const [given, overruled]: [OwnMark[], OwnMark[]] = [[], []];
  for (const { student, own } of placeOwnMarks(marksInFile(graded, description), graded, description)) {
    const earlier = ownMarksAt(student!, own.id);
    if (earlier.some(({ score }) => score === own.score)) continue;
    given.push(own);
    overruled.push(...earlier);
  }
  changeClass(({ ownMarks: before }) => ({
    hasGivenMarks: true,
    ownMarks: [
      ...before.map((own): OwnMark => (overruled.includes(own) ? { ...own, isOverruled: true } : own)),
      ...given,
    ],
  }));
});

/** The teacher's marks and columns stay, since the file may be the same class's with one more student. */
export function setClassFile(sheetId: string, file: StoredFile, headers: readonly string[]): void {
  const replaced = sheets.value.find(({ id }) => id === sheetId)?.class;
  changeSheet(sheetId, ({ class: before, text, handedOut = text }) => {
    const isLaidOutAlike = before?.headers.join("\n") === headers.join("\n");
    const { columns, parts: partsThen } = isLaidOutAlike ? before : { columns: NONE_CHOSEN, parts: "" };
    const marks = { ownMarks: before?.ownMarks ?? [], hasGivenMarks: false };
    return { handedOut, class: { ...file, ...marks, headers, columns, parts: partsThen, isChecked: false } };
  });
  // While the browser refuses the new record, the one that it has needs the old file.
  if (replaced && !unkept.value.has(sheetId)) forgetFile(replaced.id);
}

export function removeClass(): void {
  const { id, name, ownMarks: own } = stored.value!;
  if (own.length > 0 && !confirm(`This forgets the marks that you gave in ${name}. Have you saved the results?`))
    return;
  changeSheet(openId.value, () => ({ class: undefined }));
  forgetFile(id);
}
