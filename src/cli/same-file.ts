// Compares the files themselves, since a link, a redirection or another spelling of a path can hide that two are one.
import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { UsageError } from "./arguments.js";

/** A path, or the descriptor of a standard stream. */
type File = string | 0 | 1 | 2;

function statsOf(file: File): BigIntStats | undefined {
  try {
    return typeof file === "string" ? statSync(file, { bigint: true }) : fstatSync(file, { bigint: true });
  } catch {
    // Whatever is wrong with the path is reported when it is read or written.
    return undefined;
  }
}

/** Undefined for a pipe, a terminal or a device, where writing destroys nothing, and for a file that is not there. */
export function identityOf(file: File): string | undefined {
  const stats = statsOf(file);
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Whether standard error goes into the same pipe as standard output, as it does after `2>&1`. */
export function areOutputsJoined(): boolean {
  const [output, errors] = [statsOf(1), statsOf(2)];
  return !!output && !!errors && output.ino !== 0n && output.ino === errors.ino && output.dev === errors.dev;
}

/** No `output` is standard output. `name` is what the message calls the input. */
export function refuseOverwriting(
  output: string | undefined,
  input: File,
  name: string = typeof input === "string" ? input : "the file on standard input",
): void {
  const identity = identityOf(input);
  if (identity === undefined || identity !== identityOf(output ?? 1)) return;
  throw new UsageError(
    output === undefined
      ? `the output is sent to ${name}, which is an input; send it to another file`
      : `the output would overwrite ${name}; choose another name for it`,
  );
}
