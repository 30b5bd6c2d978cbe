import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  Nm^2/C^2      => N*m^2/C^2
  C^2/Nm^2      => C^2/(N*m^2)
  Nm²           => N*m^2
  Nm2           => N*m^2
  kgm^-3        => kg/m^3
  gcm-3         => g/cm^3
  kJmol-1       => kJ/mol
  moldm-3       => mol/dm^3
  JK-1mol-1     => J/(K*mol)
  dm3mol-1s-1   => dm^3/(mol*s)
  kgm2s-2       => kg*m^2/s^2
  Wm⁻²K⁻⁴       => W/(m^2*K^4)
  kmh-1         => km/h
  kgs^-1        => kg/s
  kgms^-1       => kg*m/s
  rads^-1       => rad/s
  mols-1        => mol/s
  Js^-1         => J/s
  cms-1         => cm/s
  days^-1       => day^-1
  hrs^-1        => h^-1
  mins-1        => min^-1
  ns^-1         => ns^-1
  kgs           => kg
  kph^2         => km^2/h^2
  Ncm           => N*cm
  LkPa          => L*kPa
`),
)("%s is %s", (typed, unit) => expect(sf(`1.0 ${typed}`).units).toEqual(sf("1.0", unit).units));

test.each(["KJ", "KJ^-1", "Kg", "Kg^-1", "atmm", "atmm^-1", "kgg", "mLs", "kms", "grms", "mgh", "Cm^-2", "NmNmNm^2"])(
  "%s is not split",
  (typed) => expect(errorOf(() => sf(`1.0 ${typed}`)).code).toBe("unknown-unit"),
);
