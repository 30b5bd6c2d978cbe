import { SigFloatError } from "../../support/errors.js";
import { variantOf } from "../draw/variant.js";
import { readSheet, seedOf } from "../read/read-sheet.js";
import { partsOf } from "../sheet.js";
import type { GradeClassOptions } from "./grade-class.js";
import { CHOOSABLE, type ColumnSearch, doubtOfStudent, knownColumns, lettersOf } from "./read/columns.js";
import { findHeader } from "./read/find-header.js";
import { matchAnswers } from "./read/match-answers.js";
import { HeaderMatcher } from "./read/match-header.js";
import { hasTags } from "./read/tagged.js";
import type { Workbook } from "./read/workbook.js";

/** What {@link matchColumns} returns. */
export interface ColumnMatching {
  /** Each column of the file, with the first cell below its header that is not blank. */
  readonly columns: readonly { readonly letter: string; readonly header: string; readonly example: string }[];
  /** The place in `columns` of each that is known, in the form of the `columns` option. */
  readonly matched: Readonly<Record<string, number>>;
  /** Whether it holds the responses to an exported quiz. Their tags say which answer each is, so none is in `matched`. */
  readonly isTagged: boolean;
  /** What the teacher must settle with the `columns` option before the class can be graded. */
  readonly doubt?: string;
}

/** Shows which column {@link gradeClass} would take for what, also where it would refuse. It needs no seed, and gives no warnings. */
export function matchColumns(
  worksheet: string | Uint8Array,
  answers: string | Uint8Array | Workbook,
  options: Pick<GradeClassOptions, "fileName" | "answersName" | "seed" | "columns"> = {},
): ColumnMatching {
  const { fileName, answersName: file = "answers", columns: chosen = {} } = options;
  const sheet = readSheet(worksheet, { fileName });
  const parts = sheet.problems.flatMap(partsOf);
  const matcher = new HeaderMatcher(sheet, variantOf(sheet, seedOf(sheet, options) ?? "0", 1));
  const search: ColumnSearch = { parts, matcher, chosen, checks: new Map(), file, warn: () => {} };
  const grid = findHeader(answers, search);
  if (!grid) throw new SigFloatError("syntax", `${file} has no table; it needs a header, and a row for each student`);
  const { header, rows } = grid;
  const isTagged = hasTags(header, rows);
  const matching = isTagged ? undefined : matchAnswers(header, search);
  const { roles } = matching ?? knownColumns(header, search);
  const doubt = (matching?.doubt ?? doubtOfStudent(roles))?.cause;
  const known = [
    ...[...roles].filter(([role]) => CHOOSABLE.includes(role)),
    ...[...(matching?.answers ?? [])].map(([{ id }, column]) => [id, column] as const),
  ];
  return {
    columns: header.cells.map((text, column) => ({
      letter: lettersOf(column),
      header: text,
      example: rows.find(({ cells }) => cells[column])?.cells[column] ?? "",
    })),
    matched: Object.fromEntries(known),
    isTagged,
    ...(doubt !== undefined && { doubt }),
  };
}
