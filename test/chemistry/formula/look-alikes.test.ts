import { expect, test } from "vitest";
import { likelyFormula } from "../../../src/chemistry/formula/look-alikes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  Fe304 => Fe3O4
  P205 => P2O5
  Na20 => Na2O
  N20 => N2O
  N204 => N2O4
  H202 => H2O2
  C2H60 => C2H6O
  C6H1206 => C6H12O6
  CuSO4·5H20 => CuSO4·5H2O
  HCI => HCl
  CaCI2 => CaCl2
`),
)("%s was probably %s", (typed, meant) => expect(likelyFormula(typed)).toBe(meant));

test.each("C20H42 C10H20 C4H10 C60 P4O10 P4S10 B10H14 Mn2(CO)10 C8H10N4O2 C102H206 CI4 CH3I Na2CO3·10H2O".split(" "))(
  "%s is what it says",
  (formula) => expect(likelyFormula(formula)).toBeUndefined(),
);
