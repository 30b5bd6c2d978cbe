import katex from "katex";
import { test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";
import { chemistry, expression, program } from "../helpers/programs.js";
import { expectNoCrash, expectPrintable, text } from "../helpers/properties.js";

function expectTypeset(calculation) {
  const { steps, result, answer } = workOut(calculation, {}, { rng: () => 0.5 });
  for (const { latex } of [...steps, result])
    katex.renderToString(latex, { strict: "error", displayMode: true, output: "mathml" });
  expectPrintable(answer);
}

test("any program gives steps that strict KaTeX sets, or an error", () => expectNoCrash(program, expectTypeset));

test("so does any chemistry", () => expectNoCrash(chemistry, expectTypeset, 2000));

test("so does any equation with bounds", () =>
  expectNoCrash(text`y = 2.0; solve ${expression(2)} = x for x between -2 and 5`, expectTypeset, 120));
