// Checks the table by its physics, so that a mistyped digit or unit disagrees with the rest.
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { CODATA_2022 } from "../../constants/codata-2022.js";
import { constant } from "../../constants/index.js";
import { evaluate, exact } from "../../src/index.js";
import { table } from "../helpers/table.js";

/** A formula in the language, in which <name> is an entry of the table. Ordered from the particular to the general. */
const FORMULAS = table(`
  atomic unit of 1st hyperpolarizability => q_e^3 * a_0^3 / <Hartree energy>^2
  atomic unit of 2nd hyperpolarizability => q_e^4 * a_0^4 / <Hartree energy>^3
  atomic unit of charge => q_e
  atomic unit of charge density => q_e / a_0^3
  atomic unit of current => q_e * <Hartree energy> / hbar
  atomic unit of electric dipole mom. => q_e * a_0
  atomic unit of electric field => <Hartree energy> / (q_e * a_0)
  atomic unit of electric field gradient => <Hartree energy> / (q_e * a_0^2)
  atomic unit of electric polarizability => q_e^2 * a_0^2 / <Hartree energy>
  atomic unit of electric potential => <Hartree energy> / q_e
  atomic unit of electric quadrupole mom. => q_e * a_0^2
  atomic unit of energy => <Hartree energy>
  atomic unit of force => <Hartree energy> / a_0
  atomic unit of length => a_0
  atomic unit of mag. dipole mom. => 2 * <Bohr magneton>
  atomic unit of mag. flux density => hbar / (q_e * a_0^2)
  atomic unit of magnetizability => q_e^2 * a_0^2 / m_e
  (atomic|natural) unit of mass => m_e
  atomic unit of momentum => hbar / a_0
  atomic unit of permittivity => 4 * pi * epsilon_0
  atomic unit of time => hbar / <Hartree energy>
  atomic unit of velocity => alpha * c
  natural unit of energy => m_e * c^2
  natural unit of length => hbar / (m_e * c)
  natural unit of momentum => m_e * c
  natural unit of time => hbar / (m_e * c^2)
  natural unit of velocity => c
  unified atomic mass unit => m_u
  Bohr magneton => q_e * hbar / (2 * m_e)
  nuclear magneton => q_e * hbar / (2 * m_p)
  Bohr radius => hbar / (alpha * m_e * c)
  Rydberg constant => alpha^2 * m_e * c / (2 * h)
  Rydberg constant times c in Hz => R_inf * c
  Rydberg constant times hc in .* => R_inf * h * c
  Hartree energy => 2 * R_inf * h * c
  inverse fine-structure constant => 1 / alpha
  vacuum mag. permeability => 2 * alpha * h / (q_e^2 * c)
  vacuum electric permittivity => 1 / (mu_0 * c^2)
  characteristic impedance of vacuum => mu_0 * c
  classical electron radius => alpha^2 * a_0
  Thomson cross section => 8 * pi * <classical electron radius>^2 / 3
  quantum of circulation => h / (2 * m_e)
  quantum of circulation times 2 => h / m_e
  electron volt => q_e * 1 V
  molar mass constant => N_A * m_u
  molar mass of carbon-12 => 12 * N_A * m_u
  molar volume of silicon => N_A * <lattice parameter of silicon>^3 / 8
  lattice spacing of ideal Si .220. => <lattice parameter of silicon> / sqrt(8)
  Newtonian constant of gravitation over h-bar c => G / (hbar * c)
  Planck length => sqrt(hbar * G / c^3)
  Planck mass => sqrt(hbar * c / G)
  Planck time => <Planck length> / c
  Planck temperature => <Planck mass> * c^2 / k_B
  Sackur-Tetrode constant .1 K, (.*) kPa. => 5/2 + ln((m_u * k_B * 1 K / (2 * pi * hbar^2))^(3/2) * k_B * 1 K / exact($1 kPa))
  weak mixing angle => 1 - <W to Z mass ratio>^2
  neutron-proton mass difference => m_n - m_p
  proton mag. shielding correction => 1 - <shielded proton mag. mom.> / <proton mag. mom.>
  helion shielding shift => 1 - <shielded helion mag. mom.> / <helion mag. mom.>
  electron charge to mass quotient => -q_e / m_e
  proton charge to mass quotient => q_e / m_p
  tau energy equivalent => <tau mass> * c^2
  Compton wavelength => h / (m_e * c)
  reduced (.*) wavelength => <$1 wavelength> / (2 * pi)
  (.*) Compton wavelength => h / (<$1 mass> * c)
  (.*) mag. mom. anomaly => abs(<$1 g factor>) / 2 - 1
  electron g factor => 2 * <electron mag. mom. to Bohr magneton ratio>
  muon g factor => 4 * <muon mag. mom.> * <muon mass> / (q_e * hbar)
  deuteron g factor => <deuteron mag. mom. to nuclear magneton ratio>
  (.*) g factor => 2 * <$1 mag. mom. to nuclear magneton ratio>
  (.*) gyromag. ratio => 2 * abs(<$1 mag. mom.>) / hbar
  (.*) gyromag. ratio in MHz/T => <$1 gyromag. ratio> / (2 * pi)
  (.*) mag. mom. to (.*) ratio => <$1 mag. mom.> / <$2>
  (.*)(?:-| to )(.*) mag. mom. ratio => <$1 mag. mom.> / <$2 mag. mom.>
  (?!W )(.*)(?:-| to )(.*) mass ratio => <$1 mass> / <$2 mass>
  (.*) molar mass => N_A * <$1 mass>
  (.*) relative atomic mass => <$1 mass in u> / 1 u
  (.*) energy equivalent(?: in .eV)? => <$1> * c^2
  (.* magneton) in M?Hz/T => <$1> / h
  (.* magneton) in K/T => <$1> / k_B
  (.* magneton) in inverse meter per tesla => <$1> / (h * c)
  (.*) in u => <$1> / m_u * 1 u
  (.*) in (?:eV|MeV|eV/T|MeV/c) => <$1>
`);

