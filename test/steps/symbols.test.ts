import { expect, test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";
import { table } from "../helpers/table.js";

test.each(
  table(String.raw`
  P1 => P_{1}
  K_a => K_{a}
  Ksp => K_{\mathrm{sp}}
  ΔH => \Delta H
  lambda => \lambda
  λ_max => {\lambda}_{\mathrm{max}}
  mass => \mathrm{mass}
  P_H2O => P_{\mathrm{H_{2}O}}
`),
)("the name %s is %s", (name, latex) =>
  expect(workOut(`${name} = 2.0`).result.latex.split(" = ")[0].trim()).toBe(latex),
);
