import { expect, test } from "vitest";
import { driftOf } from "../../app/worker/drift.js";
import { renderKey } from "../../src/worksheet/index.js";
import { block, calcBlock } from "../helpers/sheets.js";

const DENSITY = `## Densty\nA stone of {{m}} fills 9.50 mL.${calcBlock("m = random(20.0 g, 30.0 g); m / 9.50 mL")}`;
const GAS = `## Gas\nWhich is noble?${block("choices", "- [x] neon\n- [ ] nitrogen\n- [ ] natrium", "shuffle=true")}`;
const ICE = `## Ice\nWhy float?${block("written", "Less dense.")}Why slip?${block("written", "Wet.")}`;
const METAL = `## Metal${block("pick", "| name | symbol |\n|-|-|\n| iron | Fe |\n| tin | Sn |\n| lead | Pb |")}Write {{name}}.${block("answer", "{{symbol}}")}`;
const SHEET = `---\nseed: 7\n---\n${DENSITY}${GAS}${ICE}${METAL}`;

test.each([
  ["A stone", "A small stone", ""],
  ["m / 9.50 mL", "m / 9.50 mL to kg/L", ""],
  ["{{m}} fills 9.50 mL", "9.50 mL has {{m}}, yes {{m}}", ""],
  [/- \[.\] n.*\n.*/.exec(GAS)[0], "- [ ] nitrogen\n- [x] neon", "redrawn 2"],
  ["## Gas\nWhich is noble?", "## Air\nWhich is inert?", "moved 2"],
  ["natrium", "sodium", ""],
  ["[x] neon\n- [ ]", "[ ] neon\n- [x]", ""],
  ["## Ice", "## On ice", ""],
  ["Why slip?", "Why slip? ![](ice-2.png){width=8cm}", ""],
  ["```calc", "```calc points=0", ""],
  ["Densty", "Density", "redrawn 1"],
  ["20.0 g, 30.0 g", "20.0 kg, 30.0 kg", "redrawn 1"],
  ["30.0 g", "35.0 g", "redrawn 1"],
  ["fills 9.50", "fills 8.50", "redrawn 1"],
  ["## Gas", "## Gases", "redrawn 2"],
  ["## Metal", "## A metal", "redrawn 4"],
  ["seed: 7", "seed: 8", "seed 7; redrawn 1,2,4"],
  [GAS, "", "moved 2,3a,3b,4"],
  [DENSITY + GAS, GAS + DENSITY, "moved 1,2"],
  [ICE, `## Ice\nWhy slip?${block("written", "Wet.")}Why cold?${block("written", "Heat.")}`, "moved 3a,3b"],
])("%j to %j: %j", (before, after, expected) => {
  expect(SHEET).toContain(before);
  const drift = Object.entries(driftOf({ then: SHEET, now: SHEET.replace(before, after), spareSeed: "1" }));
  expect(drift.flatMap(([what, found]) => (found?.length ? `${what} ${found}` : [])).join("; ")).toBe(expected);
});

test("a seed that is only typed in for grading is no change", () =>
  expect(driftOf({ then: DENSITY, now: `---\nseed: 7\n---\n${DENSITY}`, spareSeed: "1" }).redrawn).toEqual([]));

test("choices that are pictures have an order too", () => {
  const sheetOf = (first, second) => `## A${block("choices", `- [x] ![](a${first}.svg)\n- [ ] ![](a${second}.svg)`)}`;
  expect(driftOf({ then: sheetOf(1, 2), now: sheetOf(2, 1), spareSeed: "1" }).redrawn).toEqual(["1"]);
});

test("a given's sign counts, and a mistake in a later version hides nothing", () => {
  const then = `---\nseed: 2\n---\n## A\n{{v}} and {{x}}?${calcBlock("v = 5.0 m/s; x = random(-1.0, 1.0); v * sqrt(x)")}`;
  expect(() => renderKey(then, { variants: 8 })).toThrow("in variant");
  expect(driftOf({ then, now: then.replace("= 5.0", "= -5.0"), spareSeed: "1" }).redrawn).toEqual(["1"]);
});
