// The teacher's sheets, and which one is open. Opening another never replaces one.
import { computed, signal } from "@preact/signals";
import { withSeed } from "../editor/seed.js";
import { counted } from "../words.js";
import { forgetFile, retryRefusedFiles } from "./stored-files.js";
import { tell } from "./notices.js";
import { newId, onChangeInAnotherTab, preference, read, setKept, storedKeys, unkept, write } from "./storage.js";
import { type StoredSheet, isStoredSheet } from "./stored-sheet.js";

const KEY_PREFIX = "sheet.";
const USUAL_QUIZ_VERSIONS = 30;

function storedSheets(): StoredSheet[] {
  const stored = storedKeys().filter((key) => key.startsWith(KEY_PREFIX)).map(read); // prettier-ignore
  const readable = stored.filter(isStoredSheet);
  const text = `this copy of the app cannot read ${counted(stored.length - readable.length, "stored sheet")}, perhaps from a newer copy; nothing was deleted`;
  if (readable.length < stored.length) tell([{ level: "warning", text }]);
  return readable;
}

export const sheets = signal<readonly StoredSheet[]>(storedSheets());
export const openId = preference<string>("open", "");
export const openSheet = computed(() => sheets.value.find(({ id }) => id === openId.value));

function replace(id: string, sheet: StoredSheet | undefined): void {
  sheets.value = [...(sheet ? [sheet] : []), ...sheets.peek().filter((each) => each.id !== id)];
}

function keep(sheet: StoredSheet): void {
  replace(sheet.id, sheet);
  setKept(sheet.id, write(KEY_PREFIX + sheet.id, sheet));
}

/** Six digits, which are easy to copy. */
export function newSeed(): string {
  return String(100_000 + Math.floor(Math.random() * 900_000));
}

export function addSheet(start: Pick<StoredSheet, "text"> & Partial<StoredSheet>): string {
  const id = newId();
  const usual = { name: "", title: "", pictures: [], paperVersions: 1, quizVersions: USUAL_QUIZ_VERSIONS };
  keep({ format: 1, id, changed: Date.now(), spareSeed: newSeed(), ...usual, ...start });
  return (openId.value = id);
}

/** `change` gets the sheet as it is now, which matters after a wait. */
export function changeSheet(id: string, change: (sheet: StoredSheet) => Partial<StoredSheet>): void {
  const sheet = sheets.peek().find((each) => each.id === id);
  if (sheet) keep({ ...sheet, changed: Date.now(), ...change(sheet) });
}

export function keepSeed(id: string, seed: string): void {
  changeSheet(id, ({ text }) => ({ text: withSeed(text, seed) }));
}

export function deleteSheet({ id, pictures, class: answers }: StoredSheet): void {
  replace(id, undefined);
  write(KEY_PREFIX + id, undefined);
  setKept(id, true);
  for (const file of [...pictures, ...(answers ? [answers] : [])]) forgetFile(file.id);
  // There may be room for these now.
  for (const sheet of sheets.peek()) if (unkept.peek().has(sheet.id)) keep(sheet);
  retryRefusedFiles();
}

export function labelOf({ title, name }: StoredSheet): string {
  return title || name || "Untitled sheet";
}

// Otherwise a tab that was left open would write its old text over the newer one.
onChangeInAnotherTab((key) => {
  const [id, stored] = [key.slice(KEY_PREFIX.length), read(key)];
  if (key.startsWith(KEY_PREFIX) && !unkept.peek().has(id)) replace(id, isStoredSheet(stored) ? stored : undefined);
});
