// The text that the language reads for a block, and the way back from a place in it to the file.
import { plainName } from "../../language/read/names.js";
import { foldLookAlikes } from "../../support/characters.js";
import { type Span, shift } from "../../support/errors.js";
import { type Excerpt, blanked, spanOf } from "./excerpt.js";
import { type Column, type Picked, cellOf } from "./pick.js";

export interface Code {
  readonly text: string;
  readonly inFile: (span: Span) => Span;
}

/** A `{{name}}` in a block that stands for a cell. */
interface Slot extends Span {
  readonly column: Column;
}

export interface Template {
  readonly columns: readonly Column[];
  readonly codeFor: (picked: Picked) => Code;
}

/** A quantity goes in by its name, so that `{{r}}^2` squares all of it. */
function textFor(column: Column, picked: Picked): string {
  return column.isNumeric ? `(${column.name})` : foldLookAlikes(cellOf(column, picked).typed.text);
}

function filled(typed: string, offset: number, slots: readonly Slot[], picked: Picked): Code {
  let [text, done] = ["", 0];
  const placed = slots.map((slot) => {
    const start = (text += typed.slice(done, slot.start)).length;
    text += textFor(slot.column, picked);
    done = slot.end;
    return { slot, start, end: text.length };
  });
  const positionOf = (at: number, edge: keyof Span): number => {
    const latest = placed.findLast(({ start }) => start < at);
    return offset + (!latest ? at : at < latest.end ? latest.slot[edge] : at - latest.end + latest.slot.end);
  };
  const inFile = (span: Span): Span => {
    const within = placed.find(
      ({ start, end, slot }) => start <= span.start && span.end <= end && !slot.column.isNumeric,
    );
    if (within) return spanOf(cellOf(within.slot.column, picked).typed);
    return { start: positionOf(span.start, "start"), end: positionOf(span.end, "end") };
  };
  return { text: text + typed.slice(done), inFile };
}

export function blockTemplate({ text, offset }: Excerpt, columns: ReadonlyMap<string, Column>): Template {
  const typed = foldLookAlikes(text).replace(/^ *>/gm, blanked);
  const slots = [...typed.matchAll(/#.*|\{\{([^{}\n]*)\}\}/g)].flatMap(({ 0: whole, 1: name = "", index }) => {
    const column = columns.get(plainName(name.trim()));
    return column ? { column, start: index, end: index + whole.length } : [];
  });
  const codeFor = (picked: Picked): Code =>
    slots.length > 0 ? filled(typed, offset, slots, picked) : { text: typed, inFile: (span) => shift(span, offset) };
  return { columns: slots.map(({ column }) => column), codeFor };
}

/** The statement that gives a column of quantities its value. */
export function columnTemplate(column: Column): Template {
  const codeFor = (picked: Picked): Code => {
    const { typed } = cellOf(column, picked);
    return { text: foldLookAlikes(`${column.name} = ${typed.text}`), inFile: () => spanOf(typed) };
  };
  return { columns: [column], codeFor };
}
