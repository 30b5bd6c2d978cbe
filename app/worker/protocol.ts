// What passes between the page and its worker.
import type { Span } from "../../src/index.js";
import type { Remark } from "../../src/worksheet/index.js";

/** Files pass as bytes, since in WebKit the worker of a page that was opened from the disk cannot read a Blob. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** A file that a job has made. Its chunks are handed over to the page, and not copied. */
export interface MadeFile {
  readonly chunks: Bytes[];
}

export interface Message {
  readonly level: Remark["level"];
  readonly text: string;
  /** The file that it is about, and where. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly span?: Span | undefined;
}

/** There is no value if a message is an error. */
export interface Outcome<Value> {
  readonly value?: Value;
  readonly messages: readonly Message[];
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export type Reply = { readonly progress: Progress } | { readonly outcome: Outcome<unknown> };

/** Handed to each job, under the names of the library's options. */
export interface Reporting {
  readonly onWarning: (remark: Pick<Remark, "level" | "message"> & Partial<Remark>) => void;
  readonly onProgress: (done: number, total: number) => void;
}

export interface Picture {
  readonly name: string;
  readonly bytes: Bytes;
}

export interface SheetInput {
  readonly name: string;
  readonly text: string;
  readonly pictures: readonly Picture[];
  /** Used while the text has no seed of its own. */
  readonly spareSeed: string;
}

/** A document cut before each problem, so that the page redraws only those that changed. */
export interface Page {
  readonly head: string;
  /** What its styles call the whole. */
  readonly className: string;
  readonly pieces: readonly string[];
}
