import { changeSheet, freshSheet, keyOf } from "./sheets.js";
import { change, freshValueAt, refusedKeys, valueAt } from "./storage.js";
import type { StoredSheet } from "./stored-sheet.js";

/** A list that belongs to a sheet, and has a key of its own. */
export class SheetList<Item> {
  /** Format 1 had the list in the sheet's `field`, from which `inFormat1` reads it. */
  constructor(
    private readonly name: "classes" | "history",
    private readonly field: "class" | "handedOut",
    private readonly inFormat1: (sheet: StoredSheet) => Item[],
  ) {}

  private itemsIn(stored: unknown, sheet: StoredSheet): readonly Item[] {
    return Array.isArray(stored) ? (stored as Item[]) : this.inFormat1(sheet);
  }

  of(sheet: StoredSheet): readonly Item[] {
    return this.itemsIn(valueAt(keyOf(this.name, sheet.id)), sheet);
  }

  /** As it is stored at this moment. */
  fresh(sheetId: string): readonly Item[] {
    const sheet = freshSheet(sheetId);
    return sheet ? this.itemsIn(freshValueAt(keyOf(this.name, sheetId)), sheet) : [];
  }

  /** Gives whether the browser has kept the change. */
  change(sheetId: string, edit: (items: readonly Item[]) => readonly Item[]): boolean {
    const [key, sheet] = [keyOf(this.name, sheetId), freshSheet(sheetId)];
    if (!sheet) return false;
    change(key, (stored) => edit(this.itemsIn(stored, sheet)));
    const isKept = !refusedKeys.peek().includes(key);
    // An earlier release must not go on with the sheet, since it would not see this list.
    if (isKept && (sheet.format === 1 || sheet[this.field] !== undefined))
      changeSheet(sheetId, () => ({ [this.field]: undefined }));
    return isKept;
  }
}
