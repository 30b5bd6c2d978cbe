/** The app's own, beside those of the library. A browser holds everything in memory. */
export const LIMITS = {
  versions: 1000,
  fileBytes: 60_000_000,
  pictureBytes: 10_000_000,
  filesAtOnce: 100,
  outputCharacters: 500_000_000,
  printedBytes: 100_000_000,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / 1e6} MB`;
}
