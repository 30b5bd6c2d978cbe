import { expect, test } from "vitest";
import { exact, sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test("a made-up unit cancels only with itself", () => {
  const apples = sf("6.0", { apples: 1 });
  expect(apples.div(exact(2, { apples: 1, kg: -1 })).toString()).toBe("3.0 kg");
  expect(errorOf(() => apples.add(sf("1.0", { pears: 1 }))).code).toBe("dimension");
  expect(Object.keys(sf("1", JSON.parse('{"__proto__": 1}')).units)).toEqual(["__proto__"]);
  expect(sf("1.0", { litres: 1, N: -1 }).dimensions).toEqual({ m: 2, kg: -1, s: 2 });
});
