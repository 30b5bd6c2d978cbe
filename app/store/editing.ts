// Changes to a sheet's text. The text that one replaces goes into the history first, if losing it would hurt.
import { differenceOf, merged } from "../editor/differences.js";
import { hasSeedLine, withSeed } from "../editor/seed.js";
import { keepRevision, revisions } from "./history.js";
import { tell } from "./notices.js";
import { changeSheet, freshSheet } from "./sheets.js";
import { askToPersist } from "./storage.js";

const KEEP_EVERY_MS = 5 * 60_000;
/** Replacing this many characters at once is more than mending a word. */
const LARGE_CUT = 20;

function isWorthKeeping(id: string, before: string, after: string): boolean {
  const { from, to } = differenceOf(before, after);
  const isLargeCut = to - from >= Math.min(LARGE_CUT, before.length / 2);
  return isLargeCut || Date.now() - (revisions.fresh(id).at(-1)?.time ?? 0) >= KEEP_EVERY_MS;
}

/** `rewrite` gets the text as it is stored at this moment. */
export function changeText(id: string, rewrite: (text: string) => string, mustKeep: boolean = false): void {
  const before = freshSheet(id)?.text;
  if (before === undefined) return;
  const [after, changed] = [rewrite(before), Date.now()];
  if (after === before) return;
  if (before.trim() !== "" && (mustKeep || isWorthKeeping(id, before, after))) keepRevision(id, before);
  changeSheet(id, ({ text }) => ({ text: rewrite(text), changed }));
  askToPersist();
}

/** The teacher made `typed` of the text that this tab showed, which another tab may have changed just now. */
export function typeText(id: string, shown: string, typed: string): void {
  const isClash = merged(shown, typed, freshSheet(id)?.text ?? shown) === undefined;
  changeText(id, (text) => merged(shown, typed, text) ?? typed, isClash);
  if (isClash) tell([{ level: "warning", text: "another tab changed the same place; its text is in History" }]);
}

export function restoreText(id: string, text: string): void {
  changeText(id, () => text, true);
}

export function keepSeed(id: string, seed: string): void {
  changeText(id, (text) => withSeed(text, seed), hasSeedLine(freshSheet(id)?.text ?? ""));
  // The numbers then stay as they are if that line is deleted.
  changeSheet(id, () => ({ spareSeed: seed }));
}
