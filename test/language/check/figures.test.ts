import { expect, test } from "vitest";
import { notesOf, reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

const FEWEST = { preset: "physics" };

test.each(
  table(`
  125 m + 3 m                              => 100 m !lost-term
  72 dB - 4 dB                             => 70 dB !lost-term
  43 s + 8 s to ms                         => 50000 ms !lost-term
  1.250 km + 35 m                          => 1.3 km !lost-term
  sum(125 m, 3 m)                          => 100 m !lost-term
  d = 125 m + 3 m; d / 2.00 s              => 60 m/s !lost-term
  (125 m + 3 m) / 2.00 s                   => 60 m/s !lost-term
  10.000 m * (1 + 1.2e-5 * 30.)            => 10. m !lost-term
  solve x + 3 m = 125 m for x              => 100 m !lost-term
  (125 m, 2.0 m) + (3 m, 4.0 m)            => (100, 6.0) m !lost-term
  125 m + 13 m                             => 140 m
  125 m + 3.00 m                           => 128 m
  125 m + 0 m                              => 125 m
  9 m + 8 m                                => 20 m
  12 m/s + 2.0 m/s^2 * 3.0 s               => 18 m/s
  6.37e6 m + 4.0e5 m                       => 6.8e6 m
  6.37e6 m + 1.75 m                        => 6.37e6 m
  440 Hz * 343 m/s / (343 m/s - 8.0 m/s)   => 450 Hz
  sqrt((125 m)^2 + (12 m)^2)               => 130 m
`),
)("under the fewest rule, %s is %s", (text, result) => expect(reading(text, FEWEST)).toBe(result));

test("the warning names the term that is lost", () => {
  expect(notesOf("125 m + 3 m", FEWEST)).toEqual([
    {
      code: "lost-term",
      level: "warning",
      span: { start: 8, end: 11 },
      message:
        "the fewest rule rounds this sum to 100 m, with 1 significant figure, which loses the term 3 m; write that term with more figures, or use the stepwise rule",
    },
  ]);
});

test("the stepwise rule loses a term only where the other is too rough for it", () => {
  expect(["125 m + 3 m", "125 m + 0.03 m"].map((text) => reading(text))).toEqual(["128 m", "125 m"]);
});

test("the zero of 1 h 30 min is a figure, and is not said to limit the result", () => {
  expect(notesOf("1 h 30 min to s")).toEqual([]);
});
