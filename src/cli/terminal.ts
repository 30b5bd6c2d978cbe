import { writeSync } from "node:fs";
import type { Span } from "../support/errors.js";
import { placeOf } from "../support/underline.js";
import { areOutputsJoined } from "./same-file.js";

type Descriptor = 1 | 2;

/** Opening a stream takes a tenth of the command's time, so it is kept for the cases that need one. */
const streams = new Map<Descriptor, NodeJS.WriteStream>();
const closed = new Set<Descriptor>();

/** A reader such as `head` may stop early, and notes may have nowhere to go. The work goes on, with its own status. */
function stopWriting(descriptor: Descriptor, { code, message }: NodeJS.ErrnoException): void {
  closed.add(descriptor);
  if (descriptor === 2 || code === "EPIPE") return;
  tell("error", `cannot write the output: ${message}`);
  process.exit(1);
}

/** Whether the reader of the answers is known to have left. */
export function isOutputClosed(): boolean {
  return closed.has(1) || (closed.has(2) && areOutputsJoined());
}

function streamOf(descriptor: Descriptor): NodeJS.WriteStream {
  let stream = streams.get(descriptor);
  if (!stream) {
    stream = descriptor === 1 ? process.stdout : process.stderr;
    stream.on("error", (error: Error) => stopWriting(descriptor, error));
    streams.set(descriptor, stream);
  }
  return stream;
}

/** Writes to standard output (1) or standard error (2). */
export function write(descriptor: Descriptor, data: string | Uint8Array): void {
  if (closed.has(descriptor)) return;
  const needsStream = streams.has(descriptor) || process.platform === "win32";
  let rest = typeof data === "string" ? Buffer.from(data) : data;
  try {
    while (rest.length > 0 && !needsStream) rest = rest.subarray(writeSync(descriptor, rest));
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException;
    if (error.code !== "EAGAIN") return stopWriting(descriptor, error);
  }
  if (rest.length > 0) streamOf(descriptor).write(rest);
}

export function print(line: string): void {
  write(1, `${line}\n`);
}

export function tell(level: "error" | "warning" | "info", message: string): void {
  write(2, `${level === "info" ? "note" : level}: ${message}\n`);
}

/** An error with its place underlined, and its line if the text has several. */
export function tellError(
  { message, span }: { message: string; span: Span | undefined },
  text: string,
  firstLine: number = 1,
): void {
  if (!span || text.trim() === "") return tell("error", message);
  const { line, excerpt } = placeOf(text, span);
  const hasSeveralLines = firstLine > 1 || text.trimEnd().includes("\n");
  tell("error", `${hasSeveralLines ? `line ${firstLine + line - 1}: ` : ""}${message}\n${excerpt}`);
}

export function printColumns(rows: readonly (readonly string[])[]): void {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  print(
    rows
      .map((row) =>
        row
          .map((cell, column) => cell.padEnd(widths[column]!))
          .join("  ")
          .trimEnd(),
      )
      .join("\n"),
  );
}
