import { expect, test } from "vitest";
import { compareSheets, renderKey } from "../../../src/worksheet/index.js";
import { block, calcBlock } from "../../helpers/sheets.js";

const DENSITY = `## Densty\nA stone of {{m}} fills 9.50 mL.${calcBlock("m = random(20.0 g, 30.0 g); m / 9.50 mL")}`;
const GAS = `## Gas\nWhich is noble?${block("choices", "- [x] neon\n- [ ] nitrogen\n- [ ] natrium", "shuffle=true")}`;
const ICE = `## Ice\nWhy float?${block("written", "Less dense.")}Why slip?${block("written", "Wet.")}`;
const METAL = `## Metal${block("pick", "| name | symbol |\n|-|-|\n| iron | Fe |\n| tin | Sn |\n| lead | Pb |")}Write {{name}}.${block("answer", "{{symbol}}")}`;
const SYRINGE = `## Syringe\nAir at 2.0 atm goes from {{V1}} to {{V2}}.${calcBlock("V1 = 40.0 mL; V2 = 15.0 mL; 2.0 atm * V1 / V2")}`;
const DRILL = `## Drill${block("drill", "4.5 min to s")}`;
const FALL = `## Fall\nHow far in {{t}}?${calcBlock("t = 2.00 s; 9.80 m/s^2 * t^2", "choices=4")}`;
const SHEET = `---\nseed: 7\n---\nYou have 40 minutes.\n${DENSITY}${GAS}${ICE}${METAL}${SYRINGE}${DRILL}${FALL}`;

function summaryOf(then, now, options = { variants: 12 }) {
  const { seed, moved, changed } = compareSheets(then, now, options);
  const found = { seed, moved: moved.join(), changed: changed.map(({ id }) => id).join() };
  return Object.entries(found).flatMap(([what, ids]) => (ids ? `${what} ${ids}` : [])).join("; "); // prettier-ignore
}

function edited(...replacements) {
  return replacements.reduce((text, [before, after]) => {
    expect(text).toContain(before);
    return text.replace(before, after);
  }, SHEET);
}

test.each([
  ["A stone", "A small stone"],
  ["m / 9.50 mL", "m / 9.50 mL to kg/L"],
  ["m / 9.50 mL", "9.50 mL / m"],
  ["m / 9.50 mL", "m / 9.60 mL"],
  ["{{m}} fills 9.50 mL", "9.50 milliliters has {{m}}, yes {{m}}"],
  ["40 minutes", "45 minutes"],
  ["40 minutes.", "40 minutes for 7 questions, worth 2 points each."],
  ["A stone", "(15 points) A stone"],
  ["nitrogen", "nitrogene"],
  ["[x] neon\n- [ ]", "[ ] neon\n- [x]"],
  ["| iron | Fe |", "| iron | Ir |"],
  ["## Ice", "## On ice"],
  ["Less dense.", "It is less dense."],
  ["Why slip?", "Why slip? ![](ice-2.png){width=8cm}"],
  ["```calc", "```calc points=0"],
  ["seed: 7", "seed: 7\nunits: slash"],
  ["m / 9.50 mL", "require m > 1 g; m / 9.50 mL"],
  [SYRINGE, SYRINGE.replaceAll("V1", "V_0")],
])("%j to %j is no change for students", (before, after) => expect(summaryOf(SHEET, edited([before, after]))).toBe(""));

test.each([
  ["Densty", "Density", "changed 1"],
  ["20.0 g, 30.0 g", "20.0 kg, 30.0 kg", "changed 1"],
  ["30.0 g", "35.0 g", "changed 1"],
  ["fills 9.50 mL", "fills 8.50 mL", "changed 1"],
  ["fills 9.50 mL", "fills 9.50 L", "changed 1"],
  ["m / 9.50 mL", "require m > 23 g; m / 9.50 mL", "changed 1"],
  ["[x] neon\n- [ ] nitrogen", "[ ] nitrogen\n- [x] neon", "changed 2"],
  ["natrium", "argon", "changed 2"],
  ["natrium", "natrium\n- [ ] nickel", "changed 2"],
  ["## Gas", "## Gases", "changed 2"],
  ["## Metal", "## A metal", "changed 4"],
  ["| tin | Sn |", "| zinc | Zn |", "changed 4"],
  ["V1 = 40.0 mL; V2 = 15.0 mL", "V1 = 15.0 mL; V2 = 40.0 mL", "changed 5"],
  ["{{V1}} to {{V2}}", "{{V2}} to {{V1}}", "changed 5"],
  ["V1 = 40.0 mL", "V1 = -40.0 mL", "changed 5"],
  ["V1 = 40.0 mL", "V1 = 40.00 mL", "changed 5"],
  ["4.5 min to s", "4.5 min to h", "changed 6"],
  ["9.80 m/s^2 * t^2", "9.80 m/s^2 * t^2 / 2", "changed 7"],
  ["choices=4", "", "changed 7"],
  ["seed: 7", "seed: 8", "seed 7; changed 1,2,4,7"],
  ["## Gas\nWhich is noble?", "## Air\nWhich is inert?", "moved 2"],
  [DRILL, "", "moved 6,7"],
  [DENSITY + GAS, GAS + DENSITY, "moved 1,2"],
  [ICE, `## Ice\nWhy slip?${block("written", "Wet.")}Why cold?${block("written", "Heat.")}`, "moved 3a,3b"],
  [
    ICE,
    `## Ice\nWhy slippery?${block("written", "Wet.")}Why afloat?${block("written", "Less dense.")}`,
    "changed 3a,3b",
  ],
])("%j to %j is %s", (before, after, expected) => expect(summaryOf(SHEET, edited([before, after]))).toBe(expected));

