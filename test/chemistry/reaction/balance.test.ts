import fc from "fast-check";
import { expect, test } from "vitest";
import { SigFloatError, balance, molarMass } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { expectNoCrash, forAll, oneOf, soup } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

const rows = (text) => table(text, "|");

test.each(
  rows(`
  C4H10 + O2 -> CO2 + H2O | 2 C4H10 + 13 O2 -> 8 CO2 + 10 H2O
  H2+O2=H2O | 2 H2 + O2 -> 2 H2O
  N₂(g) + H₂(g) ⇌ NH₃(g) | N2(g) + 3 H2(g) <=> 2 NH3(g)
  Na (s) + H2O (l) --> NaOH (aq) + H2 (g) | 2 Na(s) + 2 H2O(l) -> 2 NaOH(aq) + H2(g)
  Cr2O7^2- + Fe2+ + H+ → Cr3+ + Fe3+ + H2O | Cr2O7^2- + 6 Fe^2+ + 14 H+ -> 2 Cr^3+ + 6 Fe^3+ + 7 H2O
  MnO4⁻ + H⁺ + e⁻ -> Mn²⁺ + H2O | MnO4- + 8 H+ + 5 e- -> Mn^2+ + 4 H2O
  Fe+O2-->Fe2O3 | 4 Fe + 3 O2 -> 2 Fe2O3
  C + O2 ==> CO2 | C + O2 -> CO2
  Ag++e-->Ag | Ag+ + e- -> Ag
  Ca++ + PO4 3- -> Ca3(PO4)2 | 3 Ca^2+ + 2 PO4^3- -> Ca3(PO4)2
  Fe+3 + I- = Fe+2 + I2 | 2 Fe^3+ + 2 I- -> 2 Fe^2+ + I2
  O2 + e- -> O2^- | O2 + e- -> O2^-
  [Cu(NH3)4]2+ <-> Cu2+ + NH3 | [Cu(NH3)4]^2+ <=> Cu^2+ + 4 NH3
  CuSO4.5H2O -> CuSO4 + H2O | CuSO4·5H2O -> CuSO4 + 5 H2O
  CaSO4·2H2O -> CaSO4·½H2O + H2O | 2 CaSO4·2H2O -> 2 CaSO4·1/2H2O + 3 H2O
  CH2=CH2 + H2 = CH3-CH3 | CH2=CH2 + H2 -> CH3-CH3
  HA <=> H+ + A- | HA <=> H+ + A-
  H2O(l) -> H2O(g) | H2O(l) -> H2O(g)
  4H2 + 2O2 -> 4H2O | 4 H2 + 2 O2 -> 4 H2O
  H2 + ½O2 -> H2O | H2 + 1/2 O2 -> H2O
  C2H6 + 3.5 O2 -> 2 CO2 + 3 H2O | C2H6 + 7/2 O2 -> 2 CO2 + 3 H2O
  2/3 Al + Cl2 -> 2/3 AlCl3 | 2/3 Al + Cl2 -> 2/3 AlCl3
  3 C + 2 O2 -> 2 CO + CO2 | 3 C + 2 O2 -> 2 CO + CO2
`),
)("%s is %s", (typed, balanced) => expect(String(balance(typed))).toBe(balanced));