/** The energy that stands for one of each unit in the entries named "X-Y relationship". */
const ENERGIES = {
  "atomic mass unit": "m_u * c^2",
  "electron volt": "q_e * 1 V",
  hartree: "<Hartree energy>",
  hertz: "h * 1 Hz",
  "inverse meter": "h * c / 1 m",
  joule: "1 J",
  kelvin: "k_B * 1 K",
  kilogram: "1 kg * c^2",
};

function formulaFor([name, , , unit]) {
  const [, from, to] = /^(.*)-(.*) relationship$/.exec(name) ?? [];
  if (from) return `(${ENERGIES[from]}) / (${ENERGIES[to]}) * exact(1 ${unit})`;
  const row = FORMULAS.map(([pattern, formula]) => [new RegExp(`^${pattern}$`), formula]).find(([each]) =>
    each.test(name),
  );
  return row && name.replace(...row);
}

/** Half a unit in the last digit, which is as far as printing can have moved a value. */
function roundingOf(quantity) {
  return quantity.isExact ? 0 : 0.5 * 10 ** -quantity.precision;
}

/** The formula's value, and how far it moves when each entry in it moves by its rounding. */
function computed(formula, unit) {
  const inputs = [...formula.matchAll(/<(.*?)>|\b(?:m_[uepn]|alpha|G|a_0|R_inf|mu_0|epsilon_0)\b/g)];
  const quantities = inputs.map(([symbol, name]) => constant(name ?? symbol).quantity);
  const calculation = inputs.reduceRight(
    (text, { 0: found, index }, i) => `${text.slice(0, index)}input${i}${text.slice(index + found.length)}`,
    formula,
  );
  const valueWith = (moved) => {
    const scope = quantities.map((each, i) => [
      `input${i}`,
      exact(each.value.plus(i === moved ? roundingOf(each) : 0), each.units),
    ]);
    return evaluate(calculation, new Map(scope)).to(unit).value;
  };
  const value = valueWith(undefined);
  return { value, rounding: Decimal.sum(0, ...quantities.map((_, i) => valueWith(i).minus(value).abs())) };
}

const cutShort = CODATA_2022.filter(([, value]) => value.includes("..."));
const others = CODATA_2022.filter((row) => !cutShort.includes(row));

test.each(cutShort)(
  "%s, computed from the SI's definitions, starts with the printed digits",
  (name, value, _, unit) => {
    const printed = value.replace("...", "");
    const digits = printed.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
    const ours = constant(name).quantity.to(unit).value.toSignificantDigits(digits, Decimal.ROUND_DOWN);
    expect(ours.toExponential()).toBe(new Decimal(printed).toExponential());
  },
);

test.each(others.filter(formulaFor).map((row) => [row[0], formulaFor(row), row[3]]))(
  "%s is %s",
  (name, formula, unit) => {
    const tabled = constant(name).quantity.to(unit);
    const { value, rounding } = computed(formula, unit);
    const allowed = rounding.plus(roundingOf(tabled));
    expect(tabled.value.minus(value).abs().toNumber()).toBeLessThanOrEqual(allowed.toNumber());
  },
);

test("only entries that follow from no others go unchecked", () => {
  const used = others.map(formulaFor).join(" ");
  const unchecked = others.filter(
    (row) => !formulaFor(row) && !used.includes(`<${row[0]}>`) && !constant(row[0]).symbol,
  );
  expect(unchecked.map(([name]) => name)).toMatchInlineSnapshot(`
    [
      "alpha particle rms charge radius",
      "Angstrom star",
      "conventional value of Josephson constant",
      "conventional value of von Klitzing constant",
      "Copper x unit",
      "deuteron rms charge radius",
      "Fermi coupling constant",
      "hyperfine transition frequency of Cs-133",
      "luminous efficacy",
      "Molybdenum x unit",
      "proton rms charge radius",
      "shielding difference of d and p in HD",
      "shielding difference of t and p in HT",
      "standard atmosphere",
      "standard-state pressure",
    ]
  `);
});

test("an uncertainty ends at its value's last digit and has two figures, but for one that CODATA gives with one", () => {
  const measured = others.map(([name]) => constant(name)).filter((entry) => !entry.exact);
  const odd = measured.filter(
    ({ quantity, uncertainty }) => uncertainty.sigFigs !== 2 || uncertainty.precision !== quantity.precision,
  );
  expect([measured.length, odd.map(({ name }) => name)]).toEqual([274, ["Fermi coupling constant"]]);
});
