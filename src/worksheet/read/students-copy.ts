// The warnings that are due only where a sheet is handed out, and not where it is graded.
import { Mistakes, type Remark } from "../remarks.js";
import type { Sheet } from "../sheet.js";
import { warnOfLeaks } from "./leaks.js";
import { warnOfMissingGivens } from "./missing-givens.js";
import { warnOfRetypedValues } from "./retyped-values.js";

export function checkStudentsCopy(sheet: Sheet, onWarning: ((warning: Remark) => void) | undefined): void {
  if (!onWarning) return;
  const mistakes = new Mistakes(sheet.source, onWarning);
  warnOfLeaks(sheet, mistakes);
  warnOfMissingGivens(sheet, mistakes);
  warnOfRetypedValues(sheet, mistakes);
}
