import { type ReadonlySignal, computed } from "@preact/signals";

/** Like `computed`, but a value that only equals the last one is no change, and so starts no work. */
export function steady<Value extends object>(compute: () => Value): ReadonlySignal<Value> {
  const json = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(json.value) as Value);
}
