import { expect, test } from "vitest";
import { cachedTexts } from "../../src/support/cache.js";
test("texts are remembered until they pass their room", () => {
  const asked = [];
  const twice = cachedTexts((text) => (asked.push(text), text + text), 10);
  expect(["aa", "aa", "bb", "aa", "cc", "aa"].map(twice).join()).toBe("aaaa,aaaa,bbbb,aaaa,cccc,aaaa");
  expect(asked).toEqual(["aa", "bb", "cc", "aa"]);
});
