// Marks the students who had one variant.
import { type Weights, pointsOf } from "../../grading/specification.js";
import type { Quantity } from "../../quantity/quantity.js";
import type { Entry } from "../../steps/entry.js";
import { quote } from "../../support/errors.js";
import type { Variant } from "../draw/variant.js";
import { keepOwnResult } from "../kinds/follow-through.js";
import type { Marked, Marker } from "../kinds/kind.js";
import type { Part } from "../sheet.js";
import { tagText } from "../tag.js";
import type { Mark } from "./mark.js";
import { type ResultColumns, markInRow, unmarkedJudgement } from "./mark-by-teacher.js";
import { type DecimalMark, answerIn, doubtfulMarkIn, isBareNumber } from "./read/cells.js";
import type { Row } from "./read/read-rows.js";
import type { Table } from "./read/read-table.js";

/** What holds for the whole class. */
export interface Sitting {
  /** Those that count. */
  readonly parts: readonly Part[];
  readonly table: Table;
  readonly resultColumns: ReadonlyMap<string, ResultColumns>;
  readonly weights: Weights | undefined;
  readonly decimalMark: DecimalMark;
  /** False where it was only told from the answers. */
  readonly isMarkStated: boolean;
  /** Whether a CSV file shows that it has been through a spreadsheet. */
  readonly isRewritten: boolean;
  readonly warn: (message: string, line?: number) => void;
}

/** A student may use another decimal mark than the class does, and should not lose the answer for it. */
export function markCell(row: Row, part: Part, marker: Marker, own: Map<Entry, Quantity>, sitting: Sitting): Marked {
  const column = sitting.table.answers.get(part)!;
  const [text, isNumberCell] = [answerIn(row, column), row.numbers?.has(column) ?? false];
  const isStoredNumber = isNumberCell || (sitting.isRewritten && isBareNumber(text));
  const markWith = (decimalMark: DecimalMark): Marked =>
    marker.mark({ text, decimalMark, isStoredNumber }, part.task.settings.followThrough ? own : undefined);
  const usual = markWith(isNumberCell ? "." : sitting.decimalMark);
  const typedMark = sitting.isMarkStated || isNumberCell ? undefined : doubtfulMarkIn(text);
  if (usual.value === "ok" || typedMark === undefined || typedMark === sitting.decimalMark) return usual;
  const other = markWith(typedMark);
  if (other.value !== "ok") return usual;
  const message = `the "${typedMark}" in ${quote(text)} could mark thousands, but was read as the decimal mark, which makes it right; set the decimal mark to decide`;
  sitting.warn(message, row.line);
  return other;
}

/** Gives a row's marks for some parts. What the slips would give is worked out once for all rows. */
export function markerOf(
  { problems, number }: Variant,
  sitting: Sitting,
): (row: Row, asked: readonly Part[]) => Mark[] {
  const { parts, table, weights, decimalMark } = sitting;
  const questions = new Map(problems.flatMap((each) => [...each.questions]));
  const markers = new Map(parts.map((part) => [part, questions.get(part)!.marker?.(weights)]));
  const mayFollow = parts.some(({ task }) => task.settings.followThrough);
  return (row, asked) => {
    const own = new Map<Entry, Quantity>();
    return asked.map((part) => {
      const marker = markers.get(part);
      const [answer, points] = [answerIn(row, table.answers.get(part) ?? -1), pointsOf(part.task.settings)];
      const found = marker ? markCell(row, part, marker, own, sitting) : unmarkedJudgement(points);
      if (mayFollow && marker) keepOwnResult(own, marker, { text: answer, decimalMark }, found);
      const tag = row.tags?.get(part.id);
      const automatic: Mark = {
        id: part.id,
        answer,
        ...found,
        points,
        ...(row.tags && { variant: tag?.variant ?? number }),
        ...(tag && { tag: tagText(tag) }),
      };
      return markInRow(row, part, automatic, sitting);
    });
  };
}
