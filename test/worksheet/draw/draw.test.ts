import { describe, expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { STORED, answersOf, block, calcBlock, mistakesOf, warningsOf } from "../../helpers/sheets.js";

describe("variants", () => {
  // Teachers keep seeds. If this fails, change the code and not the test.
  test("a seed's variants never change", () => {
    expect(answersOf(STORED, { seed: 2026, variants: 3 })).toMatchInlineSnapshot(`
      [
        [
          "21.2 Δ°C",
          "18.1 kg",
          "179 N",
        ],
        [
          "4.5 Δ°C",
          "19.7 kg",
          "194 N",
        ],
        [
          "5.5 Δ°C",
          "57.4 kg",
          "559 N",
        ],
      ]
    `);
    expect(answersOf(STORED, { seed: "période 3" })).toMatchInlineSnapshot(`
      [
        [
          "6.0 Δ°C",
          "10.9 kg",
          "107 N",
        ],
      ]
    `);
  });

  test("nor do the last digits of a draw, or a statement's second draw", () => {
    const drawn = (code) => answersOf(`## A${calcBlock(code)}`)[0][0];
    const digit = "random(1.000000000000, 9.000000000000)";
    expect(drawn("random(1.00000000000000, 9.00000000000000)")).toBe("7.23360049884589");
    expect(drawn(`${digit} + 10 * ${digit}`)).toBe("61.27055704528");
  });

  test("variant k is the same whatever their number", () => {
    expect(answersOf(STORED, { variants: 9 }).slice(0, 2)).toEqual(answersOf(STORED, { variants: 2 }));
  });

  test("editing, adding or renumbering one problem leaves the others", () => {
    const edited = STORED.replace("## 1. Warming", `## New${calcBlock("random(1.0, 9.0)")}\n## 2. Warming`).replace(
      "n = random(2, 9)",
      "n = random(2, 5) + random(1, 3)",
    );
    expect(answersOf(edited, { variants: 5 }).map((each) => each[1])).toEqual(
      answersOf(STORED, { variants: 5 }).map((each) => each[0]),
    );
  });

  test("requirements hold, and draws cover their range evenly", () => {
    const answers = answersOf(`## A${calcBlock("x = random(1, 6)\nrequire x > 1 and x != 4\nx")}`, {
      variants: 800,
    }).flat();
    const counts = ["1", "2", "3", "4", "5", "6"].map((face) => answers.filter((answer) => answer === face).length);
    expect(counts.map((count) => (count > 160 && count < 240 ? "even" : count))).toEqual([
      0,
      "even",
      "even",
      0,
      "even",
      "even",
    ]);
  });

  test("a seed that is picked is printed, and gives the same key again", () => {
    let seed;
    const key = renderKey(STORED, { format: "md", onSeed: (picked) => (seed = picked) });
    expect(key).toContain(`seed ${seed}`);
    expect(renderKey(STORED, { format: "md", seed })).toBe(key);
  });
});

test("a quantity that the text shows is used as it is shown", () => {
  const block = calcBlock("x = 1.0 m / 3\ny = x * 3");
  expect([answersOf(`## A\n{{x}}${block}`), answersOf(`## A${block}`)].flat(2)).toEqual(["0.99 m", "1.0 m"]);
});

test("so is an answer that a later part shows", () => {
  expect(answersOf(`## A${calcBlock("x = 1.0 m / 3")}Take {{x}}.${calcBlock("x * 3")}`)).toEqual([
    ["0.33 m", "0.99 m"],
  ]);
});

test("round bounds get their warning when the text shows the drawn value", () => {
  const sheet = `## A\n{{x}}${calcBlock("x = random(400 nm, 700 nm)\nh * c / x to eV")}`;
  expect(warningsOf(sheet)).toEqual([expect.stringContaining("write 400. nm")]);
});

test.each([
  ["3.4 g / 5.0 g * 100", [expect.stringContaining("* 100 %")]],
  ["3.4 g * 100", []],
  ["x = 3.4 g / 5.0 g * 100; x * 2.0 g", []],
])("only an answer that looks like a percentage gets a warning: %s", (code, warnings) => {
  expect(warningsOf(`## A${calcBlock(code)}`)).toEqual(warnings);
});

test("values that make no sense before a requirement is reached are drawn again", () => {
  const sheet = `## A${calcBlock("x = random(-5.0, 5.0); y = sqrt(x); require y > 1; y")}`;
  const roots = answersOf(sheet, { variants: 20 }).flat().map(Number);
  expect([roots.length, roots.filter((root) => !(root >= 1))]).toEqual([20, []]);
});

test.each([
  ["x = random(-5.0, 5.0); sqrt(x)", /not a real number \(in variant 5 of seed 1\)$/],
  ["sqrt(-1)", /not a real number$/],
  ["x = random(1.0, 5.0); y = x + 1 m; require x > 9; y", /cannot add a pure number and a length \(m\)$/],
  ["x = random(1.0, 5.0); require x > 9; x", /not met in 1000 draws/],
  ["x = 1; require x > 2; x", /no random values of its own to draw again$/],
])("%s cannot be drawn", (code, mistake) => {
  expect(mistakesOf(`## A${calcBlock(code)}`, { variants: 8 })).toEqual([expect.stringMatching(mistake)]);
});

test("a shared requirement that fails is one mistake, however many names it leaves undefined", () => {
  expect(mistakesOf(`${calcBlock("x = 1; require x > 2; y = 2")}## A${calcBlock("y * x")}`)).toHaveLength(1);
});

test("a seed keeps its rows, its steps and its right letters", () => {
  const sheet = [
    `## A salt${block("pick", "| s |\n| NaCl |\n| KBr |\n| LiF |")}{{?s}}`,
    `## Steps${calcBlock("2 * random(10.0 g, 40.0 g, 2.5 g)")}`,
    `## Listed${block("choices", "- [x] a\n- [ ] b\n- [ ] c\n- [ ] d", "shuffle=true")}`,
    `## Computed${calcBlock("2.0 m * 3.0", "choices=4")}`,
  ].join("\n");
  expect(answersOf(sheet, { seed: 7, variants: 4 }).map(String)).toMatchInlineSnapshot(`
    [
      "KBr,30.0 g,B,C",
      "LiF,65.0 g,B,D",
      "KBr,35.0 g,B,B",
      "KBr,40.0 g,D,B",
    ]
  `);
});
