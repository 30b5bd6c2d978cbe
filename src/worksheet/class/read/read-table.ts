// A class's file as a table, in which it is known what each column is.
import { SigFloatError } from "../../../support/errors.js";
import { fileRemark } from "../../remarks.js";
import { withCanvasCommas } from "./cells.js";
import { type ColumnSearch, type Columns } from "./columns.js";
import { type Grid, findHeader } from "./find-header.js";
import { isClassicCanvas } from "./headers.js";
import { columnsOf, matchAnswers } from "./match-answers.js";
import { hasTags, taggedTable } from "./tagged.js";
import type { Workbook } from "./workbook.js";

export interface Table extends Columns, Grid {
  /** Whether it holds the responses to an exported quiz. */
  readonly isTagged?: true;
}

export function readTable(answers: string | Uint8Array | Workbook, search: ColumnSearch): Table {
  const { file, parts } = search;
  const grid = findHeader(answers, search);
  const willDo =
    grid && (!grid.isGuessed || hasTags(grid.header, grid.rows) || !matchAnswers(grid.header, search).doubt);
  if (willDo) {
    const table = { ...grid, ...(taggedTable(grid.header, grid.rows, search) ?? columnsOf(grid.header, search)) };
    return isClassicCanvas(grid.header.cells) ? { ...table, rows: table.rows.map(withCanvasCommas) } : table;
  }
  const example = ["student", "variant", ...parts.slice(0, 3).map(({ id }) => id)].join();
  const message = `found no header row with a "student" column and an answer's number or title, such as: ${example}; or say which is which, as in --columns student=A,${parts[0]!.id}=B`;
  throw new SigFloatError("syntax", fileRemark(file, message).text);
}