test("a question that asks something else of the same values has changed", () =>
  expect(summaryOf(SHEET, edited(["9.50 mL.", "9.50 mL. What does a gram fill?"], ["m / 9.50 mL", "9.50 mL / m"]))).toBe("changed 1")); // prettier-ignore

test.each([
  ["V1 = 40.0 mL", "V1 = 45.0 mL", "V1 was 40.0 mL, and is now 45.0 mL"],
  ["{{V1}} to {{V2}}", "{{V2}} to {{V1}}", "40.0 mL and 15.0 mL have changed places"],
  ["at 2.0 atm", "at 3.0 atm", "2.0 atm is no longer given"],
  ["4.5 min to s", "4.5 min to h", "it was “Convert 4.5 min to s”, and is now “Convert 4.5 min to h”"],
])("%j to %j is told as %j", (before, after, example) =>
  expect(compareSheets(SHEET, edited([before, after])).changed).toMatchObject([{ variants: [1], example }]),
);

test("each variant that was handed out is compared, and no other", () => {
  const now = edited(["m / 9.50 mL", "require m > 20.3 g; m / 9.50 mL"]);
  const [before, after] = [SHEET, now].map(
    (text) => JSON.parse(renderKey(text, { format: "json", questions: true, variants: 90 })).variants,
  );
  const differing = before.flatMap((variant, i) => (JSON.stringify(variant) === JSON.stringify(after[i]) ? [] : i + 1));
  const progress = [];
  const { changed } = compareSheets(SHEET, now, { variants: 90, onProgress: (...counts) => progress.push(counts) });
  expect([differing.at(-1) > 8, changed[0].variants, progress.at(-1)]).toEqual([true, differing, [90, 90]]);
  expect(summaryOf(SHEET, now, { variants: differing[0] - 1 })).toBe("");
});

test("a seed that is only typed in for grading is no change, and the option stands in for one that is deleted", () => {
  const seeded = `---\nseed: 7\n---\n${DENSITY}`;
  expect(summaryOf(DENSITY, seeded, { seed: 1 })).toBe("");
  expect([7, 1].map((seed) => summaryOf(seeded, DENSITY, { seed }))).toEqual(["", "seed 7; changed 1"]);
});

test("choices that are pictures have an order too", () => {
  const sheetOf = (first, second) =>
    `## A${block("choices", `- [x] ![a graph](a${first}.svg)\n- [ ] ![a graph](a${second}.svg)`)}`;
  expect(summaryOf(sheetOf(1, 2), sheetOf(2, 1))).toBe("changed 1");
});

test("a shared value counts for each part that comes after it", () => {
  const then = `Take {{g}}.${calcBlock("g = 9.80 m/s^2")}## A${calcBlock("2 g")}## B${calcBlock("3 g")}`;
  expect(summaryOf(then, then.replace("9.80", "9.81"))).toBe("changed 1,2");
});

test("a mistake in a variant that was not handed out hides nothing, and one in today's text is thrown", () => {
  const then = `---\nseed: 2\n---\n## A\n{{v}} and {{x}}?${calcBlock("v = 5.0 m/s; x = random(-1.0, 1.0); v * sqrt(x)")}`;
  expect(() => renderKey(then, { variants: 12 })).toThrow("in variant");
  expect(summaryOf(then, then.replace("= 5.0", "= -5.0"))).toBe("changed 1");
  expect(() => summaryOf(then.replace("sqrt", "abs"), then, { variants: 12, fileName: "a.md" })).toThrow(
    /a\.md.*in variant/,
  );
});
