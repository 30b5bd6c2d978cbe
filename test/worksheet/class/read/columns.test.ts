import { expect, test } from "vitest";
import { gradeClass, matchColumns } from "../../../../src/worksheet/index.js";
import { errorOf } from "../../../helpers/outcomes.js";
import { calcBlock } from "../../../helpers/sheets.js";

const [SPEED, MASS, WEIGHT] = [
  "How fast is a cart that rolls 9.0 m in 2.0 s?",
  "Find its mass.",
  "Find the weight of it.",
];
const SHEET = [
  `## Boiling point\nHow fast is a cart that rolls {{d}} in 2.0 s?${calcBlock("d = 9.0 m; d / 2.0 s")}`,
  `## A crate\nA crate holds 12 tins of $0.25\\,\\mathrm{kg}$.\n\n${MASS}${calcBlock("m = 3.0 kg")}${WEIGHT}${calcBlock("m * 9.8 N/kg")}`,
].join("");
const [A, B, C] = ["4.5 m/s", "3.0 kg", "29 N"];

function graded(rows, options) {
  const remarks = [];
  const onWarning = ({ level, message }) => remarks.push(`${level}: ${message}`);
  const csv = rows.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");
  return { ...gradeClass(SHEET, csv, { onWarning, ...options }), remarks };
}

const cells = (text) => text.split(",");
const each = (write) => [SPEED, MASS, WEIGHT].flatMap(write);
const answers = (write) => [A, B, C].flatMap(write);

test.each([
  [
    "a classic Canvas quiz",
    [
      ...cells("name,id,sis_id,section,section_id,submitted"),
      ...each((text, i) => [`${70 + i}: ${text}`, `${i + 1}.0`]),
      ...cells("n correct,n incorrect,score"),
    ],
    [...cells("S1,41,s41,Lab 3,7,2026-01-05"), ...answers((answer) => [answer, "0.0"]), ...cells("0,3,0.0")],
    { id: "41", sisId: "s41", section: "Lab 3" },
  ],
  [
    "a new Canvas quiz",
    [
      ...cells("Name,ID,SISID,Submitted,Attempt"),
      ...each((text) => ["ItemID", "ItemType", text, "EarnedPoints", "Status"]),
      "OverallScore",
    ],
    [...cells("S1,41,s41,2026-01-05,1"), ...answers((answer) => ["1", "essay", answer, "0", "Not Graded"]), "0"],
    { id: "41", sisId: "s41" },
  ],
  [
    "Moodle, with its questions and right answers",
    [
      ...cells("Last name,First name,Email address,State,Started on,Grade/3.00"),
      ...each((_, i) => cells("Question #,Response #,Right answer #".replaceAll("#", i + 1))),
    ],
    [...cells("1,Student,s1@example.org,Finished,today,0.00"), ...answers((answer) => ["text", answer, "7 m"])],
    { student: "Student 1", email: "s1@example.org" },
  ],
  [
    "Moodle in German",
    cells("Nachname,Vorname,E-Mail-Adresse,Antwort 1,Antwort 2,Antwort 3"),
    ["1", "Student", "s1@example.org", A, B, C],
    { student: "Student 1", email: "s1@example.org" },
  ],
  [
    "Moodle in Dutch, with its questions and right answers",
    [
      ...cells("Achternaam,Voornaam,E-mailadres,Status,Gestart,Voltooid,Tijdsduur"),
      "Cijfer/3,00",
      ...each((_, i) => cells("Vraag #,Antwoord #,Juist antwoord #".replaceAll("#", i + 1))),
    ],
    [...cells("1,Student,s1@example.org,Beëindigd,-,-,-,0"), ...answers((answer) => ["text", answer, "7 m"])],
    { student: "Student 1", email: "s1@example.org" },
  ],
  [
    "Google Forms in French",
    cells("Horodateur,Adresse e-mail,Score,Nom et prénom,1,2a,2b"),
    [...cells("today,s1@example.org,0 / 3,S1"), A, B, C],
    { email: "s1@example.org" },
  ],
  [
    "Microsoft Forms in Spanish",
    cells("Id,Hora de inicio,Hora de finalización,Correo electrónico,Nombre,Nombre completo,1,2a,2b"),
    [...cells("1,today,today,anónimo,,S1"), A, B, C],
    {},
  ],
  [
    "Google Forms",
    [...cells("Timestamp,Username,Total score"), ...each((text) => [text, `${text} [Score]`, `${text} [Feedback]`])],
    [...cells("today,s1@example.org,0 / 3"), ...answers((answer) => [answer, "0 / 1", ""])],
    { student: "s1@example.org", email: "s1@example.org" },
  ],
  [
    "Microsoft Forms, with nobody signed in",
    cells("ID,Start time,Completion time,Email,Name,Your full name,1,2a,2b"),
    [...cells("1,today,today,anonymous,,S1"), A, B, C],
    {},
  ],
  [
    "Microsoft Forms",
    [
      ...cells("ID,Start time,Completion time,Email,Name,Total points"),
      ...["Boiling point", "2a. Mass", "Q2 (b): Weight"].flatMap((text) => [
        text,
        `Points - ${text}`,
        `Feedback - ${text}`,
      ]),
    ],
    [...cells("1,today,today,s1@example.org,S1,0"), ...answers((answer) => [answer, "0", ""])],
    { email: "s1@example.org" },
  ],
])("the file of %s is read as it comes", (_, header, row, identity) => {
  const { students, remarks } = graded([header, row]);
  const { marks, ...rest } = students[0];
  expect(marks.map(({ answer }) => answer)).toEqual([A, B, C]);
  expect(rest).toEqual({ student: "S1", variant: "1", score: 3, points: 3, ...identity });
  expect(remarks.filter((remark) => !remark.startsWith("info"))).toEqual([]);
});

