// Reads the tables and the blocks of one section, each by its kind.
import { withPreset } from "../../language/options.js";
import { BLOCK_KINDS } from "../kinds/blocks.js";
import type { Block } from "../kinds/kind.js";
import type { Reporter } from "../remarks.js";
import type { Settings } from "../settings.js";
import type { Line } from "../sheet.js";
import type { DrawKeys } from "./draw-keys.js";
import type { Excerpt } from "./excerpt.js";
import type { ReadBlock } from "./groups.js";
import { PICK, type RawBlock, type Section } from "./outline.js";
import { type PickTable, readColumns } from "./pick.js";
import { type Prose, joined, readProse } from "./prose.js";
import { readBlockSettings } from "./read-settings.js";
import type { Script } from "./script.js";

export interface Surroundings {
  readonly sheetSettings: Settings;
  readonly isShared: boolean;
  readonly drawKeys: DrawKeys;
  readonly reporter: Reporter;
}

function settingsOf(
  { info, name }: RawBlock,
  { sheetSettings, reporter }: Surroundings,
): Pick<Block, "settings" | "ownSettings"> {
  const ownSettings = withPreset(readBlockSettings(info.text, info.offset, name, reporter));
  return { ownSettings, settings: { ...withPreset(sheetSettings), ...ownSettings } };
}

export function readTables({ blocks }: Section, surroundings: Surroundings): PickTable[] {
  const { drawKeys, reporter } = surroundings;
  const names = new Set<string>();
  return blocks
    .filter(({ name }) => name === PICK)
    .flatMap((block) => {
      const { settings } = settingsOf(block, surroundings);
      const columns = readColumns(block.body, settings, reporter) ?? [];
      for (const { name } of columns) {
        if (names.has(name)) reporter.error("ambiguous", `two columns are called ${name}; rename one`, block.opening);
        names.add(name);
      }
      return columns[0] ? { columns, rows: columns[0].cells.length, settings, drawKey: drawKeys.ofBlock(PICK) } : [];
    });
}

/** The text around a table is one text. */
export function readBlocks(
  section: Section,
  script: Script,
  surroundings: Surroundings,
): { blocks: ReadBlock[]; closing: Prose } {
  const { drawKeys, reporter, isShared } = surroundings;
  const proseOf = (text: Excerpt): Prose => readProse(text, (name) => script.isDefined(name), reporter);
  const read = (block: RawBlock): Omit<ReadBlock, "text"> => {
    const lines: Line[] = [];
    const readLines: Block["readLines"] = (code, settings) => {
      const found = script.read(code, settings);
      for (const line of found) lines.push(line);
      return found;
    };
    const means = {
      readLines,
      readProse: proseOf,
      drawKey: (what: string) => drawKeys.ofBlock(what),
      reporter,
      isShared,
    };
    const tasks = BLOCK_KINDS.get(block.name)!.read({ ...block, ...settingsOf(block, surroundings), ...means });
    return { isCalculation: block.name === "calc", opening: block.opening, lines, tasks };
  };
  // Statements come first, since math anywhere in the problem may name their variables.
  const withCode = new Map(
    section.blocks.filter(({ name }) => BLOCK_KINDS.get(name)?.holdsCode).map((block) => [block, read(block)]),
  );
  const [first, ...later] = section.prose.map(proseOf) as [Prose, ...Prose[]];
  const blocks: ReadBlock[] = [];
  let text = first;
  section.blocks.forEach((block, i) => {
    if (block.name !== PICK) blocks.push({ ...(withCode.get(block) ?? read(block)), text });
    text = block.name === PICK ? joined(text, later[i]!) : later[i]!;
  });
  return { blocks, closing: text };
}
