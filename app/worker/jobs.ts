import { vocabulary } from "../../src/worksheet/index.js";
import { comparePrinted } from "./comparing.js";
import { gradeFile, matchFile, review, saveResults, studentPage } from "./grading.js";
import { makePaper, makeQuiz } from "./making.js";
import { calculate, preview } from "./previews.js";
import { openSheet, packSheet } from "./sheet-files.js";

export const JOBS = {
  vocabulary,
  calculate,
  preview,
  openSheet,
  packSheet,
  makePaper,
  makeQuiz,
  comparePrinted,
  matchFile,
  gradeFile,
  review,
  studentPage,
  saveResults,
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
