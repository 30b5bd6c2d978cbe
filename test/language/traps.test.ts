import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test.each([
  ["n = 2.0 mol; T = 300 K; nRT", "to multiply, write n * R * T"],
  ["g = 9.8; y = 2.0; sqrt(2gy)", "write g * y"],
  ["T = 300 K; solve 2.0 J = nRT for n", "write n * R * T"],
  ["ln2 / 3.0", "write ln(2)"],
  ["4.7k ohm", "is a prefix"],
  ["98.6 F to C", "write °C and °F"],
  ["2.0 mol * NA", 'did you mean "N_A"'],
])("the error for %s says: %s", (text, hint) => expect(errorOf(() => evaluate(text)).message).toContain(hint));
