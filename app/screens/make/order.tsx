// What a paper and a quiz have in common: how many versions, and having them made.
import type { JSX } from "preact";
import { withSeed } from "../../editor/seed.js";
import { LIMITS } from "../../limits.js";
import { tell } from "../../store/notices.js";
import { sheetInput } from "../../store/preview.js";
import { changeSheet, keepSeed, openId, sheets } from "../../store/sheets.js";
import { runLong } from "../../work/long-job.js";
import { runAlone } from "../../work/runner.js";
import type { InputOf } from "../../worker/jobs.js";
import type { Message } from "../../worker/protocol.js";

export interface Output {
  readonly label: string;
  readonly hint: string;
}

/** Students may still have an earlier test that differs, so only the teacher can say that it no longer counts. */
async function noteHandedOut(sheetId: string, now: string): Promise<void> {
  const { handedOut: then, spareSeed = "" } = sheets.value.find(({ id }) => id === sheetId) ?? {};
  const drift =
    then === undefined ? { moved: [], redrawn: [] } : (await runAlone("driftOf", { then, now, spareSeed })).value;
  if (drift && drift.moved.length + drift.redrawn.length === 0) changeSheet(sheetId, () => ({ handedOut: now }));
}

/** Undefined if nothing was made, which the teacher has then been told. */
export async function made<Name extends "makePaper" | "makeQuiz">(
  label: string,
  name: Name,
  order: Omit<InputOf<Name>, "sheet">,
  isGradedHere: boolean,
): Promise<{ blob: Blob; stem: string; messages: readonly Message[] } | undefined> {
  const [id, sheet] = [openId.value, sheetInput.value];
  const { versions } = order;
  if (!Number.isInteger(versions) || versions < 1 || versions > LIMITS.versions) {
    tell([{ level: "error", text: `the number of versions must be a whole number from 1 to ${LIMITS.versions}` }]);
    return undefined;
  }
  const outcome = sheet && (await runLong(label, name, { ...order, sheet } as InputOf<Name>));
  if (!sheet || !outcome) return undefined;
  const { value, messages } = outcome;
  if (!value) return void tell(messages, "Nothing was made.");
  if (value.seedToKeep !== undefined) keepSeed(id, value.seedToKeep);
  const text = value.seedToKeep === undefined ? sheet.text : withSeed(sheet.text, value.seedToKeep);
  if (isGradedHere) void noteHandedOut(id, text);
  // The editor shows the notes on calculations, in their places.
  return {
    blob: new Blob(value.chunks),
    stem: sheet.name,
    messages: messages.filter(({ level, span }) => level !== "info" || !span),
  };
}

interface VersionsProps {
  readonly label: string;
  readonly count: number;
  readonly onChange: (count: number) => void;
}

export function VersionsField({ label, count, onChange }: VersionsProps): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        type="number"
        min={1}
        max={LIMITS.versions}
        defaultValue={count}
        onInput={({ currentTarget }) => onChange(Number(currentTarget.value))}
      />
    </label>
  );
}
