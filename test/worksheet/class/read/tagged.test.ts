// The whole way round: a quiz is exported, its responses come back in each system's layout, and a gradebook gets the scores.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { gradeClass, readWorkbook, resultsCsv, resultsHtml, resultsXlsx } from "../../../../src/worksheet/index.js";
import { scratchFolder, sigfloat } from "../../../helpers/command.js";
import { exported, questionsIn } from "../../../helpers/course-systems.js";
import { errorOf } from "../../../helpers/outcomes.js";
import { answersOf, block, calcBlock, readable } from "../../../helpers/sheets.js";

const SHEET = `---\ntitle: Gases\n---
## A flask
It holds {{n}} of CO~2~ in 2.00 L, at 25.0 °C.

Find the pressure.${calcBlock("n = random(0.1000 mol, 0.9000 mol); P = n * R * 25.0 °C / 2.00 L to kPa", "points=2")}
Find the mass.${calcBlock("n * 44.0095 g/mol")}
## Words
Which are gases?${block("choices", "- [x] neon, if warm\n- [ ] iron\n- [x] argon; at 20 °C", "shuffle=true")}
Which is right?${block("choices", "- [ ] one\n- [ ] two\n- [x] (A), (B) and more")}`;
const IDS = ["1a", "1b", "2a", "2b"];
const KEYS = answersOf(SHEET, { seed: 7, variants: 3 });

/** For each part, the variant that was drawn and what was typed. A capital stands for the choice with that letter. */
const CLASS = [
  [
    [1, KEYS[0][0]],
    [2, KEYS[1][1]],
    [3, KEYS[2][2]],
    [1, "C"],
  ],
  [
    [3, KEYS[2][0].replace(" kPa", "")],
    [3, KEYS[0][1]],
    [2, "A"],
    [2, "A"],
  ],
  [
    [2, ""],
    [1, KEYS[0][1]],
    [1, ""],
    [3, "B"],
  ],
];
/** The second student lacks a unit, and has the mass of another variant, whose unit and figures still count. */
const SCORES = [5, 2, 1];

const flat = (html) => html.replace(/<[^>]*>/g, "").trim();
const nameOf = (student) => `Student ${student + 1}`;

function attemptsAt(questions, joinChoices) {
  return CLASS.map((answers) =>
    answers.map(([variant, typed], place) => {
      const question = questions.find(({ name }) => name === `${IDS[place]}, variant ${variant}`);
      const chosen = question.choices.filter((choice) => typed.split(", ").includes(choice[1]));
      return { question, response: chosen.length > 0 ? joinChoices(chosen) : typed };
    }),
  );
}

/** Canvas has columns for each variant that anyone drew. */
function canvasRows(questions, { first, last, headerOf, cellsOf, studentOf }) {
  const attempts = attemptsAt(questions, (chosen) => chosen.map((each) => each.replaceAll(",", "\\,")).join());
  const drawn = [...new Set(attempts.flat().map(({ question }) => question))];
  const rowOf = (attempt, student) => {
    const cells = drawn.flatMap((question, i) => {
      const own = attempt.find((each) => each.question === question);
      return own ? cellsOf(own.response) : headerOf(question, i).map(() => "");
    });
    return [...studentOf(student), ...cells, ...last.map(() => 0)];
  };
  return [[...first, ...drawn.flatMap(headerOf), ...last], ...attempts.map(rowOf)];
}

