import { expect, test } from "vitest";
import { grade } from "../../src/index.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  2470 J    => 2470 J    => Correct.
  2.5 kJ    => 2.5 kJ    => The number is right, but keep more significant figures.
  2470.0 J  => 2470.0 J  => The number is right, but round to fewer significant figures.
  -2470     => -2470     => Check the sign, and give the unit.
  2.5 J     => 2.5 J     => Check the power of ten and your unit conversions, and keep more significant figures.
  3.1 kJ    => 3.1 kJ    => Check your calculation.
  2470 W    => 2470 W    => The number is right, but use a unit for this kind of quantity.
  2470 j    => 2470      => The number is right, but check the spelling of the unit (did you mean "J"?).
  2470 ML   => 2470 ML   => The number is right, but use a unit for this kind of quantity (ML was read as the megalitre; did you mean "mL"?).
  2470 J/g C => 2470     => The number is right, but check the spelling of the unit (write °C for degrees Celsius, or *C for coulombs).
  2470 J each day => 2470 => The number is right, but "each day" could not be read.
  no idea   =>           => This could not be read as one number with its unit.
            =>           => No answer was given.
`),
)("%s is read as %s, with feedback that keeps the key secret", (answer, readAs, feedback) => {
  expect(grade(` ${answer} `, "2470 J")).toMatchObject({ readAs, feedback });
});

test("another unit than the one asked for is named as such", () => {
  expect(grade("2.47 kJ", "2470 J", { unit: "same" }).feedback).toBe(
    "The number is right, but use the unit that the question asks for.",
  );
});
