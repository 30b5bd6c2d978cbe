import { SigFloatError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { checkChoice, checkOptions, checkWhole } from "../../support/options.js";
import { seededRandom } from "../draw/seeded-random.js";
import { variantsOf } from "../draw/variant.js";
import type { KeyOptions } from "../key.js";
import { type PictureSource, pictureSource } from "../print/pictures.js";
import { checkStudentsCopy } from "../read/students-copy.js";
import { type SheetOptions, pickSeed, readSheet, seedOf } from "../read/read-sheet.js";
import { Mistakes, type Remark, fileRemark } from "../remarks.js";
import { type Sheet, partsOf, titleOf } from "../sheet.js";
import { checksOf } from "../tag.js";
import { bankOf } from "./bank.js";
import { PictureFiles, portableWriter } from "./portable-html.js";
import { practicePage, publicPartOf, scormPackage } from "./practice/package.js";
import { warnOfSharedValues } from "./shared-values.js";
import { CANVAS } from "./systems/canvas.js";
import { MOODLE } from "./systems/moodle.js";
import { remarksOn } from "./systems/remarks.js";
import type { System } from "./systems/system.js";

export const TARGETS = ["canvas", "moodle", "practice", "scorm"] as const;
export const MARKINGS = ["system", "later"] as const;

/** Options of {@link exportQuiz}. `onWarning` is also told what the system will leave unmarked, and of a practice page that gives the test away. */
export interface ExportOptions extends SheetOptions, Pick<KeyOptions, "pictures" | "onProgress" | "onSeed"> {
  /** A QTI zip, Moodle XML, one HTML page that marks itself, or that page as a SCORM 1.2 zip. */
  readonly to: "canvas" | "moodle" | "practice" | "scorm";
  /** Up to 1,000. The default is 30, or 1 for a sheet with no random values. */
  readonly variants?: number;
  /** With `"later"`, Canvas and Moodle only collect the answers, for {@link gradeClass} to mark in full. */
  readonly marking?: "system" | "later";
}

/** One export, once its sheet is read. */
interface Run {
  readonly sheet: Sheet;
  readonly title: string;
  readonly seed: string;
  readonly count: number;
  readonly pictureOf: PictureSource;
  readonly tell: (remark: Pick<Remark, "level" | "message">) => void;
}

const USUAL_VARIANTS = 30;

/** A gradebook's column gets the same name, by which Canvas finds the quiz again. */
function stemOf(fileName: string): string {
  return fileName
    .split(/[\\/]/)
    .at(-1)!
    .replace(/\.\w*$/, "");
}

function identOf(seed: string, marking: string, text: string): string {
  return `q${Math.floor(seededRandom(`${seed}|${marking}|${text}`)() * 2 ** 48).toString(36)}`;
}

function forSystem(system: System, run: Run, options: ExportOptions): Uint8Array {
  const { sheet, title, seed, count, pictureOf, tell } = run;
  const { marking = "system" } = options;
  const pictures = new PictureFiles(system.pictureFolder);
  const writing = {
    writer: portableWriter(pictureOf, pictures),
    abilities: system.abilities,
    checks: marking === "later" ? checksOf(sheet, seed) : undefined,
  };
  warnOfSharedValues(sheet, new Mistakes(sheet.source, options.onWarning));
  const pools = bankOf(sheet.problems, variantsOf(sheet, seed, count, options), writing);
  const warn = (message: string): void => tell({ level: "warning", message });
  const bytes = system.write({
    title,
    ident: identOf(seed, marking, sheet.source.text),
    pools,
    pictures,
    warn,
  });
  remarksOn(pools, system.name, marking === "later").forEach(tell);
  return bytes;
}

/** A shorter seed is part of many others by chance. */
const SHORTEST_TELLING_SEED = 4;

function warnOfOwnSeed({ sheet, seed, tell }: Run): void {
  const own = sheet.isRandom ? sheet.settings.seed : undefined;
  if (own === undefined) return;
  const warn = (message: string): void => tell({ level: "warning", message });
  if (seed === own)
    warn(
      "this page uses the sheet's own seed, so it shows the test's own versions with their solutions; to draw other numbers, give another seed with --seed",
    );
  else if (own.length >= SHORTEST_TELLING_SEED && seed.includes(own))
    warn(
      "students can read this page's seed, and the sheet's own seed is part of it, so they could draw the test's versions; give an unrelated seed with --seed",
    );
}

function forPractice(run: Run, options: ExportOptions): Uint8Array {
  const { sheet, title, seed, count, pictureOf, tell } = run;
  // Each is drawn now, so that no student meets a mistake of the sheet's.
  for (const variant of variantsOf(sheet, seed, count, options)) void variant;
  warnOfOwnSeed(run);
  const written = sheet.problems.flatMap(partsOf).flatMap(({ id, task }) => (task.isForTeacher ? id : []));
  if (written.length > 0)
    tell({
      level: "info",
      message: `students compare ${written.join(", ")} with the model answer themselves, for no points`,
    });
  const page = practicePage({ sheet, title, seed, count, pictureOf, reportsScore: options.to === "scorm" });
  if (options.to !== "scorm") return page;
  // An ident that depended on the sheet's own seed would let a student test guesses of it.
  return scormPackage(page, title, identOf(seed, "scorm", JSON.stringify(publicPartOf(sheet))));
}

/**
 * Turns a worksheet into a quiz for a course's own system, or into a practice page. The same sheet and seed give the same bytes.
 *
 * @throws {@link WorksheetError} with all of the sheet's mistakes.
 */
export function exportQuiz(worksheet: string | Uint8Array, options: ExportOptions): Uint8Array {
  checkOptions(options);
  const { to, marking, onWarning } = options;
  checkChoice("to", to ?? "", TARGETS);
  checkChoice("marking", marking, MARKINGS);
  const system = to === "canvas" || to === "moodle" ? { canvas: CANVAS, moodle: MOODLE }[to] : undefined;
  if (!system && marking === "later")
    throw new SigFloatError(
      "domain",
      "a practice page marks at once; only Canvas and Moodle can collect answers for later",
    );
  const sheet = readSheet(worksheet, options);
  const count = checkWhole(
    "the number of variants",
    options.variants ?? (sheet.isRandom ? USUAL_VARIANTS : 1),
    1,
    LIMITS.exportedVariants,
  );
  const parts = sheet.problems.flatMap(partsOf).length;
  if (parts === 0)
    throw new SigFloatError("domain", `${sheet.source.name} asks nothing, so there is no quiz to export`);
  if (parts * count > LIMITS.exportedQuestions)
    throw new SigFloatError(
      "limit",
      `${parts} parts in ${count} variants are more than ${LIMITS.exportedQuestions} questions; export fewer variants`,
    );
  checkStudentsCopy(sheet, onWarning);
  const givenSeed = seedOf(sheet, options);
  const run: Run = {
    sheet,
    title: titleOf(sheet) || stemOf(options.fileName ?? "") || "Worksheet",
    seed: sheet.isRandom ? (givenSeed ?? pickSeed()) : "0",
    count,
    pictureOf: pictureSource(sheet.source, options, true),
    tell: ({ level, message }) => onWarning?.({ ...fileRemark(sheet.source.name, message), level }),
  };
  const bytes = system ? forSystem(system, run, options) : forPractice(run, options);
  if (sheet.isRandom && givenSeed === undefined) options.onSeed?.(run.seed);
  return bytes;
}
