/**
 * Worked solutions, answer keys from Markdown worksheets, and grading a class.
 *
 * @module sigfloat/worksheet
 */
export type { Typeset } from "../steps/lines.js";
export type { Step } from "../steps/board.js";
export { type WorkOutOptions, workOut } from "../steps/work-out.js";
export type { UsedConstant, WorkedSolution } from "../steps/worked-solution.js";
export { type ClassResult, type GradeClassOptions, type StudentResult, gradeClass } from "./class/grade-class.js";
export type { Mark } from "./class/mark.js";
export { resultsCsv } from "./class/results-csv.js";
export { type KeyFormat, type KeyOptions, renderKey, streamKey } from "./key.js";
export type { SheetOptions } from "./read-sheet.js";
export { type Remark, WorksheetError } from "./remarks.js";
export type { Weights } from "./settings.js";
