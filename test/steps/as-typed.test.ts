import { expect, test } from "vitest";
import { calcBlock, firstPartsOf, readable } from "../helpers/sheets.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
    0.000045 m                        =>                       => 0.000045 m
    75,000,000 m                      =>                       => 75,000,000 m
    75 000 000 m                      =>                       => 75 000 000 m
    1200 g                            => trailingZeros=significant => 1200 g
    -45e-6 C                          =>                       => -45 × 10^-6 C
    3.0 x 10^2 s                      =>                       => 3.0 × 10^2 s
    .50                               =>                       => .50
    300. K                            =>                       => 300. K
    exact(0.00001)                    =>                       => 0.00001
    0.000045 m                        => notation=scientific   => 0.000045 m
    1,234.5 g                         => locale=de             => 1.234,5 g
    0,000045 m                        => decimalMark=","       => 0,000045 m
    25.0 g NaCl                       =>                       => 25.0 g
    1 h 30 min                        =>                       => 1 h 30 min
    3½ in                             =>                       => 3 1/2 in
    4.5 billion years                 =>                       => 4.5 billion years
    12.3 ± 0.2 cm                     =>                       => (12.3 ± 0.2) cm
    random(0.000045 m, 0.000045 m)    =>                       => 0.000045 m
    random(4.5e2 m, 4.5e2 m)          =>                       => 4.5 × 10^2 m
    random(195 m, 204 m) * 0 + 2.0e2 m =>                      => 2.0 × 10^2 m
    0.000090 m / 2                    =>                       => 4.5 × 10^-5 m
  `),
)("%s %s shows as %s", (typed, settings, shown) => {
  expect(readable(firstPartsOf(`## A\n{{x}}${calcBlock(`x = ${typed}\n2 * x`, settings)}`)[0].question)).toBe(shown);
});
