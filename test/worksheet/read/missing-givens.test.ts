import { expect, test } from "vitest";
import { exportQuiz } from "../../../src/worksheet/index.js";
import { answersOf, block, calcBlock, warningsOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const DRAW = "random(2.1, 8.9)";
const namesIn = (sheet, pattern) => warningsOf(sheet).flatMap((warning) => pattern.exec(warning)?.[1] ?? []);
const unshownIn = (sheet) => namesIn(sheet, /no question shows (?:the random value )?(\w+)/).join();
const askedIn = (sheet) => namesIn(sheet, /(\S+) ends its calc block/).join();

// The text, its block, and the names that are warned of.
test.each(
  table(`
    {{a}} {{b}}   => a = DRAW; b = DRAW; a * b       =>
    {{a}}         => a = DRAW; b = DRAW; a * b       => b
    Find it.      => a = DRAW; b = DRAW; a * b       => a,b
    $x = {{a}}$   => a = DRAW; 2 a                   =>
    {{b}}         => a = DRAW; b = 2 a; b / 2        =>
    {{?b}}        => a = DRAW; b = 2 a               => a
    {{b}}         => a = DRAW; b = 2 a               => a
    {{a}}         => a = 2.5; a * DRAW               => this
  `),
)("%s with %s", (text, code, names) =>
  expect(unshownIn(`## A\n${text}${calcBlock(code.replaceAll("DRAW", DRAW))}`)).toBe(names),
);

test.each([
  [`{{a}}${calcBlock(`a = ${DRAW}`)}## A${calcBlock("2 a")}`, ""],
  [`${calcBlock(`a = ${DRAW}`)}## A\n{{a}}${calcBlock("2 a")}## B${calcBlock("3 a")}`, ""],
  [`${calcBlock(`a = ${DRAW}`)}## A${calcBlock("2 a")}`, "a"],
  [`## {{a}}${calcBlock(`a = ${DRAW}; 2 a`)}`, ""],
  [`## A${block("drill", `round(${DRAW}, 1)`)}`, ""],
  [`## A${calcBlock(`a = ${DRAW}; b = 2 a`)}${block("choices", "- [ ] {{a}}\n- [x] {{b}}")}`, ""],
  [`## A\nWhy?${calcBlock(`a = ${DRAW}`)}${block("written", "Because of {{a}}.")}`, "a"],
])("a value may be shown anywhere on the students' copy, case %#", (sheet, names) =>
  expect(unshownIn(sheet)).toBe(names),
);

test("a key and an export both name the line and the cure", () => {
  const sheet = `## A\nFind it.${calcBlock(`a = ${DRAW}\n2 a`)}`;
  const warning = "no question shows the random value a, so students cannot know it; put {{a}} in the text";
  expect(warningsOf(sheet)).toEqual([`4: ${warning}`]);
  const messages = [];
  exportQuiz(sheet, { to: "moodle", seed: 1, variants: 1, onWarning: ({ message }) => messages.push(message) });
  expect(messages).toContain(warning);
});

const READINGS = "| t | y |\n|---|---|\n| 1 | {{y1}} |\n| 3 | {{y3}} |";
const PREPARED = `k = ${DRAW}; y1 = 1 * k; y3 = 3 * k`;

// The first text, its block, the second text, its block, and the name that is warned of.
test.each([
  [READINGS, PREPARED, "Find the slope.", "(y3 - y1) / 2", "y3"],
  [READINGS, "y1 = 2.5; y3 = y1 + 4.0", "Find the slope.", "(y3 - y1) / 2", "y3"],
  ["It rises from {{y1}} to {{y3}}.", PREPARED, "Find the slope.", "k", "y3"],
  ["It reaches {{y3}}.", `k = ${DRAW}; y3 = 3 * k`, "Find the slope.", "y3 / 3", "y3"],
  ["", PREPARED, `${READINGS}\n\nFind the slope.`, "(y3 - y1) / 2", "y3"],
  ["A box has {{m}}.", `m = ${DRAW}`, "Find its weight.", "9.8 * m", "m"],
  ["With {{m}}, the weight is {{w}}.", `m = ${DRAW}; w = 9.8 * m`, "Double it.", "2 w", ""],
  ["Find the weight of {{m}}.", `m = ${DRAW}; w = 9.8 * m`, "Double {{w}}.", "2 w", ""],
  [READINGS.replace("{{y3", "{{?y3"), PREPARED, "Find the slope.", "(y3 - y1) / 2", ""],
])("a given that became a part, case %#", (first, code, second, later, name) =>
  expect(askedIn(`## A\n${first}\n${calcBlock(code)}${second}${calcBlock(later)}`)).toBe(name),
);

test("a given may be asked for in another form, and a lone table may have a blank", () => {
  expect(askedIn(`## A\n{{m}}${calcBlock("m = 125.0", "form=scientific")}Double it.${calcBlock("2 m")}`)).toBe("");
  expect(askedIn(`## A\n${READINGS}\n${calcBlock(PREPARED)}`)).toBe("");
});

test("the cure that the warning names keeps the values and drops the part", () => {
  const sheet = `## A\n${READINGS}\n${calcBlock(PREPARED)}Find the slope.${calcBlock("k")}`;
  const mended = `## A\n${READINGS}\n\nFind the slope.${calcBlock(`${PREPARED}\nk`)}`;
  expect(warningsOf(sheet)).toEqual([
    "5: y3 ends its calc block, so it is asked for as part 1a, and students get a blank here; if it is a given, move the block's statements into the next calc block, and if they are to find it, write {{?y3}}",
  ]);
  expect(warningsOf(mended)).toEqual([]);
  expect(answersOf(mended)).toEqual([answersOf(sheet)[0].slice(1)]);
});
