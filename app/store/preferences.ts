// Choices such as the open sheet. Each tab has its own, and a new tab starts from those that were made last.
import { type Signal, signal } from "@preact/signals";
import { ifAllowed } from "./storage.js";

/** Losing one loses no work, so nothing is said if it cannot be kept. With `among`, any other stored value is ignored. */
export function preference<Value extends string>(
  name: string,
  initial: Value,
  among?: readonly Value[],
): Signal<Value> {
  const key = `sigfloat.${name}`;
  const stored = ifAllowed(() => JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? "") as Value);
  const first = typeof stored === "string" && (among?.includes(stored) ?? true) ? stored : undefined;
  const chosen = signal(first ?? initial);
  let hasChanged = false;
  chosen.subscribe((value) => {
    hasChanged ||= value !== (first ?? initial);
    if (hasChanged || first) ifAllowed(() => sessionStorage.setItem(key, JSON.stringify(value)));
    if (hasChanged) ifAllowed(() => localStorage.setItem(key, JSON.stringify(value)));
  });
  return chosen;
}
