import { signal } from "@preact/signals";

/** Where the cursor is in the open sheet. Past its end until the teacher has put it somewhere. */
export const sheetCursor = signal(Infinity);
