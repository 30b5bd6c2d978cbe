import { expect, test } from "vitest";
import { calcBlock, warningsOf } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const foundIn = (text, code, pattern) =>
  warningsOf(`## A\n${text}${calcBlock(code)}`)
    .flatMap((warning) => pattern.exec(warning)?.slice(1) ?? [])
    .join();

// The text, its block, and the two values that are warned of.
test.each(
  table(`
    Warm it by 15.0 K.          => 2.0 J/K * 25.0 K                          => 25.0 K,15.0 K
    It is 4.5m long?            => x = 5.4 m; 2 x                            => 5.4 m,4.5 m
    {{m}} moves at 3.0 m/s      => m = 2.0 kg; m * 4.0 m/s                   => 4.0 m/s,3.0 m/s
    Go 2.0 m, then 3.0 m        => 2.0 m + 4.0 m                             => 4.0 m,3.0 m
    It is at 20.0 °C            => 25.0 °C to K                              => 25.0 °C,20.0 °C
    Go 2.5 m                    => 2 * 25 m                                  => 25 m,2.5 m
    Go 250 m                    => 2 * 25 m                                  => 25 m,250 m
    Warm it by 15 K.            => 2.0 J/K * 15.0 K                          =>
    Go 2.5 m                    => 2 * 2.50 m                                =>
    Go 1,500 m                  => 2 * 1500 m                                =>
    Go 1,000 m                  => 2 * 1000 m                                =>
    Take 250 mL                 => 2 * 0.250 L                               =>
    Go from 10.0 m to 25.0 m    => 15.0 m / 2.0 s                            =>
    {{x}} is not 3.0 m          => x = 2.0 m; 2 x                            =>
    {{x}} is not 3.0 m          => x = random(1.0 m, 2.0 m); 2 x             =>
    It moves at 3.0 m/s         => 2 * 4.0 m                                 =>
    It is 4.0 cm across         => r = 4.0 cm / 2; 2 r                       =>
    Go 2.5 × 10^3 m             => 2 * 2500 m                                =>
    Go 2500 m                   => 2 * 2.5 × 10^3 m                          =>
  `),
)("%s with %s", (text, code, values) =>
  expect(foundIn(text, code, /the calculation has (.+), but the text says (.+);/)).toBe(values),
);

// The text, its block, and the unit that is printed twice.
test.each(
  table(`
    Pour {{V}} mL.              => V = 5.4 mL; 2 V                           => mL
    Pour {{V}}mL of it          => V = random(5.0 mL, 9.9 mL); 2 V           => mL
    Pour {{V}} in               => V = 5.4 mL; 2 V                           =>
    Pour {{V}} mL               => V = 5.4; 2 V                              =>
    Pour {{?V}} mL              => V = 5.4 mL                                =>
  `),
)("%s with %s", (text, code, unit) => expect(foundIn(text, code, /so (.+) is printed twice/)).toBe(unit));
