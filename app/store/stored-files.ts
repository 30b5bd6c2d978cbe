// Pictures, class files and earlier texts, which are too large for the storage that holds the texts.
import { computed, signal } from "@preact/signals";
import { type UseStore, createStore, del, get, set } from "idb-keyval";
import type { Bytes } from "../worker/protocol.js";
import { newId, refusedKeys } from "./storage.js";

/** Null for one that the browser no longer has. */
const loaded = signal<ReadonlyMap<string, Bytes | null>>(new Map());
const asked = new Set<string>();
const refusedFiles = signal<ReadonlySet<string>>(new Set());
let store: UseStore | undefined;

/** Whether some of the teacher's work is only in memory. */
export const hasUnkeptWork = computed(() => refusedKeys.value.length + refusedFiles.value.size > 0);

/** Where storage is forbidden, even opening it throws. */
async function withStore<Result>(use: (store: UseStore) => Promise<Result>): Promise<Result> {
  return use((store ??= createStore("sigfloat", "files")));
}

function remember(id: string, bytes: Bytes | null): void {
  loaded.value = new Map(loaded.peek()).set(id, bytes);
}

function setKept(id: string, isKept: boolean): void {
  refusedFiles.value = new Set([...refusedFiles.peek(), id].filter((each) => each !== id || !isKept));
}

/** Gives whether the browser has kept it. */
export async function storeFile(id: string, bytes: Bytes): Promise<boolean> {
  remember(id, bytes);
  return withStore((files) => set(id, bytes.slice().buffer, files)).then(
    () => true,
    () => false,
  );
}

/** Gives its id once the browser has kept it, or has refused to. */
export async function keepFile(bytes: Bytes): Promise<string> {
  const id = newId();
  setKept(id, await storeFile(id, bytes));
  return id;
}

export function retryRefusedFiles(): void {
  for (const id of refusedFiles.peek())
    void storeFile(id, loaded.peek().get(id)!).then((isKept) => setKept(id, isKept));
}

/** Undefined until it has loaded, and then whatever read it runs again. */
export function fileWithId(id: string): Bytes | null | undefined {
  const known = loaded.value.get(id);
  if (known === undefined && !asked.has(id)) {
    asked.add(id);
    withStore((files) => get<ArrayBuffer>(id, files)).then(
      (bytes) => remember(id, bytes ? new Uint8Array(bytes) : null),
      () => remember(id, null),
    );
  }
  return known;
}

export function forgetFile(id: string): void {
  remember(id, null);
  setKept(id, true);
  // A file that cannot be deleted was never kept.
  withStore((files) => del(id, files)).catch(() => undefined);
}