test("the matching is reported", () => {
  const { remarks, headers } = graded([["student", "Boiling point", MASS, "2b"]]);
  expect(headers).toEqual(["Boiling point", MASS, "2b"]);
  expect(remarks).toEqual([
    'info: the answers were found in these columns:\n  1: column B, "Boiling point", by its title\n  2a: column C, "Find its mass.", by its text',
  ]);
});

test.each([
  ["1. Speed", "1"],
  ["1) Find the boiling point", "1"],
  ["Question 1 - speed (2 points)", "1"],
  ["2. Find its mass.", "2a"],
  ["Q2a (kg)", "2a"],
  ["2b [N]", "2b"],
  ["1 (m/s)", "1"],
  ["How fast is a cart that rolls 7.5 m in 2.0 s?", "1"],
  ["A crate holds 12 tins of 0.25 kg. Find the weight of it.", "2b"],
])("%s heads answer %s", (header, id) => expect(graded([["student", header]]).ids).toEqual([id]));

test.each([
  "1 score",
  "Q1 points",
  "1: Feedback",
  "Points - Boiling point",
  "Boiling point [Score]",
  "1.5 m is how far?",
  "1. Speed (Real)",
  "Richtige Antwort 1",
])("%s is no answer", (header) => expect(graded([["student", "2a", header]]).ids).toEqual(["2a"]));

test.each([
  [["name", `71:\u00a0${SPEED}`, "1.0", "n correct"], [`71:\u00a0${SPEED}`]],
  [["name", `70: ${MASS}`, "3", "", "1", "n correct"], [`70: ${MASS}`]],
  [["Student", "SIS Login ID", "1. Speed (4711)", "2a"], ["2a"]],
  [["name", "2a", "Speed, please", "1.0"], ["2a"]],
  [
    ["name", "1.0", "2a"],
    ["1.0", "2a"],
  ],
])("of %j, no column of points is an answer", (header, taken) => expect(graded([header]).headers).toEqual(taken));

test.each(["", "-", "Total", "Class average", "Points Possible"])(
  "a row called %j is graded, with a warning",
  (name) => {
    const { students, remarks } = graded([cells("student,1,2a,2b"), [name, A, B, C]]);
    expect([students[0].score, remarks]).toEqual([3, [expect.stringContaining("names no student")]]);
  },
);

test("a form may ask for the variant in its own words", () => {
  expect(
    graded([
      ["Name", "Which version do you have?", "1"],
      ["S1", "4", A],
    ]).students[0].variant,
  ).toBe("4");
});

