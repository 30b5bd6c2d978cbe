// Work that the teacher asks for and waits for: one at a time, with progress and a way to stop.
import { signal } from "@preact/signals";
import { tell } from "../store/notices.js";
import type { InputOf, JobName, OutputOf } from "../worker/jobs.js";
import type { Outcome, Progress } from "../worker/protocol.js";
import { Runner } from "./runner.js";

const runner = new Runner();

export const longJob = signal<{ readonly label: string; readonly progress?: Progress } | undefined>(undefined);

export async function runLong<Name extends JobName>(
  label: string,
  name: Name,
  input: InputOf<Name>,
): Promise<Outcome<OutputOf<Name>> | undefined> {
  if (longJob.value) return undefined;
  tell([]);
  longJob.value = { label };
  const outcome = await runner.run(name, input, (progress) => (longJob.value &&= { label, progress }));
  longJob.value = undefined;
  if (!outcome) tell([], "Stopped. Nothing was made.");
  return outcome;
}

export function stopLongJob(): void {
  runner.stop();
}
