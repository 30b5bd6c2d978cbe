import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { gradeClass, readWorkbook, resultsXlsx } from "../../../../src/worksheet/index.js";
import { errorOf } from "../../../helpers/outcomes.js";
import { calcBlock } from "../../../helpers/sheets.js";

const SHEET = `## A${calcBlock("2.50 g")}## B${calcBlock("0.300")}`;

/** The least that a workbook needs, around the rows of one sheet. */
function workbookOf(rows) {
  const relationship =
    '<Relationship Id="r1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/>';
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8(`<Relationships>${relationship}</Relationships>`),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  });
}

test("the sheet with the answers is graded, and the others are named", async () => {
  const sheets = [
    { sheet: "Notes", data: [["Room 4"]] },
    { sheet: "Answers", data: [["Quiz"], [], ["Name", 1, 2], ["S1", "2.50 g", 0.1 + 0.2], ["S2", null, "0.3"]] },
  ];
  const warnings = [];
  const workbook = await readWorkbook(await writeXlsxFile(sheets).toBuffer());
  const { students } = gradeClass(SHEET, workbook, { onWarning: ({ message }) => warnings.push(message) });
  expect(students.map(({ marks }) => marks.map(({ answer, score }) => `${answer}: ${score}`))).toEqual([
    ["2.50 g: 1", "0.3: 1"],
    [": 0", "0.3: 0.8"],
  ]);
  expect(warnings).toEqual(['only the sheet "Answers" was graded, and not "Notes"']);
});

test("a cell that shows an error is no blank", async () => {
  const { sheets } = await readWorkbook(workbookOf('<row r="1"><c r="A1" t="e"><f>x</f><v>#NAME?</v></c></row>'));
  expect(sheets[0].rows).toEqual([["#NAME?"]]);
});

test("nor is a formula that was never worked out", async () => {
  const { sheets } = await readWorkbook(workbookOf('<row r="1"><c r="A1" s="0"><f>4/5</f><v></v></c></row>'));
  expect(sheets[0].rows).toEqual([["=4/5"]]);
});

test("in the results, scores are numbers and all that students wrote is text", async () => {
  const bytes = await resultsXlsx(gradeClass(SHEET, "student,1,2\n=1+1,2.50 g,0.300\n<b>&\u0007,@x,-"));
  const [header, first, second] = (await readWorkbook(bytes)).sheets[0].rows;
  expect([header.slice(0, 3), first.slice(0, 5), first[8], second[0]]).toEqual([
    ["student", "variant", "score"],
    ["=1+1", "1", 2, 2, "2.50 g"],
    "0.300",
    "<b>&\u0007",
  ]);
});

const huge = workbookOf(" ".repeat(60_000_000));
const lying = huge.slice();
const sizes = new DataView(lying.buffer);
for (let at = 0; at < lying.length - 4; at++)
  if (sizes.getUint32(at, true) > 60_000_000 && sizes.getUint32(at, true) < 60_001_000) sizes.setUint32(at, 100, true);

test.each([
  ["unpacks to 60 MB", huge, "limit", "at most 50 MB"],
  ["says that it is smaller than it is", lying, "limit", "at most 50 MB"],
  [
    "has one cell far away",
    workbookOf('<row r="900000"><c r="XFD900000"><v>1</v></c></row>'),
    "limit",
    "2,000,000 cells",
  ],
  ["has a row far away", workbookOf('<row r="9e9"></row>'), "limit", "2,000,000 cells"],
  ["is cut short", workbookOf("").slice(0, 200), "syntax", "cannot be read as an .xlsx workbook"],
  [
    "is another kind of zip file",
    zipSync({ "word/document.xml": strToU8("<a/>") }),
    "syntax",
    "cannot be read as an .xlsx workbook",
  ],
  ["is text", strToU8("student,1"), "syntax", "is no .xlsx file"],
])("a workbook that %s is refused", async (_, bytes, code, message) => {
  await expect(readWorkbook(bytes)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test("gradeClass points to readWorkbook", () => {
  expect(errorOf(() => gradeClass(SHEET, workbookOf(""))).message).toContain("readWorkbook");
});
