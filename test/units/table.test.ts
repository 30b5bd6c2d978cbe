import { expect, test } from "vitest";
import { exact, sf } from "../../src/index.js";
import { UNIT_ROWS, namesOf } from "../../src/units/definitions.js";
import { SYMBOLS } from "../helpers/all-units.js";
import { table } from "../helpers/table.js";

test("no symbol or name hides another", () => {
  expect(new Set(SYMBOLS).size).toBe(SYMBOLS.length);
  for (const symbol of SYMBOLS) expect(sf(`1.0 ${symbol}`).units).toEqual({ [symbol]: 1 });
  for (const row of UNIT_ROWS) {
    for (const name of [...namesOf(row), ...(row.aliases?.split(" ") ?? [])])
      expect(sf(`1.0 ${name}`).units, name).toEqual({ [row.symbol]: 1 });
  }
});

// Sizes from NIST SP 811, appendix B.
test.each(
  table(`
  mi => km => 1.609344
  gal => L => 3.785411784
  tsp => mL => 4.92892159375
  slug => kg => 14.5939029372064
  psi => kPa => 6.89475729316836
  hp => W => 745.69987158227
  kWh => MJ => 3.6
  ly => au => 63241.0770842663
  MeV/c^2 => kg => 1.7826619216279e-30
  cP => Pa*s => 0.001
`),
)("1 %s in %s is %s", (from, to, size) => expect(exact(1, from).to(to).toString()).toBe(`${size} ${to}`));
