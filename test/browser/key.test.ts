import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { openHtml, shoot } from "../helpers/browser.js";

test("an HTML key loads its own fonts, offline", async () => {
  const page = await openHtml("key", renderKey(readFileSync("examples/gas-laws.md"), { seed: 7 }));
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  );
  expect([loaded.includes("KaTeX_Math"), await page.locator(".katex-error").count()]).toEqual([true, 0]);
  await shoot(page, "key");
});

test("an HTML key strikes math along with the words around it", async () => {
  const page = await openHtml("struck", renderKey("## A\n~~not $x$~~ but $y$"));
  const lineOver = (element) => element.ownerDocument.defaultView.getComputedStyle(element, "::after").borderTopStyle;
  const formulas = await page.locator(".katex .base").all();
  expect(await Promise.all(formulas.map((formula) => formula.evaluate(lineOver)))).toEqual(["solid", "none"]);
});
