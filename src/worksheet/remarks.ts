// Mistakes and warnings about a worksheet, each with its place in the file.
import { recogniseAcrossCopies } from "../support/copies.js";
import { type ErrorCode, SigFloatError, type Span } from "../support/errors.js";
import type { Note } from "../support/notes.js";
import { placeOf } from "../support/underline.js";

/** A mistake or a warning about one place in a file. */
export interface Remark {
  /** An `"error"` is a mistake. The other two are the levels of a note. */
  readonly level: "error" | Note["level"];
  readonly file: string;
  /** Counts from 1, as does `column`. Both are absent from a remark about the whole file. */
  readonly line?: number;
  readonly column?: number;
  /** The same place in the file's text, with its line breaks as `\n`. */
  readonly span?: Span;
  /** Such as `problem 2 (A weather balloon)`. */
  readonly problem?: string;
  readonly message: string;
  /** All of the above as it is printed, with the place underlined. */
  readonly text: string;
}

/** Holds every mistake that was found in a worksheet. Its `code` is that of the first. */
export class WorksheetError extends SigFloatError {
  override readonly name: string = "WorksheetError";
  readonly mistakes: readonly Remark[];

  /** @hidden */
  constructor(code: ErrorCode, mistakes: readonly Remark[]) {
    super(code, mistakes.map(({ text }) => text).join("\n\n"));
    this.mistakes = mistakes;
  }
}

recogniseAcrossCopies(WorksheetError, "WorksheetError");

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export function fileRemark(file: string, message: string, line?: number): Remark {
  return {
    level: "warning",
    file,
    ...(line !== undefined && { line }),
    message,
    text: `${file}${line === undefined ? "" : `:${line}`}: ${message}`,
  };
}

export function remarkAt(
  source: SourceFile,
  span: Span,
  problem: string | undefined,
  { level, message }: Pick<Remark, "level" | "message">,
): Remark {
  const { line, column, excerpt } = placeOf(source.text, span);
  const text = `${source.name}:${line}:${column}: ${problem ? `${problem}: ` : ""}${message}\n${excerpt}`;
  return {
    level,
    file: source.name,
    line,
    column,
    span: { start: span.start, end: span.end },
    ...(problem && { problem }),
    message,
    text,
  };
}

/** Where one part of a worksheet reports to. Spans count from the start of the file. */
export interface Reporter {
  readonly error: (code: ErrorCode, message: string, span: Span) => void;
  readonly warn: (message: string, span: Span) => void;
}

/** Gathers mistakes, so that they can all be shown at once. */
export class Mistakes {
  private readonly found = new Map<string, { code: ErrorCode; remark: Remark }>();

  constructor(
    private readonly source: SourceFile,
    private readonly onWarning?: (warning: Remark) => void,
  ) {}

  get count(): number {
    return this.found.size;
  }

  about(problem: string | undefined): Reporter {
    return {
      error: (code, message, span) => {
        const key = `${span.start} ${span.end}`;
        if (this.found.has(key)) return;
        this.found.set(key, { code, remark: remarkAt(this.source, span, problem, { level: "error", message }) });
      },
      warn: (message, span) => this.onWarning?.(remarkAt(this.source, span, problem, { level: "warning", message })),
    };
  }

  throwIfAny(): void {
    const sorted = [...this.found.values()].sort(
      ({ remark: a }, { remark: b }) => a.line! - b.line! || a.column! - b.column!,
    );
    if (sorted[0])
      throw new WorksheetError(
        sorted[0].code,
        sorted.map(({ remark }) => remark),
      );
  }
}
