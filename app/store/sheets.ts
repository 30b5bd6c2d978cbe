// The teacher's sheets, and which one is open. Opening another never replaces one.
import { computed } from "@preact/signals";
import { counted } from "../words.js";
import { tell } from "./notices.js";
import { preference } from "./preferences.js";
import { askToPersist, change, freshValueAt, isFromAnotherTab, keys, newId, valueAt } from "./storage.js";
import { type StoredSheet, isStoredSheet } from "./stored-sheet.js";

const USUAL_QUIZ_VERSIONS = 30;

export function keyOf(what: "sheet" | "title" | "classes" | "history", sheetId: string): string {
  return `${what}.${sheetId}`;
}

const stored = computed(() => keys.value.filter((key) => key.startsWith(keyOf("sheet", ""))).map(valueAt));
const readable = computed(() => stored.value.filter(isStoredSheet));

export const sheets = computed(() => readable.value.filter(({ deleted }) => deleted === undefined));
export const deletedSheets = computed(() => readable.value.filter(({ deleted }) => deleted !== undefined));
export const openId = preference<string>("open", "");
export const openSheet = computed(() => sheets.value.find(({ id }) => id === openId.value));

const unreadable = stored.value.length - readable.value.length;
if (unreadable > 0) {
  const text = `this copy of the app cannot read ${counted(unreadable, "stored sheet")}, perhaps from a newer copy; nothing was deleted`;
  tell([{ level: "warning", text }]);
}

/** As it is stored at this moment, whatever this tab last saw. */
export function freshSheet(id: string): StoredSheet | undefined {
  const sheet = freshValueAt(keyOf("sheet", id));
  return isStoredSheet(sheet) ? sheet : undefined;
}

/** Six digits, which are easy to copy. */
export function newSeed(): string {
  return String(100_000 + Math.floor(Math.random() * 900_000));
}

export function addSheet(start: Pick<StoredSheet, "text"> & Partial<StoredSheet>): string {
  const id = newId();
  const usual = { name: "", pictures: [], paperVersions: 1, quizVersions: USUAL_QUIZ_VERSIONS };
  const sheet: StoredSheet = { format: 2, id, changed: Date.now(), spareSeed: newSeed(), ...usual, ...start };
  change(keyOf("sheet", id), () => sheet);
  askToPersist();
  return (openId.value = id);
}

/** `edit` gets the sheet as it is stored at this moment. The text is changed with `changeText`, which keeps its history. */
export function changeSheet(id: string, edit: (sheet: StoredSheet) => Partial<StoredSheet>): void {
  change(keyOf("sheet", id), (sheet) => (isStoredSheet(sheet) ? { ...sheet, ...edit(sheet), format: 2 } : sheet));
}

/** As it was when the text last had no mistakes. */
function titleOf({ id, title = "" }: StoredSheet): string {
  const kept = valueAt(keyOf("title", id));
  return typeof kept === "string" ? kept : title;
}

export function keepTitle(id: string, title: string): void {
  const sheet = freshSheet(id);
  if (sheet && title !== titleOf(sheet) && !isFromAnotherTab(keyOf("sheet", id)))
    change(keyOf("title", id), () => title);
}

export function labelOf(sheet: StoredSheet): string {
  return titleOf(sheet) || sheet.name || "Untitled sheet";
}
