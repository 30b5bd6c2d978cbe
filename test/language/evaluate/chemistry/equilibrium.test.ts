import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, evaluateAll } from "../../../../src/index.js";
import { errorOf, notesOf, reading } from "../../../helpers/outcomes.js";
import { forAll, oneOf } from "../../../helpers/properties.js";
import { table } from "../../../helpers/table.js";

const SALT = "reaction CaF2(s) <=> Ca2+ + F-; ";
const ACID = "reaction HA <=> H+ + A-; ";

test.each(
  table(
    `
  ${ACID}[HA] = 0.100 M; equilibrium 1.8e-5                                   | 0.0013 M
  ${ACID}[HA] = 0.100 M; equilibrium 1.80e-5; [HA]                            | 0.0987 M
  ${ACID}[HA] = 0.100 M; equilibrium 1.8e-5; -log[H3O+]                       | 2.88
  ${ACID}[HA] = 100. mM; [H+] = 0.0 M; equilibrium 1.80e-5 M; [A-]            | 0.00133 M
  ${ACID}[HA]0 = 0.100; equilibrium 10^-4.74; [A-]                            | 0.0013 M
  ${ACID}[HA] = 0.10 M; [A-] = 0.10 M; equilibrium 1.0e-9; [H+]               | 1.0e-9 M
  ${ACID}[NaA] = 0.10 M; [A-] = [NaA]; [HA] = 0.10 M; equilibrium 1.8e-5      | 1.8e-5 M
  ${ACID}[H+] = 0.10 M; [A-] = 0.10 M; equilibrium 1.0e-5; [HA]               | 0.099 M
  reaction HC2H3O2 <=> H+ + C2H3O2-; [CH3COOH] = 0.100 M; equilibrium 1.8e-5; [CH3COOH] | 0.099 M
  reaction BaSO4(s) <=> Ba^2+ + SO4^2-; [SO₄²⁻] = 0.010 M; equilibrium 1.1e-10; [Ba2+]  | 1.1e-8 M
  reaction BaSO4(s) <=> Ba2+ + SO4^2-; [Ba+2] = 0.010 M; equilibrium 1.1e-10; [SO4^2-]  | 1.1e-8 M
  reaction Ag+ + NH3 <=> [Ag(NH3)2]+; [Ag+] = 0.010 M; [NH3] = 1.00 M; equilibrium 1.7e7; [Ag+] | 6.1e-10 M
  reaction Ag+ + Cl- <=> AgCl(s); [Ag+] = 0.10 M; [Cl-] = 0.10 M; equilibrium 1/1.8e-10; [Ag+]  | 1.3e-5 M
  reaction 1/2 N2O4 <=> NO2; [N2O4] = 0.500 M; equilibrium 0.0680; [NO2]      | 0.0469 M
  reaction H2 + I2 <=> HI; [H2] = 1.0 M; [I2] = 1.0 M; [HI] = 2.0 M; equilibrium 4; [HI] | 2.0 M
  reaction H2O(l) <=> H+ + OH-; equilibrium Kw                                | 1.0e-7 M
  reaction CO + H2O <=> CO2 + H2; [CO] = 1.0 M; [H2O] = 1.0 M; equilibrium 4.0; [H2O]    | 0.33 M
  reaction NH3 + H2O <=> NH4+ + OH-; [NH3] = 0.10 M; equilibrium 1.8e-5       | 0.0013 M ?equilibrium
  ${ACID}[HA] = 0.10 M; equilibrium 1.0e-5; [HA] = 0.40 M; equilibrium 1.0e-5; [H+] | 0.0020 M !equilibrium
  ${ACID}[HA] = 0.10 M; equilibrium 1.0e-5; [HA] = [HA] + 0.30 M; equilibrium 1.0e-5; [H+] | 0.0020 M ?equilibrium
  ${ACID}[HA]0 = 0.10 M; equilibrium 1.0e-2; [HA]0 = 0.40 M; equilibrium 1.0e-2; [H+] | 0.058 M
  ${SALT}s = equilibrium 3.9e-11; s to g/L                                    | 0.017 g/L
  ${SALT}equilibrium 3.9e-11; [F-] to mg/L                                    | 8.1 mg/L
  ${SALT}equilibrium 3.9e-11; [F-]0 = 0.010 M; equilibrium 3.9e-11            | 3.9e-7 M
  ${SALT}equilibrium 3.9e-11; [F-] = 0.010 M; equilibrium 3.9e-11             | 0.00021 M !equilibrium
  ${SALT}[Ca2+] = 0.010 M; [F-] = 0.10 M; s = equilibrium 3.9e-11; s          | 0.010 M !equilibrium
  ${SALT}[Ca2+] = 0.010 M; [F-] = 0.10 M; equilibrium 3.9e-11                 | 0.010 M !equilibrium
  ${ACID}[HA] = 0.100 M; pKa = 3.17; equilibrium pKa                          | 0.0970 M !equilibrium
  ${ACID}[HA] = 0.100 M; Kb = 1.8e-5; equilibrium Kb                          | 0.0013 M !equilibrium
  reaction F- + H2O(l) <=> HF + OH-; [F-] = 0.100 M; Ka = 1.8e-5; equilibrium Ka | 0.0013 M !equilibrium
  reaction Ag+ + Cl- <=> AgCl(s); Ksp = 1.8e-10; equilibrium Ksp; [Ag+]       | 75000 M !equilibrium
  reaction Fe(OH)3(s) <=> Fe3+ + OH-; equilibrium 2.8e-39                     | 1.0e-10 M !equilibrium
  ${ACID}[HA] = 0.10 M; [NaA] = 0.10 M; equilibrium 1.8e-5                    | 0.0013 M !equilibrium
  ${ACID}[HA] = 1.0e-5 M; equilibrium 1.0e-10                                 | 3.2e-8 M !equilibrium
  reaction N2O4 <=> NO2; [N2O4] = 1.0 M; Kp = 0.15; equilibrium Kp            | 0.18 M !equilibrium
`,
    "|",
  ),
)("%s is %s", (text, result) => expect(reading(text)).toBe(result));

