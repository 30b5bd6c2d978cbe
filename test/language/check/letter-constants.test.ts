import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { errorOf, notesOf } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

const messageOf = (text) => errorOf(() => evaluate(text)).message;

test.each(
  table(`
  m = 2.0 kg; ΔT = 5.0 K; mcΔT to J        => c was read as the speed of light in vacuum, so define it first if it is your own
  m = 2.0 kg; g = 9.8 m/s^2; m g h to J    => h was read as the Planck constant, so define it first if it is your own
  I = 2.0 A; I^2 R + 5.0 W                 => R was read as the molar gas constant, so define it first if it is your own
  m = 2.0 kg; solve F = m a for a to m/s^2 => F was read as the Faraday constant, so define it first if it is your own
  a = 3.0 m; require a > h                 => h was read as the Planck constant, so define it first if it is your own
  F * h to J                               => F was read as the Faraday constant and h was read as the Planck constant, so define any that is your own first
`),
)("the error of %s adds that %s", (text, addition) => expect(messageOf(text).split("; ").at(-1)).toBe(addition));

test.each(["h = 2.0 s; h + 1.0 m", "c * (1.0 m + 2.0 s)", "solve 2.0 m = R + 1.0 s for R", "c * nothing"])(
  "the error of %s blames no constant",
  (text) => expect(messageOf(text)).not.toContain("was read as"),
);

test.each(["solve 1/x = 1/R + 1/(3R) for x", "R_eq = R + 2R", "2 pi R", "F/2", "h/2"])(
  "%s has its unit from a constant alone, and gets a warning",
  (text) => expect(notesOf(text)).toMatchObject([{ level: "warning", code: "constant" }]),
);

test.each([
  "R",
  "0.600 c",
  "h/(2π)",
  "Cv = 3/2 R",
  "5/2 R",
  "R ln 2",
  "n = 2.0 mol; n F",
  "R = 2.0 m; 2 pi R",
  "R/F * 298 K",
])("%s needs no note", (text) => expect(notesOf(text)).toEqual([]));
