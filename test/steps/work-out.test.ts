import katex from "katex";
import { test } from "vitest";
import { withScope } from "../../src/language/program.js";
import { workOutWith } from "../../src/steps/work-out.js";
import { chemistry, expression, physics, program } from "../helpers/programs.js";
import { expectNoCrash, expectPrintable, text } from "../helpers/properties.js";

function expectTypeset(calculation) {
  const [{ steps, result, answer }] = withScope({}, { rng: () => 0.5 }, (interpreter, options) =>
    workOutWith(calculation, interpreter, options),
  );
  for (const { latex } of [...steps, result])
    katex.renderToString(latex, { strict: "error", displayMode: true, output: "mathml" });
  if (typeof answer !== "string") [answer].flat().forEach(expectPrintable);
}

test("any program gives steps that strict KaTeX sets, or an error", () => expectNoCrash(program, expectTypeset));

test("so does any chemistry", () => expectNoCrash(chemistry, expectTypeset, 2000));

test("so does any physics", () => expectNoCrash(physics, expectTypeset, 2000));

test("so does any equation with bounds", () =>
  expectNoCrash(text`y = 2.0; solve ${expression(2)} = x for x between -2 and 5`, expectTypeset, 120));
