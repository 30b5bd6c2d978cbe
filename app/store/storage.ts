// The browser's storage, which may be full or forbidden. What it refuses stays in memory, and the teacher is told.
import { type Signal, effect, signal } from "@preact/signals";

const PREFIX = "sigfloat.";

/** The keys and files whose latest value is only in memory. */
export const unkept = signal<ReadonlySet<string>>(new Set());

export function setKept(key: string, isKept: boolean): void {
  const keys = new Set(unkept.peek());
  if (keys.has(key) !== isKept) return;
  if (isKept) keys.delete(key);
  else keys.add(key);
  unkept.value = keys;
}

/** Undefined if there is none, or if it is no JSON. */
export function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** At once, so that closing the tab loses no keystroke. A refused value leaves the earlier one as it was. */
export function write(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

export function onChangeInAnotherTab(listener: (key: string) => void): void {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}

/** A choice that is remembered if it can be. With `among`, any other stored value is ignored. */
export function preference<Value extends string>(key: string, initial: Value, among?: readonly Value[]): Signal<Value> {
  const stored = read(key) as Value;
  const chosen = signal(typeof stored === "string" && (among?.includes(stored) ?? true) ? stored : initial);
  effect(() => void write(key, chosen.value));
  return chosen;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
