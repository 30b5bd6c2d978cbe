// Why a row of a class's file cannot be graded.
import { quote } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import { cellIn, variantIn } from "./cells.js";
import { repeatsQuestion, slotsIn } from "./headers.js";
import type { HeaderMatcher } from "./match-header.js";
import type { Row } from "./read-rows.js";
import type { Table } from "./read-table.js";

/** Where a row says what its student was asked, that must not be the question of another answer. */
function otherQuestionIn({ cells }: Row, { header, answers }: Table, matcher: HeaderMatcher): string | undefined {
  for (const [part, column] of answers) {
    const before = header.cells[column - 1] ?? "";
    const isRepeated = repeatsQuestion(before) && slotsIn([header.cells[column]!]) > 0;
    const other = isRepeated ? matcher.askedInstead(cells[column - 1] ?? "", part) : undefined;
    if (other)
      return `its ${quote(before)} is that of answer ${other.id}, but the response is taken for answer ${part.id}`;
  }
  return undefined;
}

export function faultIn(row: Row, table: Table, matcher: HeaderMatcher, needsVariant: boolean): string | undefined {
  if (table.isTagged) return row.fault;
  if (row.cells.slice(table.header.cells.length).some((cell) => cell !== ""))
    return `it has more cells than the header, so an answer may have a "${table.delimiter ?? ","}" in it that needs quotes`;
  if (!needsVariant || variantIn(row, table) !== undefined) return otherQuestionIn(row, table, matcher);
  const typed = cellIn(row, "variant", table);
  return `its variant is ${typed ? quote(typed) : "blank"}, and must be a number from 1 to ${LIMITS.variants}`;
}
