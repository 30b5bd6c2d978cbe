import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { answersOf, calcBlock, mistakesOf, partsOf, variantsOf } from "../helpers/sheets.js";

const ACID = "reaction HF <=> H+ + F-; [HF] = 0.100 M; equilibrium 6.4e-4";

test("a shared reaction holds in each problem, and one of a problem's own only there", () => {
  const own = calcBlock("reaction C + O2 -> CO; 2.0 mol C to mol O2");
  const sheet = `${calcBlock("reaction C + O2 -> CO2")}## A${own}## B${calcBlock("2.0 mol C to mol O2")}## C${calcBlock("12 g to mol C")}`;
  const kinds = partsOf(variantsOf(sheet)[0]).map(({ solution }) => solution.steps.map(({ kind }) => kind).join());
  expect(answersOf(sheet)).toEqual([["1.0 mol", "2.0 mol", "1.0 mol"]]);
  expect(kinds).toEqual(["reaction,calculation", "reaction,calculation", "calculation"]);
});

test("an equilibrium takes the reaction of an earlier part, and a later part its result", () => {
  const blocks = ["reaction HF <=> H+ + F-", "[HF] = 0.100 M; equilibrium 6.4e-4", "-log[H+]"].map((code) =>
    calcBlock(code),
  );
  expect(answersOf(`## A${blocks.join("")}`)).toEqual([["HF <=> H+ + F-", "0.0077 M", "2.11"]]);
});

test("the text shows a concentration as it was given, and never one that is to be found", () => {
  expect(partsOf(variantsOf(`## A\n{{[HF]}}${calcBlock(`${ACID}; [HF]`)}`)[0])[0]).toMatchObject({
    question: expect.stringContaining("0.100"),
    answer: "0.092 M",
  });
  expect(mistakesOf(`## A\n{{[H+]}}${calcBlock(ACID)}`)).toEqual([
    expect.stringContaining("only an equilibrium gives [H+]"),
  ]);
});

test("a later part does not find the limiting reactant again", () => {
  const blocks = ["reaction H2 + O2 -> H2O; limiting(5.0 g H2, 5.0 g O2) to g H2O", "excess(5.0 g H2, 5.0 g O2)"];
  const key = renderKey(`## A${blocks.map((code) => calcBlock(code)).join("")}`, { format: "md" });
  expect(key.match(/limiting reactant/g)).toHaveLength(1);
});

test("the students' copy leaves out an equation that is the answer", () => {
  const copyOf = (code) => renderKey(`## A\n{{eq}}${calcBlock(code)}`, { format: "md", questions: true });
  const equation = "eq = reaction H2 + O2 -> H2O";
  expect([equation, `${equation}; 2.0 g H2 to g O2`].map((code) => copyOf(code).includes("longrightarrow"))).toEqual([
    false,
    true,
  ]);
});

test("a typed chain is struck only in the formats that bring their own command for it", () => {
  const sheet = `## A${calcBlock("25.0 g NaCl * (1 mol NaCl / 58.44 g NaCl)")}`;
  const strikesIn = (format) =>
    renderKey(sheet, { format }).match(/\\cancel\{\\mathrm\{g\} \\; \\mathrm\{NaCl\}\}/g)?.length ?? 0;
  expect(["tex", "html", "md", "json"].map(strikesIn)).toEqual([2, 2, 0, 0]);
});

test("a mistake in a reaction is reported once, at its place", () => {
  const sheet = `## A${calcBlock("reaction H2 + O2 -> H2Q\n2.0 g H2 to g H2O")}`;
  expect(mistakesOf(sheet)).toEqual(['3:23: there is no element "Q"']);
});