test.each(
  table(
    `
  equilibrium 1.0                                            | domain | needs a reaction
  ${ACID}equilibrium                                         | syntax | the constant
  ${ACID}equilibrium Ka = 1.8e-5                             | syntax | assign the constant first
  ${ACID}equilibrium 1.8e-5                                  | domain | [HA], [H+], [A-] are all 0
  ${ACID}[HA] = 0.1 M; equilibrium 0                         | domain | above 0
  ${ACID}[HA] = -0.1 M; equilibrium 1.0                      | domain | below 0
  ${ACID}[HA] = 0.1 atm; equilibrium 1.0                     | dimension | must be a concentration
  ${ACID}[HA] = 0.1 M; equilibrium 1.0 M^2                   | dimension | not in M^2
  reaction AgCl <=> Ag+ + Cl-; equilibrium 1.8e-10           | domain | (s)
  reaction H2O(s) <=> H2O(l); equilibrium 1.0                | domain | only solids and liquids
  reaction O2(g) <=> O2(aq); [O2] = 1.0 M; equilibrium 0.03  | domain | both sides
`,
    "|",
  ),
)("%s is refused as %s: %s", (text, code, reason) => {
  expect(errorOf(() => evaluate(text))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

test("a salt that is left out is pointed to its own ion", () => {
  const text = "reaction HC2H3O2 <=> H+ + C2H3O2-; [HC2H3O2] = 0.1 M; [NaC2H3O2] = 0.1 M; equilibrium 1.8e-5";
  expect(notesOf(text)[0].message).toContain("[C2H3O2-] = [NaC2H3O2]");
});

/** Each equation with the order of every species that has a concentration. */
const SYSTEMS = [
  ["HF <=> H+ + F-", { HF: -1, "H+": 1, "F-": 1 }],
  ["N2 + 3 H2 <=> 2 NH3", { N2: -1, H2: -3, NH3: 2 }],
  ["H2 + 1/2 O2 <=> H2O(g)", { H2: -1, O2: -0.5, H2O: 1 }],
  ["4 NH3 + 5 O2 <=> 4 NO + 6 H2O", { NH3: -4, O2: -5, NO: 4, H2O: 6 }],
  ["Ca3(PO4)2(s) <=> 3 Ca^2+ + 2 PO4^3-", { "Ca^2+": 3, "PO4^3-": 2 }],
  ["Ag+ + Cl- <=> AgCl(s)", { "Ag+": -1, "Cl-": -1 }],
];

test("each equilibrium gives back its K, leaves nothing negative, and moves every species by one extent", () => {
  const starts = fc.array(oneOf(["0", "0", "0.100", "0.200", "0.300", "2.5", "1.0e-6"]), {
    minLength: 4,
    maxLength: 4,
  });
  const constant = fc
    .tuple(fc.integer({ min: 10, max: 99 }), fc.integer({ min: -51, max: 49 }))
    .map((parts) => parts.join("e"));
  const check = ([[equation, orders], initials, K]) => {
    const species = Object.entries(orders).map(([formula, order], i) => ({
      name: `[${formula}]`,
      order,
      initial: initials[i],
    }));
    const isMissing = (sign) => species.some(({ order, initial }) => initial === "0" && order * sign > 0);
    const text = `reaction ${equation}; ${species.map(({ name, initial }) => `${name} = ${initial} M`).join("; ")}; equilibrium ${K}`;
    if (isMissing(1) && isMissing(-1)) return expect(errorOf(() => evaluate(text)).message).toContain("neither way");

    const { answer, variables } = evaluateAll(text);
    const finals = species.map(({ name }) => variables.get(name).value);
    expect(finals.every((final) => final.gt(0))).toBe(true);
    const quotient = finals.map((final, i) => final.pow(species[i].order)).reduce((a, b) => a.times(b));
    expect(quotient.div(K).minus(1).abs().toNumber()).toBeLessThan(1e-35);
    for (const [i, { order, initial }] of species.entries()) {
      const extent = finals[i].minus(initial).div(order).abs();
      expect(extent.minus(answer.value).abs().div(answer.value.plus(1)).toNumber()).toBeLessThan(1e-35);
    }
  };
  forAll(fc.tuple(oneOf(SYSTEMS), starts, constant), check, 400);
});
