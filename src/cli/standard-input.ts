// The text on standard input, in pieces as it arrives.
import { LIMITS, textTooLong } from "../support/limits.js";
import { decode } from "../worksheet/decode.js";
import { refuseOverwriting } from "./same-file.js";
import { isOutputClosed, tell } from "./terminal.js";

const LINE_FEED = 0x0a;
/** A character of a text takes three bytes at most. */
const MOST_BYTES = 3 * LIMITS.textLength;

export interface Piece {
  /** Whole lines, unless it is the last piece. */
  readonly text: string;
  readonly isLast: boolean;
}

/** Stops early if more input arrives after the reader of the answers has left. `isWhole` asks for one piece only. */
export async function* piecesOfInput(isWhole: boolean): AsyncGenerator<Piece> {
  refuseOverwriting(undefined, 0);
  const told = new Set<string>();
  const tellOnce = (message: string): void => {
    if (!told.has(message)) tell("info", message);
    told.add(message);
  };
  let line = 1;
  const textOf = (bytes: Uint8Array): string => {
    const text = decode(bytes, "standard input", tellOnce, line);
    line += text.split("\n").length - 1;
    return text;
  };
  let waiting: Buffer = Buffer.alloc(0);
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if (isOutputClosed()) return;
    waiting = Buffer.concat([waiting, chunk]);
    // UTF-16 has zero bytes, and cannot be cut at the byte of a line feed.
    const end = isWhole || waiting.includes(0) ? 0 : waiting.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) yield { text: textOf(waiting.subarray(0, end)), isLast: false };
    waiting = waiting.subarray(end);
    if (waiting.length > MOST_BYTES) throw textTooLong();
  }
  yield { text: textOf(waiting), isLast: true };
}
