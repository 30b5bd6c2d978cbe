// Reading and writing files so that a failure loses nothing.
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { SigFloatError } from "../support/errors.js";
import { UsageError } from "./arguments.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
};

function explaining<Result>(action: string, run: () => Result): Result {
  try {
    return run();
  } catch (thrown) {
    const { code, syscall, message } = thrown as NodeJS.ErrnoException;
    if (syscall === undefined) throw thrown;
    throw new SigFloatError("domain", `cannot ${action}: ${CAUSES[code!] ?? message}`);
  }
}

export function readInput(path: string): Uint8Array {
  return explaining(`read ${path}`, () => readFileSync(path === "-" ? 0 : path));
}

/** Compares the files themselves, since a link or another spelling of a path can hide that they are one. */
export function refuseOverwriting(output: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    const found = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
    return found && `${found.dev} ${found.ino}`;
  };
  const clash = inputs.find((input) => identity(input) !== undefined && identity(input) === identity(output));
  if (clash) throw new UsageError(`the output would overwrite ${clash}; choose another name for it`);
}

export function writeChunks(path: string, chunks: Iterable<string | Uint8Array>, mode?: number): void {
  const file = openSync(path, "w", mode);
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

/** Writes beside the file and then renames, so that it is either replaced whole or left as it was. */
export function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): void {
  explaining(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, and not replaced.
    if (existing && !existing.isFile()) return writeChunks(path, [...chunks]);
    const target = existing ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeChunks(draft, chunks, existing?.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
