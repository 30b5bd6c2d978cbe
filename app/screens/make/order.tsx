// What a paper and a quiz have in common: how many versions, and having them made.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { withSeed } from "../../editor/seed.js";
import { LIMITS } from "../../limits.js";
import { keepSeed } from "../../store/editing.js";
import { tell } from "../../store/notices.js";
import { sheetInput } from "../../store/preview.js";
import { notePrinting } from "../../store/printings.js";
import { openId } from "../../store/sheets.js";
import type { Printing } from "../../store/stored-sheet.js";
import { runLong } from "../../work/long-job.js";
import type { InputOf } from "../../worker/jobs.js";
import type { Message } from "../../worker/protocol.js";

export interface Output {
  readonly label: string;
  readonly hint: string;
}

/** Undefined if nothing was made, which the teacher has then been told. What has a `kind` is remembered as handed out. */
export async function made<Name extends "makePaper" | "makeQuiz">(
  label: string,
  name: Name,
  order: Omit<InputOf<Name>, "sheet">,
  kind: Printing["kind"] | undefined,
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
  if (kind) notePrinting(id, text, kind, versions);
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
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    // Another tab may have changed the count, but what is half typed here must stay.
    if (Number(field.current!.value) !== count) field.current!.value = String(count);
  }, [count]);
  return (
    <label class="field">
      {label}
      <input
        ref={field}
        type="number"
        min={1}
        max={LIMITS.versions}
        defaultValue={count}
        onInput={({ currentTarget }) => onChange(Number(currentTarget.value))}
      />
    </label>
  );
}
