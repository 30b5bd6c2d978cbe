/**
 * Worked solutions, answer keys from Markdown worksheets, and grading a class.
 *
 * @module sigfloat/worksheet
 */
export { type GradeCalculationOptions, gradeCalculation } from "../grading/grade-calculation.js";
export type { Weights } from "../grading/specification.js";
export type { Typeset } from "../steps/lines.js";
export type { Step } from "../steps/board.js";
export { type WorkOutOptions, workOut } from "../steps/work-out.js";
export type { UsedConstant, WorkedSolution } from "../steps/worked-solution.js";
export { type MarkChange, changeMarks } from "./class/change-marks.js";
export { type ClassResult, type GradeClassOptions, type StudentResult, gradeClass } from "./class/grade-class.js";
export type { Mark } from "./class/mark.js";
export { type ColumnMatching, matchColumns } from "./class/match-columns.js";
export type { Identity } from "./class/read/cells.js";
export type { ChosenColumns } from "./class/read/columns.js";
export { type Workbook, readWorkbook } from "./class/read/workbook.js";
export { type GradebookOptions, gradebookCsv } from "./class/write/gradebook.js";
export { type ReportOptions, resultsHtml, streamResultsHtml } from "./class/write/report/report.js";
export { resultsCsv } from "./class/write/results-csv.js";
export { resultsXlsx } from "./class/write/results-xlsx.js";
export { type ChangedPart, type CompareOptions, type SheetChanges, compareSheets } from "./compare/compare-sheets.js";
export { type SheetDescription, describeSheet } from "./describe.js";
export { type ExportOptions, exportQuiz } from "./export/export-quiz.js";
export { type KeyFormat, type KeyOptions, renderKey, streamKey } from "./key.js";
export type { PictureOptions } from "./print/pictures.js";
export { type SheetOptions, decodeSheet } from "./read/read-sheet.js";
export { type Remark, WorksheetError } from "./remarks.js";
export { type RenderedCalculation, renderCalculation } from "./print/html/calculation.js";
export { vocabulary } from "./vocabulary.js";
export type { Word } from "../language/vocabulary.js";
