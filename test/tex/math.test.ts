import fc from "fast-check";
import { expect, test } from "vitest";
import { translateMath } from "../../src/worksheet/print/latex/math/translate.js";
import { COMMAND_USES, ENVIRONMENT_USES, OTHER_USES, katexAccepts } from "../helpers/math.js";
import { oneOf, samples, text } from "../helpers/properties.js";
import { calcBlock } from "../helpers/sheets.js";
import { printed } from "../helpers/tex.js";

const uses = [...COMMAND_USES.values()].flat();
const displayed = (formulas) => formulas.map((tex) => `$$${tex}$$`).join("\n\n");

test("every entry of the list compiles", () => {
  const inline = uses.map((tex) => `$${tex}$`).join(",\n");
  expect(printed("math-list", `## A\n${inline}\n\n${displayed([...ENVIRONMENT_USES, ...OTHER_USES])}`)).toContain(
    "(1a)",
  );
});

test.each([
  ["cells", (tex) => `| a | b |\n|---|---|\n| 1 | $$${tex}$$ |`],
  ["lists", (tex) => `- **$$${tex}$$** ~~$$${tex}$$~~`],
  ["titles", (tex) => `## $$${tex}$$`],
])("displays compile in %s", (name, place) => {
  const sheet = [...ENVIRONMENT_USES, "x \\tag{1a}", "x \\\\ y"].map(place).join("\n\n");
  expect(printed(`math-in-${name}`, `## A\n${sheet}`)).toContain("(1a)");
});

test("any mix of the entries that passes the checks compiles", () => {
  const hole = /\{Ab\}| Ab/;
  const bare = uses.map((tex) => tex.replace(/^\\sum | x$/g, ""));
  const signs = String.raw`x 2 ° ² ₁ ' + * [ ] ( , ~ é µ ≤ \\ \over \limits \displaystyle \ce{H+} \middle|`.split(" ");
  const { math } = fc.letrec((tie) => ({
    math: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(" ")),
    piece: fc.oneof(
      { maxDepth: 3, depthIdentifier: "math" },
      oneOf(signs),
      oneOf(bare),
      fc
        .tuple(oneOf(bare.filter((tex) => hole.test(tex))), tie("math"))
        .map(([tex, inner]) => tex.replace(hole, () => `{${inner}}`)),
      fc.tuple(oneOf(ENVIRONMENT_USES), tie("math")).map(([tex, inner]) => tex.replace(/(?<=\})a/, () => inner)),
      text`x${oneOf(["^", "_"])}${tie("piece")}`,
      text`\\left(${tie("math")}\\right)`,
      text`\\text{a $${tie("math")}$}`,
    ),
  }));
  const passes = (tex) => {
    try {
      return katexAccepts(tex) && translateMath(tex, true) !== "";
    } catch {
      return false;
    }
  };
  const formulas = samples(math, 2000).filter(passes);
  expect(formulas.length).toBeGreaterThan(500);
  // A numbered equation cannot be shrunk to the page.
  printed(
    "math-mixed",
    `## A\n${displayed(formulas.filter((tex) => !translateMath(tex, true).startsWith("\\anywhere")))}`,
  );
});

test.each([
  ["$\\text{pH < 7}$", /pH < 7/],
  ["$$x = 1 \\\\ y = 2$$", /x *= *1\n\s*y *= *2/],
  ["$x = 1 \\\\ y = 2$", /x *= *1\n\s*y *= *2/],
  ["$$\\text{a $x$ b}$$", /a *x *b/],
  ["$\\text{\\textcolor{red}{one} two \\S{} three}$", /one two § three/],
  ["$\\mathbb{1} \\mathcal{abc} \\mathfrak{\\Delta}$", /1abc[Δ∆]/],
  ["$\\text{it is {{m}} now}$", /it is 2\.0 g now/],
  ["$$\\begin{equation} x \\end{equation}$$", /x +\(1\)/],
  ["$\\begin{matrix} a \\\\ [b] \\\\ *c \\end{matrix}$", /\[b\]\n\s*∗c/],
])("%s prints as it does in HTML", (math, expected) => {
  expect(printed("math-one", `## A\n${math}\n${calcBlock("m = 2.0 g; 1")}`)).toMatch(expected);
});

test("each variant numbers its equations from 1", () => {
  const text = printed("math-variants", "## A\n$$\\begin{equation} x \\end{equation}$$", { variants: 2 });
  expect(text.match(/\(\d\)/g)).toEqual(["(1)", "(1)"]);
});
