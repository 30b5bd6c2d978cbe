// The browser's storage, which other tabs share, and which may be full or forbidden.
// A tab never writes its own copy of a value. It applies its user's change to what is stored at that moment.
import { computed, signal } from "@preact/signals";

const PREFIX = "sigfloat.";

/** It gets and gives undefined for no value. It may be applied again, so it must do nothing else. */
type Edit<Value> = (before: Value | undefined) => Value | undefined;

interface Entry {
  /** What the browser has. */
  readonly json: string | null;
  /** The changes that the browser has refused to keep. */
  readonly refused: readonly Edit<unknown>[];
  /** What the browser has, with those changes. */
  readonly value: unknown;
  readonly isFromAnotherTab?: true;
}

const NO_ENTRY: Entry = { json: null, refused: [], value: undefined };

/** Undefined if the browser forbids or refuses it. */
export function ifAllowed<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function storedKeys(): string[] {
  const keys = ifAllowed(() => Object.keys(localStorage)) ?? [];
  return keys.flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
}

function read(key: string): string | null {
  return ifAllowed(() => localStorage.getItem(PREFIX + key)) ?? null;
}

/** A refused value leaves the earlier one as it was. */
function write(key: string, json: string | null): boolean {
  const isKept = ifAllowed(() => {
    if (json === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, json);
    return true;
  });
  return isKept ?? false;
}

function storedEntry(json: string | null, refused: Entry["refused"]): Entry {
  const stored = json === null ? undefined : ifAllowed((): unknown => JSON.parse(json));
  return { json, refused, value: refused.reduce((value, edit) => edit(value), stored) };
}

const isForbidden = ifAllowed(() => localStorage.length) === undefined;
const entries = signal(new Map(storedKeys().map((key) => [key, storedEntry(read(key), [])])));

export const keys = computed(() =>
  [...entries.value].flatMap(([key, { json, value }]) => ((json ?? value) ? key : [])),
);

/** The keys whose latest value is only in memory. */
export const refusedKeys = computed(() => [...entries.value].flatMap(([key, { refused }]) => (refused[0] ? key : [])));

function put(key: string, entry: Entry): Entry {
  entries.value = new Map(entries.peek()).set(key, entry);
  return entry;
}

function refresh(key: string): Entry {
  const [json, known] = [read(key), entries.peek().get(key) ?? NO_ENTRY];
  return json === known.json ? known : put(key, { ...storedEntry(json, known.refused), isFromAnotherTab: true });
}

/** As this tab last saw it. Whatever reads it runs again when it changes. */
export function valueAt(key: string): unknown {
  return entries.value.get(key)?.value;
}

/** As it is stored at this moment. */
export function freshValueAt(key: string): unknown {
  return refresh(key).value;
}

/** The tab whose user made a change is the one that stores what follows from it. */
export function isFromAnotherTab(key: string): boolean {
  return refresh(key).isFromAnotherTab ?? false;
}

function keep(key: string, before: Entry, value: unknown, refused: Entry["refused"]): boolean {
  const json = value === undefined ? null : JSON.stringify(value);
  const isStored = json === before.json;
  if (isStored && before.refused.length === 0) return true;
  const isKept = isStored || write(key, json);
  put(key, isKept ? { json, refused: [], value } : { json: before.json, refused, value });
  return isKept;
}

/** It writes at once, so that closing the tab loses no keystroke. What the browser refuses stays in memory. */
export function change<Value>(key: string, edit: Edit<Value>): void {
  const before = refresh(key);
  const value = edit(before.value as Value | undefined);
  // Without storage there is no other tab to apply the changes after, so they need not pile up.
  const refused = [...(isForbidden ? [] : before.refused), edit as Edit<unknown>];
  if (!keep(key, before, value, refused)) return;
  for (const other of refusedKeys.peek()) {
    const entry = refresh(other);
    keep(other, entry, entry.value, entry.refused);
  }
}

function refreshAll(): void {
  for (const key of new Set([...storedKeys(), ...entries.peek().keys()])) refresh(key);
}

addEventListener("storage", ({ key }) => (key?.startsWith(PREFIX) ? refresh(key.slice(PREFIX.length)) : refreshAll()));
// A tab that was asleep may have missed those events.
for (const event of ["focus", "pageshow"]) addEventListener(event, refreshAll);

let hasAskedToPersist = false;

/** Otherwise a browser may delete everything when its disk runs low. Some ask the teacher, and some decide alone. */
export function askToPersist(): void {
  if (!hasAskedToPersist) void ifAllowed(() => navigator.storage.persist().catch(() => false));
  hasAskedToPersist = true;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
