import { expect, test } from "vitest";
import { answersOf, calcBlock, mistakesOf, variantsOf, warningsOf } from "../../helpers/sheets.js";

const outlineOf = (sheet) => {
  const [{ introduction, problems }] = variantsOf(sheet);
  return [
    introduction,
    ...problems.flatMap(({ title, parts, closing }) => [title, ...parts.map(({ question }) => question), closing]),
  ].join("|");
};
const BLOCK = calcBlock("1");

test.each([
  [`# Quiz\nIntro\n## A\nAsk${BLOCK}Done`, "Intro|A|Ask|Done"],
  [`Intro\n# Later\n## A`, "Intro\n# Later|A|"],
  [`\n  #   Quiz\n## A`, "|A|"],
  [`> # Quoted\n## A`, "> # Quoted|A|"],
  [`### Small\n## A`, "### Small|A|"],
  [`## Quiz #3 of 4\n---\nnote: x`, "|Quiz #3 of 4|---\nnote: x"],
  [`## A\n# Inside\n### Below`, "|A|# Inside\n### Below"],
  [`##A\n  ## B ##  \n##\u00a0C`, "|A||B||C|"],
  [`## C#\nUnder\n---\n> ## Quoted`, "|C#|Under\n---\n> ## Quoted"],
  [`\n--- \npoints: 2\n...\n## A`, "|A|"],
  [`## A\na<!-- x\n## B -->b \`<!--\``, "|A|a      \n        b `<!--`"],
  ["## A\n```js\nx\n```", "|A|```js\nx\n```"],
  ["## A\n````md\n```calc\n1\n```\n````", "|A|````md\n```calc\n1\n```\n````"],
])("%j is cut into %j", (sheet, expected) => expect(outlineOf(sheet)).toBe(expected));

test.each([
  "~~~calc\n2.0\n~~~~ ",
  "```{.Calc}\n2.0\n```",
  "> ```calc\n> 2.0\n> ```",
  "- a\n\n    ``` calc\n    2.0\n    ```",
])("%j is a block", (block) => expect(answersOf(`## A\n${block}`)).toEqual([["2.0"]]));

test.each([
  ["---\npoints: 2\n## A", "1:1: the front matter needs a closing ---"],
  ["## A\nx <!-- y", "2:3: this comment needs a closing -->"],
  ["## A\n```calc", "2:1: this block needs a closing ```"],
  ["## A\n~~~calc\n1", "2:1: this block needs a closing ~~~"],
  ["## A\n```calc\n1\n ``` calc\n2\n```", "2:1: this block needs a closing ```"],
  ["## A\n```cacl\n1\n```", '2:1: a "cacl" block would be printed for the students; did you mean "calc"?'],
])("%j is refused", (sheet, mistake) => expect(mistakesOf(sheet)).toEqual([mistake]));

test.each([
  ["## A\nAsk\n\n    ```calc\n    2.0\n    ```", 4],
  ["## A\n- Ask\n\t\t~~~ Calc\n\t\t2.0\n\t\t~~~", 3],
])("%j is indented too far, and is pointed out", (sheet, line) => {
  expect(warningsOf(sheet)).toEqual([
    `${line}: this is indented too far to be a calc block, so it is printed for the students; move it to the margin`,
  ]);
});

test.each([
  ["```\nanswer\nsublimation\n```\nMore", 'move "answer" up'],
  ["```\nWritten points=4\nBecause.\n```", 'move "written" up'],
  ["```\nIce is less dense.\n```", "open it with its kind"],
  ["```\nIce is less dense.\n```\n\n## B", "open it with its kind"],
  ["```\n1 2 3\n```\nAdd them.", undefined],
  ["```text\nIce is less dense.\n```", undefined],
  ["```calc\npoints=2\n2.0 m\n```", "write points=2 on the line that opens"],
  ["```calc\ntolerance = 2%\n2.0 m\n```", "write tolerance=2% on the line that opens"],
  ["```answer\nice\npoints=2\n```", "write points=2 on the line that opens"],
  ["```calc\npoints = 12\npoints / 3\n```", undefined],
  ["{{points}}\n```calc\npoints = 12\n4\n```", undefined],
])("a slip in the opening of %j is pointed out as %j", (block, advice) =>
  expect(warningsOf(`## A\nAsk.\n${block}`)).toEqual(advice ? [expect.stringContaining(advice)] : []),
);
