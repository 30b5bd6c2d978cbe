import type { Span } from "../support/errors.js";
import { placeOf } from "../support/underline.js";

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function tell(label: "error" | "note", message: string): void {
  process.stderr.write(`${label}: ${message}\n`);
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
