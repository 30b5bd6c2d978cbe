// Gauss-Jordan elimination on bare decimals.
import { Dec, type Decimal, addFirmly } from "./decimal.js";

type Row = readonly Decimal[];

export interface Reduced {
  /** For each unknown, the row in which it has a 1 and no other row has anything. Undefined if it is free. */
  readonly pivots: readonly (Row | undefined)[];
  /** The rows in which every unknown has cancelled. */
  readonly leftOver: readonly Row[];
}

/** The first `unknowns` columns are eliminated, and the rest are carried along. */
export function eliminate(given: readonly Row[], unknowns: number): Reduced {
  let rows = given;
  const open = new Set(rows.keys());
  const pivotRows: (number | undefined)[] = [];
  for (let column = 0; column < unknowns; column++) {
    // Rows are in different units, so an entry is large only beside the rest of its own row.
    const weightOf = (i: number): Decimal =>
      rows[i]![column]!.abs().div(Dec.max(...rows[i]!.slice(0, unknowns).map((each) => each.abs())));
    const usable = [...open].filter((i) => !rows[i]![column]!.isZero());
    const [best] = usable.sort((a, b) => weightOf(b).comparedTo(weightOf(a)));
    pivotRows.push(best);
    if (best === undefined) continue;
    open.delete(best);
    const pivot = rows[best]!.map((each) => each.div(rows[best]![column]!));
    rows = rows.map((row, i) =>
      i === best ? pivot : row.map((each, j) => addFirmly(each, pivot[j]!.times(row[column]!).neg())),
    );
  }
  return {
    pivots: pivotRows.map((i) => (i === undefined ? undefined : rows[i])),
    leftOver: [...open].map((i) => rows[i]!),
  };
}