const LAYOUTS = {
  "Canvas, classic": [
    "canvas",
    (questions) =>
      canvasRows(questions, {
        first: ["name", "id", "sis_id", "section", "section_id", "section_sis_id", "submitted", "attempt"],
        last: ["n correct", "n incorrect", "score"],
        headerOf: ({ text, points }, i) => [`${4101 + i}: ${flat(text)}`, points.toFixed(1)],
        cellsOf: (response) => [response, "0.0"],
        studentOf: (i) => [nameOf(i), 11 + i, `S${i}`, "Period 2", 5, "", "2026-03-12 14:00:00 UTC", 1],
      }),
  ],
  "Canvas, new": [
    "canvas",
    (questions) =>
      canvasRows(questions, {
        first: "Name ID SISID SectionIDs SectionNames SectionSISIDs Submitted ElapsedTime Attempt".split(" "),
        last: "NumberOfCorrect NumberOfIncorrect NoResponse PointsPossible OverallScore".split(" "),
        headerOf: ({ text }) => ["ItemID", "ItemType", flat(text), "EarnedPoints", "Status"],
        cellsOf: (response) => [71, "essay", response, "0.0", "Not Graded"],
        studentOf: (i) => [nameOf(i), 11 + i, `S${i}`, 5, "Period 2", "", "2026-03-12 14:00:00 UTC", "00:09:12", 1],
      }),
  ],
  Moodle: [
    "moodle",
    (questions) => [
      [
        ...["Last name", "First name", "Email address", "Status", "Started", "Completed", "Duration", "Grade/5.00"],
        ...IDS.flatMap((_, i) => ["Question", "Response", "Right answer"].map((word) => `${word} ${i + 1}`)),
      ],
      ...attemptsAt(questions, (chosen) => chosen.join("; ")).map((attempt, i) => [
        ...[i + 1, "Student", `student${i + 1}@example.org`, "Finished", "-", "-", "20 mins", "Not yet graded"],
        ...attempt.flatMap(({ question, response }) => [flat(question.text), response || "-", "-"]),
      ]),
    ],
  ],
};

function rowsFrom(layout) {
  const [to, rowsOf] = LAYOUTS[layout];
  return rowsOf(exported(SHEET, to, { seed: 7, variants: 3, marking: "later" }));
}

const graded = (rows, options = {}, sheet = SHEET) => gradeClass(sheet, Papa.unparse(rows), { seed: 7, ...options });
const scoresOf = ({ students }) => students.map(({ score }) => score);

describe.each(Object.keys(LAYOUTS))("%s", (layout) => {
  const [to, rowsOf] = LAYOUTS[layout];
  const cwd = scratchFolder();

  test("the commands lead from the sheet to a gradebook", () => {
    const run = (line) => sigfloat(line.split(" "), { cwd }).stdout;
    writeFileSync(join(cwd, "sheet.md"), SHEET);
    run(`export sheet.md --to ${to} --marking later --variants 3 --seed 7 -o quiz`);
    writeFileSync(join(cwd, "responses.csv"), Papa.unparse(rowsOf(questionsIn(readFileSync(join(cwd, "quiz")), to))));
    const { data } = Papa.parse(run(`grade sheet.md responses.csv --seed 7 --gradebook ${to}`).trim(), {
      header: true,
    });
    expect(data.slice(-3).map((row) => [row.Student, row.ID ?? row["Email address"], Number(row.Gases)])).toEqual(
      SCORES.map((score, i) => [nameOf(i), to === "canvas" ? String(11 + i) : `student${i + 1}@example.org`, score]),
    );
  });

  test("each answer is marked by its own variant, even a blank one", () => {
    expect(graded(rowsFrom(layout)).students.map(({ marks }) => marks.map(({ variant }) => variant))).toEqual(
      CLASS.map((answers) => answers.map(([variant]) => variant)),
    );
  });

  test("only the way of matching is remarked on", () => {
    const remarks = [];
    graded(rowsFrom(layout), { onWarning: ({ message }) => remarks.push(message) });
    expect(remarks).toEqual([expect.stringContaining("found by their tags")]);
  });

  test("the columns may be in any order", () => {
    expect(scoresOf(graded(rowsFrom(layout).map((row) => row.toReversed())))).toEqual(SCORES);
  });

  test("another seed, or another sheet, is refused", () => {
    expect(errorOf(() => graded(rowsFrom(layout), { seed: 8 })).message).toContain("exported with another seed");
    const shorter = SHEET.slice(0, SHEET.indexOf("Which is right"));
    expect(errorOf(() => graded(rowsFrom(layout), {}, shorter)).message).toContain("which the sheet does not ask");
  });

  test("a student cannot choose a variant by typing a tag", () => {
    const withTag = (cell) =>
      cell === KEYS[0][1] ? `${/\[Q1b-1-\w+\]/.exec(rowsFrom(layout).join())[0]} ${cell}` : cell;
    const { marks } = graded(rowsFrom(layout).map((row) => row.map(withTag))).students[1];
    expect([marks[1].variant, marks[1].correct]).toEqual([3, false]);
  });
});

