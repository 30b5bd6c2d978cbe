import { type SheetChanges, compareSheets } from "../../src/worksheet/index.js";

interface Comparison {
  readonly printed: readonly { readonly text: string; readonly versions: number }[];
  readonly current: string;
  readonly spareSeed: string;
}

export function comparePrinted({ printed, current, spareSeed }: Comparison): SheetChanges[] {
  return printed.map(({ text, versions }) => compareSheets(text, current, { variants: versions, seed: spareSeed }));
}
