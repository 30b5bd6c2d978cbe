import { expect, test } from "vitest";
import { block, calcBlock, firstPartsOf, mistakesOf, readable, warningsOf } from "../../helpers/sheets.js";

const VALUES = calcBlock("x = 2.0; half = x / 2; twice = 2 x");
const CHOICES = block("choices", "- [ ] {{half}}\n- [x] {{twice}}");
const asked = (body) =>
  firstPartsOf(`## A\n${body}`).map(({ id, kind, question }) => `${id} ${kind}: ${readable(question)}`);

test.each([
  [`Twice {{x}}?${VALUES}${CHOICES}`, ["1 choices: Twice 2.0?"]],
  [`${VALUES}Twice {{x}}?${CHOICES}`, ["1 choices: Twice 2.0?"]],
  [`Twice {{x}}?${CHOICES}${VALUES}`, ["1 choices: Twice 2.0?"]],
  [`Is {{x}} even?${calcBlock("x = 2")}${block("answer", "yes")}`, ["1 answer: Is 2 even?"]],
  [
    `Twice, and why?${VALUES}${block("written", "It is {{twice}}.")}`,
    ["1a calc: **(a)** Twice, and why?", "1b written: **(b)**"],
  ],
  [`Twice?${VALUES}${block("choices", "- [x] {{x}}\n- [ ] 7")}`, ["1a calc: **(a)** Twice?", "1b choices: **(b)**"]],
  [`${calcBlock("x = 2.0")}Twice?${calcBlock("2 x")}`, ["1a calc: **(a)**", "1b calc: **(b)** Twice?"]],
  [
    `One${calcBlock("1")}\\newpage\nTwo${calcBlock("2")}`,
    ["1a calc: **(a)** One", "1b calc: \\newpage\n\n**(b)** Two"],
  ],
])("%j asks %j", (body, parts) => expect(asked(body)).toEqual(parts));

test("a choice cannot show the answer to another part", () => {
  expect(mistakesOf(`## A\nTwice?${VALUES}Which?${CHOICES}`)).toEqual([
    expect.stringContaining("9:7: twice is the answer to another part"),
  ]);
});

test.each([
  [`## A${block("choices", "A. red\nB. green")}`, 'it needs lines such as "- [ ] wrong"'],
  [`## A${block("pick", "copper, iron")}`, "it needs a Markdown table"],
  [`## A${block("answer", "")}`, "it needs the accepted texts"],
  [`## A${block("anwser", "neon")}`, 'did you mean "answer"?'],
  [`## A${block("mc", "neon")}`, 'did you mean "choices"?'],
  [`${block("answer", "neon")}## A`, 'to ask it, put a "## Title" line above it'],
  ["## A\nAsk\n\n    ```written\n    So.\n    ```", "indented too far to be a written block"],
])("%j opens as it did, with a warning", (sheet, cause) => {
  expect([firstPartsOf(sheet), warningsOf(sheet)]).toEqual([[], [expect.stringContaining(cause)]]);
});

test("a block that is left open before another is a mistake", () => {
  expect(mistakesOf("## A\n```answer\nneon\n```choices\n- [x] a\n- [ ] b\n```")).toEqual([
    "2:1: this block needs a closing ```",
  ]);
});
