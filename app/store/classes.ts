// The classes that took a sheet. Each has its own file, columns and marks.
import { computed } from "@preact/signals";
import { firstFree } from "../words.js";
import { preference } from "./preferences.js";
import { notePrinting, wasHandedOut } from "./printings.js";
import { SheetList } from "./sheet-list.js";
import { freshSheet, openSheet } from "./sheets.js";
import { askToPersist } from "./storage.js";
import { forgetFile } from "./stored-files.js";
import { type StoredClass, type StoredFile, classesInFormat1, mostVersionsOf } from "./stored-sheet.js";

export const classes = new SheetList<StoredClass>("classes", "class", classesInFormat1);

export const openClassId = preference<string>("class", "");
export const classesOfOpenSheet = computed(() => (openSheet.value ? classes.of(openSheet.value) : []));
export const openClass = computed(
  () => classesOfOpenSheet.value.find(({ id }) => id === openClassId.value) ?? classesOfOpenSheet.value[0],
);

export function changeClass(sheetId: string, id: string, edit: (before: StoredClass) => Partial<StoredClass>): boolean {
  askToPersist();
  return classes.change(sheetId, (all) => all.map((each) => (each.id === id ? { ...each, ...edit(each) } : each)));
}

/** A class is called by its file's name, so no two may have the same. A file that is laid out like another takes its columns. */
function fileFields(
  file: StoredFile,
  headers: readonly string[],
  others: readonly StoredClass[],
  own?: StoredClass,
): Omit<StoredClass, "id" | "ownMarks" | "ownVersions"> {
  const numbered = (n: number): string => file.name.replace(/(\.\w+)?$/, ` (${n})$1`);
  const name = firstFree(file.name, numbered, (wanted) => others.some((each) => each.file.name === wanted));
  const alike = [own, ...others].find((each) => each?.headers.join("\n") === headers.join("\n"));
  const { columns = {}, parts = "" } = alike ?? {};
  return { file: { ...file, name }, headers, columns, parts, isChecked: false, hasGivenMarks: false };
}

export function addClass(sheetId: string, file: StoredFile, headers: readonly string[]): void {
  const sheet = freshSheet(sheetId);
  if (!sheet) return;
  const { id } = file;
  classes.change(sheetId, (all) => [...all, { id, ...fileFields(file, headers, all), ownMarks: [], ownVersions: [] }]);
  openClassId.value = id;
  if (!wasHandedOut(sheetId)) notePrinting(sheetId, sheet.text, "class", mostVersionsOf(sheet));
}

/** The teacher's marks stay with the class. */
export function replaceClassFile(sheetId: string, id: string, file: StoredFile, headers: readonly string[]): void {
  const all = classes.fresh(sheetId);
  const replaced = all.find((each) => each.id === id);
  if (!replaced) return addClass(sheetId, file, headers);
  const others = all.filter((each) => each !== replaced);
  const isKept = changeClass(sheetId, id, (before) => fileFields(file, headers, others, before));
  openClassId.value = id;
  // While the browser refuses the new list, the one that it has needs the old file.
  if (isKept) forgetFile(replaced.file.id);
}

export function removeClass(sheetId: string, id: string): void {
  const removed = classes.fresh(sheetId).find((each) => each.id === id);
  if (removed && classes.change(sheetId, (all) => all.filter((each) => each.id !== id))) forgetFile(removed.file.id);
}
