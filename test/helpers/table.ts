/** Rows of cells from lines with " => " between them. Rows that have arrows of their own take another `separator`. */
export function table(text, separator = "=>") {
  return text
    .trim()
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => line.split(separator).map((cell) => cell.trim()));
}