const FORM = [
  ["Timestamp", "Who are you?", "Speed, please", "Second", "2b"],
  ["today", "S1", A, B, C],
];

test.each([
  [[["student", "2. The crate"]], {}, "could be answer 2a or 2b"],
  [[["student", `1. ${MASS}`]], {}, "could be answer 1 or 2a"],
  [[["Surname", "Response 1", "Response 2"]], {}, "could be answer 1 or 2a or 2b"],
  [[["Surname", ...[1, 2, 3, 4].map((slot) => `Response ${slot}`)]], {}, "--columns 1=B or 2a=B or 2b=B"],
  [[cells("student,Q1,Q2,Q3")], { "2a": "C" }, "not numbered as the sheet is; also give --columns for 1, 2b"],
  [FORM, {}, "no column says who the student is"],
  [FORM, { student: "B" }, 'no column was found for answer 1, 2a, and these match none: "Speed, please", "Second"'],
  [FORM, { student: "B", 9: "C" }, 'but not for "9"'],
  [FORM, { student: "B", 1: "Third" }, 'no one column is headed "Third"'],
  [FORM, { student: "B", 1: "B" }, "chosen twice"],
])("%j with the columns %j is refused: %s", (rows, columns, message) => {
  expect(errorOf(() => graded(rows, { columns })).message).toContain(message);
});

test("a row is not graded where its own question is that of another answer", () => {
  const header = ["Surname", ...each((_, i) => [`Question ${i + 1}`, `Response ${i + 1}`])];
  const { students } = graded([header, ["S1", SPEED, A, MASS, B, WEIGHT, C], ["S2", MASS, B, SPEED, A, WEIGHT, C]]);
  expect(students).toMatchObject([
    { score: 3 },
    { score: undefined, problem: expect.stringContaining('"Question 1" is that of answer 2a') },
  ]);
});

test.each([
  ["Surname,State,Grade/3.00,Q. 1 /1.00,Q. 2 /1.00,Q. 3 /1.00", "S1,Finished,2.00,1.00,-,Requires grading"],
  ["Surname,Grade/3,Q. 1 /1,Q. 2 /1,Q. 3 /1", "Overall average,2 (5),1 (5),0 (5),1 (5)"],
  ["Nachname;Bewertung/3,00;F 1 /1,00;F 2 /1,00;F 3 /1,00", "S1;2,00;1,00;0,50;0,00"],
  ["Surname,Q. 1 /1.00", "S1,1.00"],
])("Moodle's Grades report, headed %s, is refused", (header, row) => {
  for (const read of [gradeClass, matchColumns])
    for (const columns of [{}, { 1: header.split(/[,;]/).length > 2 ? "C" : "B" }])
      expect(errorOf(() => read(SHEET, `${header}\n${row}`, { columns })).message).toMatch(
        /hold marks.*choose Responses/,
      );
});

test.each([
  ["student,Q1 /2", "S1,2"],
  ["student,Q1 /2.0", "S1,4.5"],
  ["student,Total/6,Q1 /2", "S1,,4.5 m/s"],
])("a teacher's own file, headed %s, holds answers", (header, row) => {
  expect(gradeClass(SHEET, `${header}\n${row}`).ids).toEqual(["1"]);
});

test.each([
  ["4\\,5 m/s", "4,5 m/s"],
  ["4.5\\,m/s", "4.5\\,m/s"],
  ["$4.5\\,\\mathrm{m/s}$", "$4.5\\,\\mathrm{m/s}$"],
])("Canvas's cell %s is the answer %s", (cell, answer) => {
  const { students } = graded([
    ["name", `4101: ${SPEED}`, "1.0"],
    ["S1", cell, "0"],
  ]);
  expect(students[0].marks[0]).toMatchObject({ answer, correct: true });
});

test("a name may be chosen as two columns", () => {
  const columns = { firstName: "A", lastName: "B" };
  expect(graded([cells("First,Last,1"), cells("Student,1,2")], { columns }).students[0].student).toBe("Student 1");
});

test("columns says which is which", () => {
  const { students } = graded(FORM, { columns: { student: "who are you", 1: "Speed, please", "2a": "D" } });
  expect(students).toMatchObject([{ student: "S1", score: 3 }]);
});
