// Students who wrote down the wrong variant: finding the one that their answers fit, and grading them on it.
import { quantitiesOf } from "../../language/evaluate/value.js";
import { SigFloatError, quote, resultOrError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { checkWhole } from "../../support/options.js";
import { variantOf } from "../draw/variant.js";
import type { Marker, Question } from "../kinds/kind.js";
import { type Part, type Sheet, partsOf } from "../sheet.js";
import { type Sitting, markCell } from "./mark-variant.js";
import type { Mark } from "./mark.js";
import { variantIn } from "./read/cells.js";
import type { Row } from "./read/read-rows.js";
import type { Table } from "./read/read-table.js";

/** The search stays short even where a wrong seed makes every row of a large class a suspect. */
const [MOST_VARIANTS, MOST_SUSPECTS] = [100, 100];
/** A student may have had the last of a usual class's variants, though no row names it. */
const USUAL_VARIANTS = 30;
/** A student with the wrong variant still makes mistakes, so this share of the answers may miss. */
const MOST_MISSED = 1 / 3;
/** Words vary with the row of a table, which seldom has fewer than three. */
const LUCK_OF_WORDS = 1 / 3;
/** More figures are no better evidence, since the variants are drawn from a few hundred values at most. */
const TELLING_FIGURES = 3;
/** A fit is reported when luck would bring it, in any of the variants tried, less often than this. */
const UNLIKELY = 0.1;

/** An answer that the student gave, with its mark on the variant that the row names. */
interface Answer {
  readonly part: Part;
  readonly mark: Mark;
}

/** How often an answer that is wrong for one variant is right for another by luck. */
function luckOf({ prompt }: Question, marker: Marker): number {
  if (prompt.form === "choices") return 1 / prompt.choices.length;
  const [key] = marker.specification ? quantitiesOf(marker.specification.key.outcome.value) : [];
  return key ? 2 / 10 ** Math.max(1, Math.min(key.measure.figures, TELLING_FIGURES)) : LUCK_OF_WORDS;
}

/** Gives the chance that a row's answers fit this variant so well by luck. It is 1 if they do not fit. */
function fitterOf(
  sheet: Sheet,
  seed: string,
  number: number,
  sitting: Sitting,
): (row: Row, answers: readonly Answer[]) => number {
  const variant = resultOrError(() => variantOf(sheet, seed, number));
  // A variant that has a mistake was never printed.
  if (variant instanceof SigFloatError) return () => 1;
  const questions = new Map(variant.problems.flatMap((each) => [...each.questions]));
  const markers = new Map<Part, Marker>();
  const quiet = { ...sitting, warn: () => {} };
  return (row, answers) => {
    let [chance, missed] = [1, 0];
    for (const { part, mark } of answers) {
      const question = questions.get(part)!;
      const marker = markers.get(part) ?? question.marker!(undefined);
      markers.set(part, marker);
      const [fits, fitsOwn] = [markCell(row, part, marker, new Map(), quiet).value === "ok", mark.value === "ok"];
      if (!fits && ++missed > answers.length * MOST_MISSED) return 1;
      if (fits && !fitsOwn) chance *= luckOf(question, marker);
      if (!fits && fitsOwn) chance /= luckOf(question, marker);
    }
    return chance;
  };
}

/** The variant that each row's answers fit far better than the one on which they were marked, where there is one. */
export function fittingVariants(
  marksByRow: ReadonlyMap<Row, readonly Mark[]>,
  sheet: Sheet,
  seed: string,
  sitting: Sitting,
): Map<Row, number> {
  const { table } = sitting;
  const varying = sheet.problems.filter(({ isRandom }) => isRandom || sheet.preamble.isRandom).flatMap(partsOf);
  const answersIn = (marks: readonly Mark[]): Answer[] =>
    varying.flatMap((part) => {
      const given = marks.find(({ id }) => id === part.id);
      const mark = given?.automatic ?? given;
      return mark && !part.task.isForTeacher && mark.value !== "unreadable" ? { part, mark } : [];
    });
  const suspects = [...(table.isTagged ? [] : marksByRow)]
    .map(([row, marks]) => ({ row, answers: answersIn(marks) }))
    .filter(({ answers }) => answers.some(({ mark }) => mark.value === "wrong" && !mark.slip))
    .slice(0, MOST_SUSPECTS);
  const highest = table.rows.reduce((most, row) => Math.max(most, variantIn(row, table) ?? 0), USUAL_VARIANTS);
  const count = suspects.length > 0 ? Math.min(highest, MOST_VARIANTS) : 0;
  const best = new Map<Row, { number: number; chance: number }>();
  for (let number = 1; number <= count; number++) {
    const chanceOf = fitterOf(sheet, seed, number, sitting);
    for (const { row, answers } of suspects) {
      const chance = number === variantIn(row, table) ? 1 : chanceOf(row, answers);
      if (chance < (best.get(row)?.chance ?? UNLIKELY / count)) best.set(row, { number, chance });
    }
  }
  return new Map([...best].map(([row, { number }]) => [row, number]));
}

/** The table as it would be if these rows, counted from 0, named these variants. */
export function withVariants(table: Table, chosen: Readonly<Record<number, number>>): Table {
  const entries = Object.entries(chosen);
  if (entries.length === 0) return table;
  if (table.isTagged)
    throw new SigFloatError("domain", "the tags of an exported quiz say which variant each answer is for");
  for (const [place, variant] of entries) {
    if (!table.rows[Number(place)]) throw new SigFloatError("domain", `the class has no student ${quote(place)}`);
    checkWhole("a student's variant", variant, 1, LIMITS.variants);
  }
  const rows = table.rows.map((row, place) => (place in chosen ? { ...row, variant: chosen[place]! } : row));
  return { ...table, rows };
}
