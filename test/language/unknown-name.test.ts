import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test.each([
  ["n = 2.0 mol; nRT", "define T if it is (n R T)"],
  ["V = 2.0 L; V/RT", "define T if it is (R T)"],
  ["a = 1; b = 2; d = 3; ab = 4; abd", "it could be (a b d) or (ab d)"],
  ["k * 2.0 C", "k_e for Coulomb's constant or k_B for Boltzmann's"],
  ["h = 3.0 m; sqrt(2gh)", "define g if it is (g h)"],
  ["solve 2.0 J = mv^2 for v", "define m if it is (m v)"],
  ["2 * g", "use g_0"],
  ["2 * cm", "write it after a number if it is a unit"],
  ["4.7k ohm", "is a prefix"],
  ["98.6 farad to C", "write °C and °F"],
  ["2.0 mol * NA", 'did you mean "N_A"'],
  ["[Ca2+] = 0.1 M; [Ca^2+]", 'did you mean "[Ca2+]"'],
])("the error for %s says: %s", (text, hint) => expect(errorOf(() => evaluate(text)).message).toContain(hint));
