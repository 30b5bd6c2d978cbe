// The caches empty themselves when full. That costs nothing on a hit, and real programs use few distinct units.
const CAPACITY = 2000;
const LONGEST_KEY = 200;

/** Remembers `compute` for short texts. */
export function cachedByText<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= CAPACITY) results.clear();
      if (text.length <= LONGEST_KEY) results.set(text, result);
    }
    return result;
  };
}

/** Remembers `convert` for texts of any length, up to so many characters in all. */
export function cachedTexts(convert: (text: string) => string, mostCharacters: number): (text: string) => string {
  const results = new Map<string, string>();
  let characters = 0;
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = convert(text);
      if (characters > mostCharacters) {
        results.clear();
        characters = 0;
      }
      characters += text.length + result.length;
      results.set(text, result);
    }
    return result;
  };
}

/** Remembers `compute` for pairs of arguments, by identity. */
export function cachedByPair<A, B, Result>(compute: (a: A, b: B) => Result): (a: A, b: B) => Result {
  const rows = new Map<A, Map<B, Result>>();
  let size = 0;
  return (a, b) => {
    let result = rows.get(a)?.get(b);
    if (result === undefined) {
      result = compute(a, b);
      if (++size > CAPACITY) {
        rows.clear();
        size = 1;
      }
      rows.set(a, (rows.get(a) ?? new Map<B, Result>()).set(b, result));
    }
    return result;
  };
}

/** Makes a value when it is first asked for, and then keeps it. */
export function once<Value>(make: () => Value): () => Value {
  let made: { readonly value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
