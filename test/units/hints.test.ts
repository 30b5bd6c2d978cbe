import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  2.0 kpa => unknown unit "kpa"; did you mean "kPa"?
  2.0 mpa => unknown unit "mpa"; did you mean "mPa" or "MPa"?
  2.0 g/mool => unknown unit "mool"; did you mean "mol"?
  2.0 litters => unknown unit "litters"; did you mean "liters"?
  4.18 J/g C => write °C for degrees Celsius, or *C for coulombs
`),
)("%s says: %s", (text, message) => expect(errorOf(() => sf(text)).message).toBe(message));
