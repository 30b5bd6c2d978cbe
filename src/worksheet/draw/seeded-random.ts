// Random numbers that depend on a key alone. Stored seeds depend on every constant here, so none may ever change.

/** FNV-1a over UTF-16 code units, with MurmurHash3's finishing mix so that near keys give far results. */
function hash(text: string, basis: number): number {
  let state = basis;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return (state ^ (state >>> 16)) >>> 0;
}

/** Each call gives the key's next number, from 0 up to but not including 1. */
export function seededRandom(key: string): () => number {
  let calls = 0;
  return () => {
    const text = `${key}#${calls++}`;
    return (hash(text, 0x811c9dc5) * 2 ** 21 + (hash(text, 0x9e3779b9) >>> 11)) / 2 ** 53;
  };
}

/** Each order is as likely as any other. */
export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  const left = [...items];
  return items.map(() => left.splice(Math.floor(random() * left.length), 1)[0]!);
}

/** The numbers of one draw in one variant. Stored seeds depend on how the two keys are joined. */
export function randomOfDraw(variantKey: string, drawKey: string): () => number {
  return seededRandom(`${variantKey}|${drawKey}`);
}
