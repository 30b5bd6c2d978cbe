// One sheet with every kind of block, as each whole document that can be made of it.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import {
  changeMarks,
  exportQuiz,
  gradeClass,
  gradebookCsv,
  renderKey,
  resultsCsv,
  resultsHtml,
  resultsXlsx,
} from "../../src/worksheet/index.js";
import { withMathAsTex } from "../helpers/html.js";
import { PNG } from "../helpers/pictures.js";
import { FORMATS } from "../helpers/sheets.js";

const SHEET = readFileSync("test/fixtures/every-block.md");
const OPTIONS = { fileName: "every-block.md", pictures: () => PNG };
const COPIES = { key: {}, questions: { questions: true }, answers: { answers: true } };

/** Leaves out what other packages make: KaTeX's markup and stylesheet, and the bundled script. */
function readable(name, text) {
  if (name.endsWith(".json")) return `${JSON.stringify(JSON.parse(text), null, 1)}\n`;
  if (name.endsWith(".xml")) return text.replaceAll("><", ">\n<");
  if (!name.endsWith(".html")) return text;
  return withMathAsTex(text)
    .replace(/^@font-face.*/m, "(the stylesheet)")
    .replace(/<script>[^]*<\/script>/, "<script>(the bundled script)</script>");
}

function unzipped(bytes) {
  const files = Object.entries(unzipSync(bytes)).map(([name, content]) => {
    const shown = name.endsWith(".png") ? `${content.length} bytes` : readable(name, strFromU8(content));
    return `===== ${name}\n${shown}\n`;
  });
  return files.sort().join("");
}

function expectDocument(name, content) {
  const text = /\.(zip|xlsx)$/.test(name) ? unzipped(content) : readable(name, Buffer.from(content).toString());
  return expect(text).toMatchFileSnapshot(`expected/${name}.txt`);
}

test.each(FORMATS.flatMap((format) => Object.keys(COPIES).map((copy) => [copy, format])))("%s.%s", (copy, format) =>
  expectDocument(`${copy}.${format}`, renderKey(SHEET, { ...OPTIONS, ...COPIES[copy], format, variants: 2 })),
);

test.each([
  ["canvas.zip", { to: "canvas" }],
  ["canvas-later.zip", { to: "canvas", marking: "later" }],
  ["moodle.xml", { to: "moodle" }],
  ["moodle-later.xml", { to: "moodle", marking: "later" }],
  ["practice.html", { to: "practice" }],
  ["scorm.zip", { to: "scorm" }],
])("%s, and what the teacher is told of it", async (name, options) => {
  const remarks = [];
  const onWarning = ({ level, message }) => remarks.push(`${level}: ${message}\n`);
  await expectDocument(name, exportQuiz(SHEET, { ...OPTIONS, ...options, variants: 2, onWarning }));
  await expectDocument(`${name}.remarks`, remarks.join(""));
});

test.each([
  ["report.html", (result) => resultsHtml(SHEET, result, OPTIONS)],
  ["results.csv", resultsCsv],
  ["results.xlsx", resultsXlsx],
  ["gradebook-canvas.csv", (result) => gradebookCsv(result, { to: "canvas" })],
  ["gradebook-moodle.csv", (result) => gradebookCsv(result, { to: "moodle" })],
])("%s", async (name, write) => {
  const graded = gradeClass(SHEET, readFileSync("test/fixtures/every-block.csv"), OPTIONS);
  const result = changeMarks(graded, [
    { student: 0, id: "3d", score: 2.5, feedback: "Say why they hit it <more> often." },
    { student: 2, id: "6b", score: 0.5 },
  ]);
  await expectDocument(name, await write(result));
});
