import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { SigFloat, SigFloatError, sf } from "../../src/index.js";
import { WorksheetError, renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";

// The built CommonJS files are a second copy beside the source that the tests import.
const require = createRequire(import.meta.url);
const other = { ...require("../../dist/cjs/src/index.js"), ...require("../../dist/cjs/src/worksheet/index.js") };

test("errors are recognised across copies, each as what it is", () => {
  const errors = [() => other.sf("mool"), () => other.renderKey("")].map(errorOf);
  expect(other.SigFloatError).not.toBe(SigFloatError);
  expect(errors.map((error) => error instanceof WorksheetError)).toEqual([false, true]);
  expect(errorOf(() => renderKey(""))).toBeInstanceOf(other.WorksheetError);
});

test("so are quantities, and they work together", () => {
  const theirs = other.sf("2.0 km");
  expect([theirs instanceof SigFloat, sf("1.0 m") instanceof other.SigFloat]).toEqual([true, true]);
  expect(sf("500. m").add(theirs).to("km").toString()).toBe("2.5 km");
});

test("nothing else passes for one", () => {
  class OwnError extends SigFloatError {}
  const strangers = [null, "text", new Error("plain"), { name: "SigFloatError", code: "syntax" }];
  expect(strangers.filter((each) => each instanceof SigFloatError || each instanceof SigFloat)).toEqual([]);
  expect([new OwnError("syntax", ""), errorOf(() => sf(""))].map((each) => each instanceof OwnError)).toEqual([
    true,
    false,
  ]);
});
