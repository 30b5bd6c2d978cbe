/** Rows of cells from lines with " => " between them. */
export function table(text) {
  return text
    .trim()
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => line.split("=>").map((cell) => cell.trim()));
}
