// The open class: its columns, its marks, and those that the teacher gave.
import { computed, effect } from "@preact/signals";
import type { ChosenColumns } from "../../src/worksheet/index.js";
import {
  type GivenMark,
  type OwnMark,
  type Placed,
  ownMarkOf,
  placeOwnMarks,
  withMarksInFile,
} from "../marks/own-marks.js";
import type { OwnVersion } from "../marks/own-versions.js";
import { Follower } from "../work/follower.js";
import type { ClassInput, GradedClass, Marking } from "../worker/grading.js";
import { changeClass, openClass } from "./classes.js";
import { screen } from "./place.js";
import { goodPreview, openStem, openText, sheetInput } from "./preview.js";
import { keyOf, openId } from "./sheets.js";
import { steady } from "./steady.js";
import { isFromAnotherTab } from "./storage.js";
import { fileWithId } from "./stored-files.js";
import type { StoredClass } from "./stored-sheet.js";

const parts = computed(
  () =>
    goodPreview.value && JSON.stringify(goodPreview.value.description.parts.map(({ id, title }) => ({ id, title }))),
);
const file = steady(() => ({ ...openClass.value?.file }));
const ownVersions = steady(() => openClass.value?.ownVersions ?? []);

/** Null if the browser no longer has it. */
export const classFile = computed(() => (file.value.id === undefined ? undefined : fileWithId(file.value.id)));

// Once a problem is added or moved, a column that was chosen for 2a may be that of another question.
const stillHolds = computed(() => openClass.value !== undefined && openClass.value.parts === parts.value);
export const chosenColumns = steady((): ChosenColumns => (stillHolds.value ? openClass.value!.columns : {}));
export const isChecked = computed(() => stillHolds.value && openClass.value!.isChecked);

const classInput = computed((): ClassInput | undefined => {
  if (!classFile.value || parts.value === undefined) return undefined;
  return {
    text: openText.value!,
    sheetName: openStem.value!,
    answersName: file.value.name!,
    answers: classFile.value,
    columns: chosenColumns.value,
  };
});

const gradingOrder = computed(
  () => classInput.value && { ...classInput.value, fileId: file.value.id!, ownVersions: ownVersions.value },
);

const isShown = computed(() => screen.value === "grade");

export const matching = new Follower(
  "matchFile",
  computed(() => (isShown.value && !isChecked.value ? classInput.value : undefined)),
);

export const grading = new Follower(
  "gradeFile",
  computed(() => (isShown.value && isChecked.value ? gradingOrder.value : undefined)),
);

const graded = computed(() => grading.current.value?.value);

/** With those of its file, unless it has them, or another tab has given it a newer file. */
function withGivenMarks(stored: StoredClass, shown: GradedClass): StoredClass {
  if (stored.hasGivenMarks || stored.file.id !== shown.fileId) return stored;
  return { ...stored, hasGivenMarks: true, ownMarks: withMarksInFile(stored.ownMarks, shown.inFile, shown) };
}

const ownMarks = steady(() => (graded.value ? withGivenMarks(openClass.value!, graded.value).ownMarks : []));

export const placedMarks = computed(() => (graded.value ? placeOwnMarks(ownMarks.value, graded.value) : []));
export const placedVersions = computed(() => graded.value?.versions ?? []);

export const setAsideMarks = computed(() => placedMarks.value.filter(({ reason }) => reason));
export const setAsideVersions = computed(() =>
  placedVersions.value.flatMap(({ own, standing }) => (standing === "set aside" ? own : [])),
);
export const setAsideCount = computed(() => setAsideMarks.value.length + setAsideVersions.value.length);

export const marking = computed((): Marking | undefined => {
  const changes = placedMarks.value.flatMap(({ reason, student, own: { id, score, feedback, review } }) =>
    reason ? [] : { student: student!, id, score, feedback, review },
  );
  return graded.value && sheetInput.value && { sheet: sheetInput.value, graded: graded.value.result, changes };
});

export const reviewing = new Follower("review", marking);

function changeOpenClass(edit: (before: StoredClass) => Partial<StoredClass>): void {
  changeClass(openId.value, openClass.value!.id, edit);
}

export function setColumns(columns: ChosenColumns, isNowChecked: boolean): void {
  const [shownFile, shownParts] = [file.value.id, parts.value ?? ""];
  changeOpenClass((before) =>
    before.file.id === shownFile ? { columns, parts: shownParts, isChecked: isNowChecked } : {},
  );
}

function without<Item>(all: readonly Item[], taken: readonly Item[]): Item[] {
  const jsons = new Set(taken.map((each) => JSON.stringify(each)));
  return all.filter((each) => !jsons.has(JSON.stringify(each)));
}

/** An answer whose mark is only taken away gets the app's own again. */
export function replaceOwnMarks(taken: readonly OwnMark[], given: readonly OwnMark[]): void {
  const shown = graded.value;
  if (!shown) return;
  changeOpenClass((stored) => {
    const before = withGivenMarks(stored, shown);
    return { ...before, ownMarks: [...without(before.ownMarks, taken), ...given] };
  });
}

export function ownMarksAt(student: number | undefined, id: string): Placed[] {
  return placedMarks.value.filter((placed) => placed.student === student && placed.own.id === id);
}

export function giveMark(given: GivenMark): void {
  const own = graded.value && ownMarkOf(graded.value, given);
  const earlier = ownMarksAt(given.student, given.id).map((placed) => placed.own);
  if (own) replaceOwnMarks(earlier, [own]);
}

export function replaceOwnVersions(taken: readonly OwnVersion[], given: readonly OwnVersion[]): void {
  const shown = graded.value;
  if (!shown) return;
  // The marks of the file were given on the version that it names.
  changeOpenClass((stored) => ({
    ...withGivenMarks(stored, shown),
    ownVersions: [...without(stored.ownVersions, taken), ...given],
  }));
}

export function giveVersion(student: number, version: number): void {
  if (!graded.value) return;
  const [row, named] = [graded.value.rows[student]!, graded.value.namedVersions[student]!];
  const earlier = placedVersions.value.flatMap((placed) => (placed.student === student ? placed.own : []));
  replaceOwnVersions(earlier, named === String(version) ? [] : [{ row, named, version }]);
}

effect(() => {
  const hasMarksToTake = graded.value?.inFile[0] !== undefined && !openClass.value!.hasGivenMarks;
  if (hasMarksToTake && !isFromAnotherTab(keyOf("classes", openId.value))) replaceOwnMarks([], []);
});
