// The texts that a sheet has had.
import { SheetList } from "./sheet-list.js";
import { newId } from "./storage.js";
import { fileWithId, forgetFile, storeFile } from "./stored-files.js";
import { type Printing, type Revision, historyInFormat1 } from "./stored-sheet.js";

const NEWEST_KEPT = 30;

/** The oldest comes first. */
export const revisions = new SheetList<Revision>("history", "handedOut", historyInFormat1);

/** Keeps the newest ones, those that were printed, and the longest of each day. */
function thinned(all: readonly Revision[]): Revision[] {
  const dayOf = ({ time }: Revision): string => new Date(time).toDateString();
  const longest = new Map(all.toSorted((a, b) => a.length - b.length).map((each) => [dayOf(each), each]));
  return all.filter((each, i) => i >= all.length - NEWEST_KEPT || each.printing || longest.get(dayOf(each)) === each);
}

export function changeRevision(sheetId: string, id: string, edit: (revision: Revision) => Partial<Revision>): void {
  revisions.change(sheetId, (all) => all.map((each) => (each.id === id ? { ...each, ...edit(each) } : each)));
}

/** The storage that is written at once is small, so a text stays there only until it is a file. */
async function moveToFile(sheetId: string, { id, text }: Revision): Promise<void> {
  if (text === undefined || !(await storeFile(id, new TextEncoder().encode(text)))) return;
  if (revisions.fresh(sheetId).some((each) => each.id === id)) changeRevision(sheetId, id, () => ({ text: undefined }));
  else forgetFile(id);
}

export function keepRevision(sheetId: string, text: string, printing?: Printing): void {
  const revision: Revision = { id: newId(), time: Date.now(), length: text.length, text, printing };
  const before = revisions.fresh(sheetId);
  const isKept = revisions.change(sheetId, (all) => thinned([...all, revision]));
  const after = revisions.fresh(sheetId);
  if (isKept) for (const { id } of before) if (!after.some((each) => each.id === id)) forgetFile(id);
  for (const each of after) void moveToFile(sheetId, each);
}

/** Undefined until it has loaded, and null if the browser no longer has it. */
export function textOf({ id, text }: Revision): string | null | undefined {
  if (text !== undefined) return text;
  const bytes = fileWithId(id);
  return bytes && new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}
