// The statements of one problem, read in order, and read again when other rows of its tables are drawn.
import type { Reaction } from "../../chemistry/reaction/reaction.js";
import { namesReadBy } from "../../language/dependencies.js";
import { parseFrom } from "../../language/parse.js";
import { drawsAtRandom } from "../../steps/entry.js";
import type { Span } from "../../support/errors.js";
import type { Settings } from "../settings.js";
import { type Line, type Problem, linesOf, namesAssignedBy } from "../sheet.js";
import { type Code, type Template, blockTemplate, columnTemplate } from "./code.js";
import type { DrawKeys } from "./draw-keys.js";
import type { Excerpt } from "./excerpt.js";
import type { Column, PickTable, Picked } from "./pick.js";

/** What the statements so far have left for the reading of the next. */
interface Reading {
  readonly defined: Set<string>;
  reaction: Reaction | undefined;
}

interface Stretch {
  readonly template: Template;
  readonly settings: Settings;
  readonly lines: readonly Line[];
}

function latestReaction(lines: readonly Line[]): Reaction | undefined {
  return lines.map(({ statement }) => statement).findLast((statement) => statement.kind === "reaction")?.reaction;
}

function linesOfCode({ text, inFile }: Code, settings: Settings, reading: Reading): Line[] {
  const { defined, reaction } = reading;
  const lines = parseFrom(text, 0, { isDefined: (name) => defined.has(name), reaction }, settings).map(
    (statement): Line => {
      const reads = statement.kind === "broken" ? [] : namesReadBy(statement);
      return { statement, inFile, settings, reads, drawKey: undefined };
    },
  );
  for (const name of lines.flatMap(namesAssignedBy)) defined.add(name);
  reading.reaction = latestReaction(lines) ?? reaction;
  return lines;
}

/** A statement that only names a variable, as if a block ended in it. */
export function namingLine(name: string, span: Span, settings: Settings): Line {
  return linesOfCode({ text: name, inFile: () => span }, settings, {
    defined: new Set([name]),
    reaction: undefined,
  })[0]!;
}

export class Script {
  /** Those of the shared tables too, by name. */
  readonly columns: ReadonlyMap<string, Column>;
  /** The line of each column of quantities in the problem's own tables. */
  readonly pickedLines: Line[] = [];
  private readonly stretches: Stretch[] = [];
  private readonly atStart: Reading;
  private readonly reading: Reading;

  constructor(
    tables: readonly PickTable[],
    preamble: Problem | undefined,
    private readonly drawKeys: DrawKeys,
  ) {
    const shared = preamble ? linesOf(preamble) : [];
    const columns = [...(preamble?.tables ?? []), ...tables].flatMap((table) => table.columns);
    this.columns = new Map(columns.map((column) => [column.name, column]));
    const defined = new Set([...shared.flatMap(namesAssignedBy), ...this.columns.keys()]);
    this.atStart = { defined, reaction: latestReaction(shared) };
    this.reading = { ...this.atStart, defined: new Set(defined) };
    for (const table of tables)
      for (const column of table.columns) if (column.isNumeric) this.readColumn(column, table);
  }

  /** Each column that some statement is made with. */
  get columnsInCode(): Set<Column> {
    return new Set(this.stretches.flatMap(({ template }) => template.columns));
  }

  isDefined(name: string): boolean {
    return this.reading.defined.has(name);
  }

  read(typed: Excerpt, settings: Settings): Line[] {
    const template = blockTemplate(typed, this.columns);
    const code = template.codeFor(new Map());
    const lines = linesOfCode(code, settings, this.reading).map((line) => {
      const { statement } = line;
      if (statement.kind === "broken" || !drawsAtRandom(statement)) return line;
      return { ...line, drawKey: this.drawKeys.ofStatement(code.text.slice(statement.start, statement.end)) };
    });
    this.stretches.push({ template, settings, lines });
    return lines;
  }

  /** All are read again, since a later statement may rest on the reaction of an earlier one. */
  linesUnder(picked: Picked, reaction: Reaction | undefined): Map<Line, Line> {
    const isChanged = ({ template }: Stretch): boolean => template.columns.some((column) => picked.get(column));
    if (reaction === this.atStart.reaction && !this.stretches.some(isChanged)) return new Map();
    const reading = { defined: new Set(this.atStart.defined), reaction };
    return new Map(
      this.stretches.flatMap(({ template, settings, lines }) => {
        const again = linesOfCode(template.codeFor(picked), settings, reading);
        // A mistake takes the rest of its line with it, so it may leave fewer statements.
        return lines.map(
          (line, i) => [line, { ...(again[i] ?? again.at(-1) ?? line), drawKey: line.drawKey }] as const,
        );
      }),
    );
  }

  private readColumn(column: Column, { settings, drawKey }: PickTable): void {
    const template = columnTemplate(column);
    const draws = column.cells.some(({ typed }) => typed.text.includes("random"));
    const [first] = linesOfCode(template.codeFor(new Map()), settings, this.reading);
    const line = { ...first!, drawKey: draws ? `${drawKey}|${column.name}` : undefined, column };
    this.pickedLines.push(line);
    this.stretches.push({ template, settings, lines: [line] });
  }
}
