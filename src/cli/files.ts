// Writing files so that a failure loses nothing.
import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setImmediate as pause } from "node:timers/promises";
import { SigFloatError } from "../support/errors.js";
import { withCleanUp } from "./clean-up.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
};

export function causeOf(thrown: unknown): string {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Puts a failure of the file system in plain words. */
export async function explaining<Result>(action: string, run: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await run();
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).syscall === undefined) throw thrown;
    throw new SigFloatError("domain", `cannot ${action}: ${causeOf(thrown)}`);
  }
}

export type Chunks = Iterable<string | Uint8Array>;

/** Pauses after each chunk, so that Ctrl-C is heard. */
export async function writeChunks(path: string, chunks: Chunks, mode?: number): Promise<void> {
  const file = openSync(path, "w", mode);
  try {
    for (const chunk of chunks) {
      writeFileSync(file, chunk);
      await pause();
    }
  } finally {
    closeSync(file);
  }
}

/** Writes beside the file and then renames, so that it is either replaced whole or left as it was. */
export function replaceFile(path: string, chunks: Chunks): Promise<void> {
  return explaining(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, and not replaced.
    if (existing && !existing.isFile()) return writeChunks(path, [...chunks]);
    const target = existing ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    const removeDraft = (): void => rmSync(draft, { force: true });
    return withCleanUp(removeDraft, async () => {
      await writeChunks(draft, chunks, existing?.mode);
      renameSync(draft, target);
    });
  });
}
