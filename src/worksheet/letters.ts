const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** From 0: a to z, and then aa, ab and so on. */
export function letterAt(place: number): string {
  const before = Math.floor(place / ALPHABET.length);
  return (before > 0 ? letterAt(before - 1) : "") + ALPHABET[place % ALPHABET.length]!;
}
