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
  v12 => v_{12}
  hbar => \hbar
  pKa => \mathrm{p}K_{a}
  dT => \Delta T
  delta_x => \Delta x
  deltaH => \Delta H
  delta => \delta
  width => \mathrm{width}
  v1'' => v_{1}''
  F_net_x => F_{\mathrm{net},x}
  E_alpha => E_{\alpha}
  x_ => \mathrm{x\_}
  _x => \mathrm{\_x}
  [H3O+] => {[\mathrm{H_{3}O{}^{+}}]}
  [SO4^2-] => {[\mathrm{SO_{4}{}^{2-}}]}
  [Ca2+] => {[\mathrm{Ca{}^{2+}}]}
  [NH4+] => {[\mathrm{NH_{4}{}^{+}}]}
  ΔH°f => \Delta H^{\circ}_{\mathrm{f}}
  E°cell => E^{\circ}_{\mathrm{cell}}
  ΔS°298 => \Delta S^{\circ}_{298}
  ΔG°' => \Delta {G^{\circ}}'
  E1° => {E_{1}}^{\circ}
  %N => \%\mathrm{N}
  %yield => \%\mathrm{yield}
  m(H2O) => {m(\mathrm{H_{2}O})}
  T½ => T_{1/2}
  t1/2 => t_{1/2}
  T_1/2 => T_{1/2}
  [A]0 => {[\mathrm{A}]}_{0}
  [A]_eq => {[\mathrm{A}]}_{\mathrm{eq}}
  [acetic acid] => {[\mathrm{acetic\ acid}]}
  [Fe(CN)6^3-] => {[\mathrm{Fe{(}CN{)}_{6}{}^{3-}}]}
  [C12H22O11] => {[\mathrm{C_{12}H_{22}O_{11}}]}
`),
)("the name %s is %s", (name, latex) =>
  expect(workOut(`${name} = 2.0`).result.latex.split(" = ")[0].trim()).toBe(latex),
);

test("a standard state is bracketed under a power", () => {
  expect(workOut("E°cell = 1.10 V; E°cell^2").steps[1].latex).toContain("(E^{\\circ}_{\\mathrm{cell}})^{2}");
});
