// Solves A x = 0 in whole numbers.

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [magnitude(a), magnitude(b)];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

/** A row of fractions, scaled to whole numbers. */
export function wholeRow(fractions: readonly (readonly [top: bigint, bottom: bigint])[]): bigint[] {
  const scale = fractions.reduce((multiple, [, bottom]) => (multiple * bottom) / commonDivisor(multiple, bottom), 1n);
  return fractions.map(([top, bottom]) => (top * scale) / bottom);
}

/**
 * One vector in lowest terms for each independent solution. Bareiss's elimination divides exactly by the pivot before, so
 * no entry outgrows a determinant of the matrix.
 */
export function nullSpace(matrix: readonly (readonly bigint[])[], width: number): bigint[][] {
  let rows = matrix.map((row) => [...row]);
  const pivotRows = new Map<number, number>();
  const used = new Set<number>();
  let lastPivot = 1n;
  for (let column = 0; column < width; column++) {
    const found = rows.findIndex((row, i) => !used.has(i) && row[column] !== 0n);
    if (found < 0) continue;
    const [pivotRow, divisor] = [rows[found]!, lastPivot];
    const pivot = pivotRow[column]!;
    rows = rows.map((row) =>
      row === pivotRow ? row : row.map((entry, j) => (entry * pivot - pivotRow[j]! * row[column]!) / divisor),
    );
    pivotRows.set(column, found);
    used.add(found);
    lastPivot = pivot;
  }
  const columns = Array.from({ length: width }, (_, column) => column);
  return columns
    .filter((free) => !pivotRows.has(free))
    .map((free) => {
      const solution = columns.map((column) => {
        const row = pivotRows.get(column);
        if (row !== undefined) return -rows[row]![free]!;
        return column === free ? lastPivot : 0n;
      });
      const divisor = solution.reduce(commonDivisor);
      return solution.map((entry) => entry / divisor);
    });
}
