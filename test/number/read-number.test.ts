import { expect, test } from "vitest";
import { sf } from "../../src/index.js";

test.each([
  ["0045000.", 5, 0],
  ["700", 1, -2],
  ["700.", 3, 0],
  ["0.0310", 3, 4],
  ["6.020e23", 4, -20],
  ["0.000", 4, 3],
  ["0", 1, 0],
  ["40 °C", 2, 0],
  ["900 K", 3, 0],
  ["1500 K", 2, -2],
  ["1500 °F", 4, 0],
])("%s has %i figures and precision %i", (text, figures, place) => {
  expect([sf(text).sigFigs, sf(text).precision]).toEqual([figures, place]);
});
