// A deleted sheet keeps everything until the teacher deletes it for good.
import { classes } from "./classes.js";
import { revisions } from "./history.js";
import { tell } from "./notices.js";
import { changeSheet, freshSheet, keyOf, labelOf } from "./sheets.js";
import { change } from "./storage.js";
import { forgetFile, retryRefusedFiles } from "./stored-files.js";
import type { StoredSheet } from "./stored-sheet.js";

export function restoreSheet(sheet: StoredSheet): void {
  changeSheet(sheet.id, () => ({ deleted: undefined }));
  tell([], `“${labelOf(sheet)}” is among your sheets again.`);
}

export function deleteSheet(sheet: StoredSheet): void {
  const deleted = Date.now();
  changeSheet(sheet.id, () => ({ deleted }));
  tell([], `“${labelOf(sheet)}” is now among the deleted sheets.`, { label: "Undo", act: () => restoreSheet(sheet) });
}

export function deleteForGood(id: string): void {
  const sheet = freshSheet(id);
  // Another tab may have restored it.
  if (sheet?.deleted === undefined) return;
  const files = [...sheet.pictures, ...classes.fresh(id).map(({ file }) => file), ...revisions.fresh(id)];
  for (const what of ["sheet", "title", "classes", "history"] as const) change(keyOf(what, id), () => undefined);
  for (const file of files) forgetFile(file.id);
  retryRefusedFiles();
  tell([]);
}
