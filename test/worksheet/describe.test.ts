import { expect, test } from "vitest";
import { WorksheetError, decodeSheet, describeSheet } from "../../src/worksheet/index.js";
import { calcBlock } from "../helpers/sheets.js";

test.each([
  [
    `## A${calcBlock("2.0 m")}`,
    { title: "", seed: undefined, isRandom: false, parts: [{ id: "1", title: "A", question: "" }] },
  ],
  [
    `---\nseed: 7\n---\n# Quiz\n## B${calcBlock("x = random(1.0 m, 2.0 m)")}Twice?${calcBlock("x * 2")}`,
    {
      title: "Quiz",
      seed: "7",
      isRandom: true,
      parts: [
        { id: "1a", title: "B", question: "" },
        { id: "1b", title: "B", question: "Twice?" },
      ],
    },
  ],
])("%j is described", (sheet, description) => expect(describeSheet(sheet)).toEqual(description));

test("a sheet with mistakes has a text, though no description", () => {
  const bytes = Buffer.from("\ufeff## 20 °C\r\n{{x}}", "utf16le");
  expect(decodeSheet(bytes)).toBe("## 20 °C\n{{x}}");
  expect(() => describeSheet(bytes)).toThrow(WorksheetError);
});

test.each([describeSheet, decodeSheet])("%o tells of a guess, under the file's name", (read) => {
  const files = [];
  read(Buffer.from(`## 20 °C${calcBlock("2.0 m")}`, "latin1"), {
    fileName: "a.md",
    onWarning: ({ file }) => files.push(file),
  });
  expect(files).toEqual(["a.md"]);
});
