import type { ClassResult } from "../grade-class.js";
import { type Cell, resultRows } from "./results-table.js";

const LONGEST_CELL = 32_767;
const [NARROWEST, WIDEST] = [8, 45];

function widthOf(rows: readonly Cell[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column]).length + 2), NARROWEST);
  return Math.min(longest, WIDEST);
}

/** A class's results as the bytes of an `.xlsx` file. Scores are numbers, and all that students wrote stays text. */
export async function resultsXlsx(result: ClassResult): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const rows = resultRows(result);
  const data = rows.map((row, i) =>
    row.map((value) =>
      typeof value === "number"
        ? { type: Number, value }
        : {
            type: String,
            value: value.slice(0, LONGEST_CELL),
            format: "@",
            ...(i === 0 && { fontWeight: "bold" as const }),
          },
    ),
  );
  const columns = rows[0]!.map((_, column) => ({ width: widthOf(rows, column) }));
  const file = writeXlsxFile(data, { sheet: "Results", columns, stickyRowsCount: 1, stickyColumnsCount: 1 });
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}