test.each([
  ["## A flask", "## A bottle", "1a, 1b"],
  ["0.9000 mol", "0.8000 mol", "1a, 1b"],
  ["; P =", "; require n > 0.2 mol; P =", "1a, 1b"],
  ["Which are gases?", `Say.${block("answer", "so")}Which are gases?`, "2a, 2b"],
])("a sheet in which %s became %s is refused", (before, after, ids) => {
  expect(errorOf(() => graded(rowsFrom("Moodle"), {}, SHEET.replace(before, after))).message).toContain(
    `of ${ids} have changed since the export`,
  );
});

test("a typo and a wrong key can be mended before grading", () => {
  const mended = SHEET.replace("It holds", "It has").replace("- [ ] two\n- [x]", "- [x] two\n- [ ]");
  expect(scoresOf(graded(rowsFrom("Moodle"), {}, mended))).toEqual([4, 2, 2]);
});

test("a student who never took the quiz gets no score, and not 0", () => {
  const rows = rowsFrom("Moodle");
  const result = graded([...rows, rows[1].map((cell, column) => (column < 3 ? cell : "-"))]);
  expect([scoresOf(result), result.students[3].problem]).toEqual([
    [...SCORES, undefined],
    expect.stringContaining("may not have been taken"),
  ]);
});

test("the results can be graded again", async () => {
  const result = graded(rowsFrom("Moodle"));
  for (const again of [resultsCsv(result), await readWorkbook(await resultsXlsx(result))])
    expect(scoresOf(gradeClass(SHEET, again, { seed: 7 }))).toEqual(SCORES);
});

test("a student's page has the numbers of each variant that they drew", () => {
  const [, page] = resultsHtml(SHEET, graded(rowsFrom("Moodle"))).split('<article class="student"');
  const drawn = exported(SHEET, "moodle", { seed: 7, variants: 3 }).map(
    ({ text }) => /0\.\d{4}/.exec(readable(text))?.[0],
  );
  expect(drawn.slice(0, 3).map((amount) => page.includes(amount))).toEqual([true, true, false]);
});

test("two answers to one part leave the row ungraded", () => {
  const rows = rowsFrom("Canvas, classic");
  rows[1][rows[0].findIndex((header) => header.includes("[Q1a-3"))] = "5 kPa";
  const [{ score, problem }] = graded(rows).students;
  expect([score, problem]).toEqual([undefined, expect.stringContaining("two answers to 1a")]);
});

test("a part that the quiz lacks counts for no points, with a warning", () => {
  const warnings = [];
  const rows = rowsFrom("Moodle").map((row) => row.slice(0, -3));
  const { students } = graded(rows, { onWarning: ({ message }) => warnings.push(message) });
  expect([students[0].points, warnings.join()]).toEqual([4, expect.stringContaining("count for no points: 2b")]);
});

test("a written part that was taken out of the quiz is still left for the teacher", async () => {
  const sheet = `## On paper\nSketch it.${block("written", "A line.")}## A\nDouble {{x}}.${calcBlock("x = random(1.000 m, 4.000 m); 2 * x")}`;
  const { text } = exported(sheet, "moodle", { seed: 7, variants: 2, marking: "later" }).at(-1);
  const answer = answersOf(sheet, { seed: 7, variants: 2 })[1][1];
  const result = graded(
    [
      ["Name", "Question 1", "Response 1"],
      ["Student 1", flat(text), answer],
    ],
    {},
    sheet,
  );
  const again = gradeClass(sheet, await readWorkbook(await resultsXlsx(result)), { seed: 7 });
  for (const { students } of [result, again]) expect(students[0]).toMatchObject({ variant: "2", score: 1, pending: 1 });
  expect(resultsHtml(sheet, result)).toContain("Sketch it.");
});

test("Moodle's file without its questions gets advice", () => {
  const [rows, warnings] = [rowsFrom("Moodle"), []];
  const bare = rows.map((row) => row.filter((_, column) => !rows[0][column].startsWith("Question")));
  graded(bare, { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings.join()).toContain("download the responses with their question text");
});