test.each(
  rows(`
  Mg + O2 -> MgCl2 | domain | O is only on the left
  Fe2+ -> Fe3+ | domain | the charges differ
  H2O2 -> H2O | domain | no coefficients conserve every element
  H2O + O2 -> H2 + H2O2 + O3 | domain | no single balance
  H2 + H2O2 -> H2O + N2 | domain | N is only on the right
  C + CO -> CO2 | domain | C would have to stand on the other side
  HCl + NaOH + O2 -> NaCl + H2O | domain | O2 would take no part
  2 H2 + O2 -> H2O | domain | the left has 4 H, and the right 2; it balances as 2 H2 + O2 -> 2 H2O
  Cu + 1 Ag+ -> Cu2+ + Ag | domain | the left has a charge of 1, and the right 2
  MnO4- + I- -> MnO2 + I2 | domain | are H2O and H+ or OH- missing?
  H2 + O2 -> H2O + 286 kJ | syntax | leave the heat out
  0 H2 + O2 -> H2O | domain | above 0
  1/0 H2 + O2 -> H2O | domain | above 0
  H2 + O2 | syntax | needs an arrow
  N2 -> N -> N2 | syntax | one arrow
  H2 O2 -> H2O | syntax | expected "+"
  H2 + O2 -> | syntax | expected an element
  Ag+ + e -> Ag | syntax | e-
  H2 + 02 -> H2O | syntax | oxygen is the letter O
  Na + CL2 -> NaCl | unknown-name | "Cl"
  Ba2+ + SO42- -> BaSO4 | ambiguous | SO4^2-
  (H999999)999999 -> H2 | limit | atoms
`),
)("%s is refused as %s: %s", (typed, code, reason) => {
  expect(errorOf(() => balance(typed))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

test("the result has its terms, and LaTeX", () => {
  const equation = balance("Ag+(aq) + CO3^2-(aq) <=> Ag2CO3(s)");
  expect(JSON.parse(JSON.stringify(equation))).toEqual({
    reactants: [
      { formula: "Ag+(aq)", coefficient: 2 },
      { formula: "CO3^2-(aq)", coefficient: 1 },
    ],
    products: [{ formula: "Ag2CO3(s)", coefficient: 1 }],
  });
  expect(equation.toLatex()).toBe(
    String.raw`2\,\mathrm{Ag{}^{+}(aq)} + \mathrm{CO_{3}{}^{2-}(aq)} \rightleftharpoons \mathrm{Ag_{2}CO_{3}(s)}`,
  );
});

test("an error points at its place", () => {
  expect(errorOf(() => balance("H2 + O2 -> Xx2O")).span).toEqual({ start: 11, end: 13 });
});

const ELEMENTS =
  `H Li Be B C N O F Na Mg Al Si P S Cl K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Rb Sr Y Zr Nb Mo Ru Rh
  Pd Ag Cd In Sn Sb Te I Cs Ba La Ce Pr Nd Sm Eu Gd Tb Dy Ho`.split(/\s+/);

function fromElements(count) {
  const elements = ELEMENTS.slice(0, count - 1);
  return `${elements.map((each) => `${each}2`).join(" + ")} -> ${elements.map((each, i) => each + (i + 1)).join("")}`;
}

test("sixty species are the most", () => {
  expect(balance(fromElements(60)).reactants.map(({ coefficient }) => coefficient)).toEqual(
    Array.from({ length: 59 }, (_, i) => i + 1),
  );
  expect(errorOf(() => balance(fromElements(61))).code).toBe("limit");
  expect(errorOf(() => balance(`${"H2 + ".repeat(100_000)}H2 -> H`)).code).toBe("limit");
});

const CONSERVED = ["C", "H", "O", "Fe"];
const species = fc
  .record({ counts: fc.array(fc.nat(4), { minLength: 4, maxLength: 4 }), charge: oneOf([0, 0, 0, 1, -1, 2, -3]) })
  .filter(({ counts }) => counts.some(Boolean))
  .map(({ counts, charge }) => {
    const atoms = CONSERVED.map((element, i) => (counts[i] ? element + counts[i] : "")).join("");
    return {
      amounts: [...counts, charge],
      text: atoms + (charge ? `^${Math.abs(charge)}${charge > 0 ? "+" : "-"}` : ""),
    };
  });

/** Six random species nearly always have one balance, for some way to share them between the sides. */
function balancedSplit(all) {
  for (let mask = 1; mask < 2 ** (all.length - 1); mask++) {
    const sides = [1, 0].map((side) => all.filter((_, i) => ((mask >> i) & 1) === side));
    try {
      return [sides, balance(sides.map((side) => side.map(({ text }) => text).join(" + ")).join(" -> "))];
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError) || thrown.code !== "domain") throw thrown;
    }
  }
  return undefined;
}

test("a balanced reaction conserves every element, the charge and the mass, in lowest terms", () => {
  let found = 0;
  const check = (all) => {
    const [sides, equation] = balancedSplit(all) ?? [];
    if (!equation) return;
    found++;
    const terms = [equation.reactants, equation.products];
    const totals = terms.map((side, s) => [
      ...all[0].amounts.map((_, k) =>
        side.reduce((sum, term, i) => sum + term.coefficient * sides[s][i].amounts[k], 0),
      ),
      side
        .map(({ formula, coefficient }) => molarMass(formula).mul(coefficient))
        .reduce((sum, mass) => sum.add(mass))
        .value.toString(),
    ]);
    expect(totals[0]).toEqual(totals[1]);
    const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
    expect(terms.flat().reduce((common, { coefficient }) => divisor(common, coefficient), 0)).toBe(1);
    expect(String(balance(String(equation)))).toBe(String(equation));
  };
  forAll(fc.array(species, { minLength: 6, maxLength: 6 }), check, 120);
  expect(found).toBeGreaterThan(30);
});

test("any text gives an equation or an error", () => {
  const side = soup("H2 H2 H O2 + + 2 1/2 ( ) (g) e- - ^ · =".split(" "));
  expectNoCrash(fc.tuple(side, side), (sides) =>
    expect(balance(sides.join(" -> ")).toLatex()).not.toMatch(/undefined|NaN/),
  );
});
