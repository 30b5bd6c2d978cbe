import { readFileSync } from "node:fs";
import katex from "katex";
import { expect, test } from "vitest";
import { ALLOWED, COMMANDS } from "../../../src/worksheet/math/commands.js";
import { ENVIRONMENTS } from "../../../src/worksheet/math/environments.js";
import { HTML_ONLY } from "../../../src/worksheet/math/symbols.js";
import { COMMAND_USES, ENVIRONMENT_USES, OTHER_USES, katexAccepts } from "../../helpers/math.js";

const LEFT_OUT =
  `def gdef edef xdef let futurelet global long newcommand renewcommand providecommand expandafter noexpand
  message errmessage show verb href url includegraphics htmlClass htmlId htmlStyle htmlData`.split(/\s+/);

function katexKnows(name) {
  return [`\\${name}`, `\\text{\\${name}}`].some((tex) => {
    try {
      return Boolean(katex.renderToString(tex, { strict: false }));
    } catch ({ rawMessage }) {
      return rawMessage !== `Undefined control sequence: \\${name}`;
    }
  });
}

test("the list leaves out only what defines commands or reaches outside the page", () => {
  const source = readFileSync("node_modules/katex/dist/katex.mjs", "utf8");
  const names = new Set([...source.matchAll(/"\\\\([A-Za-z]+)"/g)].map(([, name]) => name));
  const missing = [...names].filter((name) => !ALLOWED.has(name) && !LEFT_OUT.includes(name) && katexKnows(name));
  expect(names.size).toBeGreaterThan(900);
  expect(missing).toEqual([]);
  expect(LEFT_OUT.filter((name) => ALLOWED.has(name))).toEqual([]);
});

test("KaTeX takes every entry", () => {
  expect([...COMMAND_USES].filter(([, uses]) => uses.length === 0)).toEqual([]);
  expect([...ENVIRONMENT_USES, ...OTHER_USES].filter((tex) => !katexAccepts(tex))).toEqual([]);
  expect(ENVIRONMENT_USES).toHaveLength(ENVIRONMENTS.size);
  expect(HTML_ONLY.filter((name) => !katexKnows(name) || COMMANDS.has(name))).toEqual([]);
});
