// Pictures and class files, which are too large for the storage that holds the texts.
import { signal } from "@preact/signals";
import { type UseStore, createStore, del, get, set } from "idb-keyval";
import { newId, setKept, unkept } from "./storage.js";

/** Null for one that the browser no longer has. */
const loaded = signal<ReadonlyMap<string, Blob | null>>(new Map());
const asked = new Set<string>();
let store: UseStore | undefined;

/** Where storage is forbidden, even opening it throws. */
async function withStore<Result>(use: (store: UseStore) => Promise<Result>): Promise<Result> {
  return use((store ??= createStore("sigfloat", "files")));
}

function remember(id: string, blob: Blob | null): void {
  loaded.value = new Map(loaded.peek()).set(id, blob);
}

async function storeBlob(id: string, blob: Blob): Promise<void> {
  try {
    await withStore(async (files) => set(id, await blob.arrayBuffer(), files));
    setKept(id, true);
  } catch {
    setKept(id, false);
  }
}

/** Gives its id once the browser has kept it, or has refused to. */
export async function keepBlob(blob: Blob): Promise<string> {
  const id = newId();
  // A dropped file only points to the disk, where it may change.
  const copy = new Blob([await blob.arrayBuffer()]);
  remember(id, copy);
  await storeBlob(id, copy);
  return id;
}

export function retryRefusedBlobs(): void {
  for (const [id, blob] of loaded.peek()) if (blob && unkept.peek().has(id)) void storeBlob(id, blob);
}

/** Undefined until it has loaded, and then whatever read it runs again. */
export function blobWithId(id: string): Blob | null | undefined {
  const known = loaded.value.get(id);
  if (known === undefined && !asked.has(id)) {
    asked.add(id);
    withStore((files) => get<ArrayBuffer>(id, files)).then(
      (bytes) => remember(id, bytes ? new Blob([bytes]) : null),
      () => remember(id, null),
    );
  }
  return known;
}

export function forgetBlob(id: string): void {
  remember(id, null);
  setKept(id, true);
  // A file that cannot be deleted was never kept.
  withStore((files) => del(id, files)).catch(() => undefined);
}
