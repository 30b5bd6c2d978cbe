import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fileStemOf } from "../../app/files/names.js";
import { openSheet } from "../../app/worker/sheet-files.js";

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const opened = async (name, bytes) => openSheet({ name, bytes }, { onWarning: () => {} });

test.each([
  [{ "a.md": "T", "b.png": "", "c.pdf": "" }, ["b.png"]],
  [
    { "Quiz/a.md": "T", "Quiz/x/b.SVG": "", "other.png": "", "__MACOSX/Quiz/._a.md": "", "Quiz/.c.png": "" },
    ["x/b.SVG"],
  ],
  [{ "Quiz\\a.md": "T", "Quiz\\b.png": "" }, ["b.png"]],
])("a zip file of %j has the pictures %j", async (files, names) => {
  const { name, text, pictures } = await opened("x.zip", zipOf(files));
  expect([name, text, pictures.map(([path]) => path)]).toEqual(["a", "T", names]);
});

test.each([
  [{ "a.png": "" }, "holds no sheet (.md); unzip it"],
  [{ "a.md": "", "b.md": "" }, "holds 2 sheets"],
  [{ "a.md": "", "b.png": " ".repeat(60_000_001) }, "holds more than 60 MB"],
  [Object.fromEntries([["a.md", ""], ...Array.from({ length: 101 }, (_, i) => [`${i}.png`, ""])]), "more than 100 pictures"],
])("zip file %# is refused", (files, message) => expect(opened("x.zip", zipOf(files))).rejects.toThrow(message)); // prettier-ignore

test.each([
  ["Unit test: moles/gases?", "Unit-test-moles-gases"],
  ["Übung 3", "Übung-3"],
  ["../..", "sheet"],
])("%j is saved as %s", (words, stem) => expect(fileStemOf(words)).toBe(stem));
