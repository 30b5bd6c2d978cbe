// Marks the students who had one variant.
import { type Specification, type Weights, originOf } from "../../grading/specification.js";
import { ownResult } from "../../grading/verdict-on.js";
import type { Quantity } from "../../quantity/quantity.js";
import type { Entry } from "../../steps/entry.js";
import { quote } from "../../support/errors.js";
import type { Variant } from "../draw/draw.js";
import type { Part, Sheet } from "../sheet.js";
import { type Mark, mark, specificationOf } from "./mark.js";
import { type DecimalMark, answerIn, doubtfulMarkIn, isBareNumber } from "./read/cells.js";
import type { Row } from "./read/read-rows.js";
import type { Table } from "./read/read-table.js";

/** What holds for the whole class. */
export interface Sitting {
  readonly sheet: Sheet;
  readonly table: Table;
  readonly weights: Weights | undefined;
  readonly decimalMark: DecimalMark;
  /** False where it was only told from the answers. */
  readonly isMarkStated: boolean;
  /** Whether a CSV file shows that it has been through a spreadsheet. */
  readonly isRewritten: boolean;
  readonly warn: (message: string, line?: number) => void;
}

/** A student may use another decimal mark than the class does, and should not lose the answer for it. */
function markCell(
  row: Row,
  part: Part,
  specification: Specification,
  own: Map<Entry, Quantity>,
  sitting: Sitting,
): Mark {
  const column = sitting.table.answers.get(part)!;
  const [text, isNumberCell] = [answerIn(row, column), row.numbers?.has(column) ?? false];
  const isStoredNumber = isNumberCell || (sitting.isRewritten && isBareNumber(text));
  const markWith = (decimalMark: DecimalMark): Mark =>
    mark({ text, decimalMark, isStoredNumber }, part, specification, part.settings.followThrough ? own : undefined);
  const usual = markWith(isNumberCell ? "." : sitting.decimalMark);
  const typedMark = sitting.isMarkStated || isNumberCell ? undefined : doubtfulMarkIn(text);
  if (usual.value === "ok" || typedMark === undefined || typedMark === sitting.decimalMark) return usual;
  const other = markWith(typedMark);
  if (other.value !== "ok") return usual;
  const message = `the "${typedMark}" in ${quote(text)} could mark thousands, but was read as the decimal mark, which makes it right; set the decimal mark to decide`;
  sitting.warn(message, row.line);
  return other;
}

/** Gives the marks of a row. What the slips would give is worked out once for all rows. */
export function markerOf({ problems }: Variant, sitting: Sitting): (row: Row) => Mark[] {
  const { sheet, table, weights, decimalMark } = sitting;
  const specified = problems.flatMap(({ problem, entries }) =>
    problem.parts
      .filter((part) => table.answers.has(part))
      .map((part) => ({ part, specification: specificationOf(part, entries.get(part.answer!)!, sheet, weights) })),
  );
  const mayFollow = specified.some(({ part }) => part.settings.followThrough);
  return (row) => {
    const own = new Map<Entry, Quantity>();
    return specified.map(({ part, specification }) => {
      const found = markCell(row, part, specification, own, sitting);
      const departs = mayFollow && (found.value !== "ok" || found.followsThrough);
      const theirs = departs ? ownResult(found.answer, specification, decimalMark) : undefined;
      if (theirs) own.set(originOf(specification.key), theirs);
      return found;
    });
  };
}
