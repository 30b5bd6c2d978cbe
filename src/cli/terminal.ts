import { writeSync } from "node:fs";
import type { Span } from "../support/errors.js";
import { placeOf } from "../support/underline.js";

/** Opening a stream takes a tenth of the command's time, so it is kept for the cases that need one. */
const streamed = new Set<1 | 2>(process.platform === "win32" ? [1, 2] : []);

/** Writes to standard output (1) or standard error (2). */
export function write(descriptor: 1 | 2, data: string | Uint8Array): void {
  let rest = typeof data === "string" ? Buffer.from(data) : data;
  try {
    while (rest.length > 0 && !streamed.has(descriptor)) rest = rest.subarray(writeSync(descriptor, rest));
  } catch (thrown) {
    streamed.add(descriptor);
    if ((thrown as NodeJS.ErrnoException).code !== "EAGAIN") stopWriting(thrown as NodeJS.ErrnoException);
    (descriptor === 1 ? process.stdout : process.stderr).on("error", stopWriting);
  }
  if (rest.length > 0) (descriptor === 1 ? process.stdout : process.stderr).write(rest);
}

/** A reader such as `head` may stop early, which is no failure. */
function stopWriting({ code }: NodeJS.ErrnoException): never {
  process.exit(code === "EPIPE" ? 0 : 1);
}

export function print(line: string): void {
  write(1, `${line}\n`);
}

export function tell(label: "error" | "note", message: string): void {
  write(2, `${label}: ${message}\n`);
}

/** An error with its place underlined, and its line if the text has several. */
export function tellError({ message, span }: { message: string; span: Span | undefined }, text: string): void {
  if (!span || text.trim() === "") return tell("error", message);
  const { line, excerpt } = placeOf(text, span);
  tell("error", `${text.trimEnd().includes("\n") ? `line ${line}: ` : ""}${message}\n${excerpt}`);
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
