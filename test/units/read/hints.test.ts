import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  2.0 kpa => unknown unit "kpa"; did you mean "kPa"?
  2.0 mpa => unknown unit "mpa"; did you mean "mPa" or "MPa"?
  2.0 g/mool => unknown unit "mool"; did you mean "mol"?
  2.0 litters => unknown unit "litters"; did you mean "liters"?
  2.0 mls => unknown unit "mls"; did you mean "mL"?
  2.0 MLS => unknown unit "MLS"; did you mean "mL"?
  2.0 kJs => unknown unit "kJs"; did you mean "kJ"?
  2.0 nms => unknown unit "nms"; did you mean "nm"?
  2.0 uls => unknown unit "uls"; did you mean "µL"?
  2.0 Kg => unknown unit "Kg"; did you mean "kg"?
  2.0 oC => unknown unit "oC"; did you mean "°C"?
  2.0 KHZ => unknown unit "KHZ"; did you mean "kHz"?
  2.0 kilometrs => unknown unit "kilometrs"; did you mean "kilometre"?
  2.0 secnds => unknown unit "secnds"; did you mean "seconds"?
  2.0 k Ω => "k" is a prefix; write it against its unit, as in kΩ
  2.0 µ F => "µ" is a prefix; write it against its unit, as in µΩ
  4.18 J/g C => write °C for degrees Celsius, or *C for coulombs
`),
)("%s says: %s", (text, message) => expect(errorOf(() => sf(text)).message).toBe(message));

test.each(
  table(`
  Mm => warning => Mm was read as the megametre; did you mean "mm"?
  GM => warning => GM was read as the gram; did you mean "G * M"?
  Calorie => info => Calorie was read as the food calorie; did you mean "cal"?
  dam => info => dam was read as the decametre
  hs => info => hs was read as the hectosecond
  dm =>
  hectoseconds =>
  ms^-1 => warning => ms was read as the millisecond; write m s^-1 for metres and seconds
  ms^2 =>
  g ms^-1 =>
`),
)("%s gets the note: %s %s", (unit, level, message) => {
  const notes = [];
  sf("1.0", unit, { onNote: (note) => notes.push(note) });
  expect(notes).toEqual(
    message ? [{ code: "unusual-unit", level, message, span: { start: 0, end: unit.length } }] : [],
  );
});
