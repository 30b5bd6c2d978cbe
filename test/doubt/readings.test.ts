import { expect, test } from "vitest";
import { eitherOr } from "../../src/doubt/place.js";
import { readingsOf } from "../../src/doubt/readings.js";
import { reading } from "../helpers/outcomes.js";

const TERMS = { code: "denominator", overruledBy: "kind", rivalNeeds: "possible" };

/** A text with one place for each letter. A reading is the choices that it made. */
const readerOf = (letters) => (choose) =>
  [...letters].map((letter, start) => choose(eitherOr(TERMS, letter, { start, end: start + 1 }, () => []))).join("");
const outcomesOf = (letters, length = letters.length) =>
  readingsOf(readerOf(letters), length).all.map(({ outcome }) => outcome);

test("a few places vary each on its own, the nearest readings first", () => {
  expect(outcomesOf("aab")).toEqual(["000", "100", "010", "001", "110", "101", "011", "111"]);
});

test("of many places, those that ask the same are answered alike", () => {
  expect(outcomesOf("aaaaaab")).toEqual(["0000000", "1111110", "0000001", "1111111"]);
  expect(outcomesOf("ab".repeat(5000))).toHaveLength(4);
});

test("the number of readings is bounded, and lower for a long text", () => {
  expect([outcomesOf("abcdefghijkl").length, outcomesOf("abcdefghijkl", 500_000).length]).toEqual([128, 4]);
  expect(["abcdefg", "abcdefgh"].map((letters) => readingsOf(readerOf(letters), 8).untried !== undefined)).toEqual([
    false,
    true,
  ]);
});

test("a statement with a thousand doubtful places is read", () => {
  const sum = Array(1000).fill("2.5 m").join(" + ");
  expect(reading(`m = 2.0 kg; ${sum} to kg`)).toBe("5000.0 kg ?hidden-variable");
});

test("readings that were left untried get a warning", () => {
  const names = [..."mgtLTVAN"];
  const product = names.map((name) => `2.5 ${name}`).join(" * ");
  expect(reading(`${names.map((name) => `${name} = 2.0; `).join("")}${product}`)).toContain("!many-readings");
});
