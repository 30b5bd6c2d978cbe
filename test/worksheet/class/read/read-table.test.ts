import { expect, test } from "vitest";
import { gradeClass } from "../../../../src/worksheet/index.js";
import { errorOf } from "../../../helpers/outcomes.js";
import { calcBlock } from "../../../helpers/sheets.js";

const SHEET = `## Café 2.5${calcBlock("1.0")}## Length${calcBlock("2.0")}${calcBlock("3.0")}## ${calcBlock("4.0")}`;

function read(csv) {
  const warnings = [];
  const onWarning = ({ text }) => warnings.push(text);
  return { ...gradeClass(SHEET, csv, { answersName: "class.csv", onWarning }), warnings };
}

test.each([
  ["1", ["1", " 1.0 ", "1,00", "Q1", "Question 1", "problem 1", "Answer #1", "CAFE 2,5", "1. Café 2.5"]],
  ["2b", ["2b", "Q2 (b)", "Length b", "2b. Length", "2 Length (b)"]],
  ["3", ["3", "q3"]],
])("answer %s is headed by any of %j", (id, headers) => {
  for (const header of headers) expect(read(`student;;${header}\nS1;;1`).ids).toEqual([id]);
});

test.each(["Café 25", "1.5", "10", "11.0", "2c"])("%s heads no answer", (header) => {
  expect(read(`student;3;${header}\nS1;1;1`).ids).toEqual(["3"]);
});

test.each([
  ["Student ID,Name,1\n7,S1,1", "S1"],
  ["1|Students\n1|S1", "S1"],
  ["Name,Student,1\nx,S1,1", "S1"],
  ["Student ID,1\n7,1", "7"],
  ["Nombre completo,1\nStudent One,1", "Student One"],
  ["Nombre,Apellido(s),1\nStudent,One,1", "Student One"],
  ["Nom;Prénom;1\nOne;Student;1", "Student One"],
  ["Cognoms,Nom,1\nOne,Student,1", "Student One"],
  ["Name;Vorname;1\nOne;Student;1", "Student One"],
  ["Name,First name,1\nStudent One,Student,1", "Student One"],
  ["Cognome,Nome,1\nOne,Student,1", "Student One"],
  ["Naam:,1\nS1,1", "S1"],
  ["Schüler/in;1\nS1;1", "S1"],
  ["Imię i nazwisko,1\nS1,1", "S1"],
  ["Фамилия,Имя,1\nОдин,Студент,1", "Студент Один"],
  ["姓,名,1\n学,生,1", "学 生"],
  ["氏名,1\nS1,1", "S1"],
  ["Name,Quiz\nstudent,1\nS1,1", "S1"],
])("the student of %j is %s", (csv, student) =>
  expect(read(csv).students.map((each) => each.student)).toEqual([student]),
);

test("a header that comes again is no student", () => {
  expect(read("student,1\nS1,1\nstudent,1\nS2,1").students).toHaveLength(2);
});

test.each([
  ["student,version,1,2a,2b,3,\nS1,1,1,2,3,4,", []],
  [
    "\nstudent,1,3,Class,Date\nS1,1",
    [
      'class.csv:2: these columns match no answer and were ignored: "Class", "Date"',
      "class.csv:2: these answers have no column and count for no points: 2a, 2b",
    ],
  ],
  ['student,1,2a,2b,3\nS1,"1,5\nsee above",2,3,4', []],
  [
    'student,1,2a,2b,3\nS1,"1,2,3,4\nS2,1",2,3,4',
    ["class.csv:2: a quoted cell here runs over several lines; if they are other rows, close its quote"],
  ],
  [
    'student,1,2a,2b,3\nS1,"1, 2, 3, 4\nS2, 6.0",2,3,4',
    ["class.csv:2: a quoted cell here runs over several lines; if they are other rows, close its quote"],
  ],
  ['student,1,2a,2b,3\nS1,"We had several.\n\nThe ruler, the timer, the ramp, and our eyes.",2,3,4', []],
  ['student,1,2a,2b,3\nS1,1,2,3,"First this.\nHowever, it rose by 1,200 m and then by more, or so I think"', []],
])("%j gives the warnings %j", (csv, warnings) => expect(read(csv).warnings).toEqual(warnings));

test.each([
  [
    "a,b",
    "syntax",
    `class.csv: found no header row with a "student" column and an answer's number or title, such as: student,variant,1,2a,2b; or say which is which, as in --columns student=A,1=B`,
  ],
  [
    "student,2",
    "ambiguous",
    'class.csv:1: the column "2" could be answer 2a or 2b; say which with the columns option, as in --columns 2a=B or 2b=B',
  ],
  [
    "student,3,Q3",
    "ambiguous",
    'class.csv:1: the columns "3" and "Q3" are both for answer 3; say which with the columns option, as in --columns 3=B or 3=C',
  ],
  [
    'student,1\n"S1',
    "syntax",
    "class.csv:2: a cell here opens a quote and does not close it properly, which would swallow other rows",
  ],
])("%j is refused", (csv, code, message) => expect(errorOf(() => read(csv))).toMatchObject({ code, message }));

test("a problem's number can have two digits", () => {
  const sheet = `## A${calcBlock("1")}`.repeat(10) + `## B${calcBlock("1").repeat(2)}`;
  expect(gradeClass(sheet, "student,10.0,Q11b\nS1,1,1").ids).toEqual(["10", "11b"]);
});
