// Records what a release does in test/release/COMMIT, which must not exist yet. Takes the path of a built checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { answersOfSheet, resultOf, scoresOf, storedValueOf } from "../test/release/observe.js";
import { generateCalculations } from "./generate-calculations.js";

const CALCULATIONS = 5000;
const SEEDS = ["1", "7", "2026", "483920", "période 3"];
const VARIANTS = 5;
const EVERY_NTH_VALUE = 20;
const EVERY_BLOCK = "test/fixtures/every-block";

/** Values whose JSON has the fields that most results lack. */
// prettier-ignore
const SPECIAL_VALUES = [
  "25.0 °C", "77 °F", "30.0 °C - 20.5 °C", "350. K - 300. K", "500. J / (50.0 g * 4.184 J/(g*K))", "2 * 20.0 °C", "0.00 m",
  "7.25 g - 7.25 g", "0e3", "1 / 3", "pi", "1e-9999", "9.99e9999 m", "cbrt(2.0 m)", "-log(3.2e-4)", "82.4 %", "35.0 deg",
  "1 u to kg", "4.98 * 2.0", "2.5 µm * 3.0 Ω",
];

const checkout = resolve(process.argv[2] ?? ".");
const load = (entry) => import(pathToFileURL(join(checkout, "dist/esm", entry)));
const library = { ...(await load("index.js")), ...(await load("worksheet.js")) };
const commit = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: checkout, encoding: "utf8" }).trim();
const folder = `test/release/${commit}`;
mkdirSync(folder);

function writeRows(name, rows) {
  writeFileSync(join(folder, name), rows.map((row) => `${row.join("\t")}\n`).join(""));
}

const results = generateCalculations(CALCULATIONS).map((text) => [text, resultOf(library, text)]);
writeRows("calculations.tsv", results);

const answered = results.filter(([, result]) => !result.startsWith("error")).map(([text]) => text);
const values = [...SPECIAL_VALUES, ...answered.filter((_, i) => i % EVERY_NTH_VALUE === 0)].map((text) =>
  library.evaluate(text),
);
const stored = [...values, library.sf("6.0", { apples: 1, kg: -1 })].map((value) => JSON.stringify(value));
writeRows(
  "values.tsv",
  stored.map((json) => [json, storedValueOf(library, json)]),
);

const examples = readdirSync(join(checkout, "examples")).filter((name) => name.endsWith(".md"));
writeRows(
  "answers.tsv",
  [...examples.map((name) => join(checkout, "examples", name)), `${EVERY_BLOCK}.md`].flatMap((path) => {
    const name = basename(path);
    cpSync(path, join(folder, name));
    const sheet = readFileSync(join(folder, name));
    return SEEDS.flatMap((seed) =>
      answersOfSheet(library, sheet, seed, VARIANTS).map((answers, i) => [name, seed, i + 1, answers]),
    );
  }),
);

cpSync(`${EVERY_BLOCK}.csv`, join(folder, "class.csv"));
const graded = library.gradeClass(readFileSync(`${EVERY_BLOCK}.md`), readFileSync(`${EVERY_BLOCK}.csv`));
const marked = library.changeMarks(graded, [
  { student: 0, id: "3d", score: 2.5, feedback: "- Say why." },
  { student: 1, id: "4a", score: 0.75 },
]);
writeFileSync(join(folder, "results.csv"), library.resultsCsv(marked));
writeFileSync(join(folder, "results.xlsx"), await library.resultsXlsx(marked));
writeRows("class-scores.tsv", scoresOf(graded));
writeRows("results-scores.tsv", scoresOf(marked));
