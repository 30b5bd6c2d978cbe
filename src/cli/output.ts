// Where the commands for worksheets send what they make, and their remarks.
import { extname } from "node:path";
import type { Remark } from "../worksheet/index.js";
import { type Chunks, replaceFile } from "./files.js";
import { tell, write } from "./terminal.js";

const CLEAR_LINE = "\r\x1b[K";
const PROGRESS_AFTER_MS = 500;

export function progressOnTerminal(): ((done: number, total: number) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = Date.now() + PROGRESS_AFTER_MS;
  return (done, total) => {
    if (done < total && Date.now() < next) return;
    next = Date.now() + 100;
    write(2, CLEAR_LINE + (done < total ? `variant ${done} of ${total}` : ""));
  };
}

export function onWarning({ level, text }: Remark): void {
  if (process.stderr.isTTY) write(2, CLEAR_LINE);
  tell(level, text);
}

export function extensionOf(output: string): string {
  return extname(output).slice(1).toLowerCase().replace(/^htm$/, "html");
}

/** Nothing is printed until all is known to have worked. */
export async function deliver(output: string | undefined, chunks: Chunks): Promise<void> {
  if (output !== undefined) await replaceFile(output, chunks);
  else for (const chunk of [...chunks]) write(1, chunk);
}
