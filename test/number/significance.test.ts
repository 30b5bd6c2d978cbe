import { expect, test } from "vitest";
import { outcome } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  4.98 * 2.0                  => 10.
  4.98 * 2.0 + 0.123          => 10.
  49.98 + 50.0                => 100.0
  (49.98 + 50.0) * 2.0000     => 200.0
  7.25 - 7.25                 => 0.00
  7.2 - 7.24                  => 0.0
  0.00 * 350.                 => 0
  0.0 / 25.0                  => 0.00
  0 m * 2.5 s                 => 0 m*s exact
  3.5 / 3 * 3 * measured(1)   => 4
  (1000.1 / 3 - 1000 / 3) * 3 => 0.1
  2 / 7 * 7 - 2               => 0 exact
  sqrt(2)^2 - 2               => 0 exact
  exp(ln(2.5)) * measured(1)  => 3
  round(0.4999999999999999999999999999999999999999, 1) => 0.5
  roundTo(0.4999999999999999999999999999999999999999, 0) => 0
  1 + 1.0e-60                 => 1.000000000000000000000000000000000000000
  1.50^3                      => 3.38
  (-8.00)^(1/3)               => -2.00
  (-2.0)^3                    => -8.0
  (-2.0)^0.5                  => error: domain
  0^-1                        => error: domain
  2^1.50                      => 2.8
  log(4.5e-9)                 => -8.35
  ln(0.9990)                  => -0.0010
  10^-8.35                    => 4.5e-9
  cos(exact(90 deg))          => 0 exact
  sin(exact(3 rev))           => 0 exact
  cos(0.0 deg)                => 1.0
  cot(0)                      => error: domain
  1 / (7.2 - 7.24)            => error: domain
  sin(1.0e-200)               => 1.0e-200
  asinh(1.00e5000)            => 11500
  tanh(1.0e900)               => 1.0
  exp(1.0e6)                  => error: limit
  sin(1.0e30 rad)             => error: limit
  1.0e9999 * 10               => error: limit
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));
