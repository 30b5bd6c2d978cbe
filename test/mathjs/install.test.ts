import { all, create } from "mathjs";
import { describe, expect, test } from "vitest";
import { SigFloat, sf } from "../../src/index.js";
import { installSigFloat } from "../../src/mathjs/index.js";
import { OPERATIONS } from "../../src/mathjs/operations.js";

const math = installSigFloat(create(all));

/** <2.0 m> stands for sf("2.0 m"). */
const run = (text) => math.evaluate(text.replace(/<([^ =][^>]*)>/g, 'sf("$1")'));

test("LaTeX and JSON", () => {
  expect(math.parse('sf("3.0 N")').toTex()).toBe(String.raw`\left(3.0 \; \mathrm{N}\right)`);
  expect(math.toTex([sf("1.0 m"), 2])).toBe(String.raw`\begin{bmatrix}1.0 \; \mathrm{m} \\ 2\end{bmatrix}`);
  const back = JSON.parse(JSON.stringify(run("[<1.0 m> / 3, 2 cm]"), math.replacer), math.reviver);
  expect([SigFloat.isSigFloat(back.get([0])), math.format(math.multiply(back, 3))]).toEqual([true, "[1.0 m, 6 cm]"]);
});

describe("plain results are the same before and after", () => {
  const operands = [
    "0.5",
    "bignumber(2)",
    "fraction(1, 3)",
    "2 + i",
    "3 cm",
    '"2"',
    "true",
    "[1, 2, 3]",
    "[4, 7; 2, 6]",
    "sparse([4, 7; 2, 6])",
  ];
  const calls = Object.keys(OPERATIONS).flatMap((name) =>
    operands.flatMap((a) => [`${name}(${a})`, `${name}(${a}, ${a})`, `${name}(${a}, 1)`]),
  );
  const others = [
    "map([4, 9], sqrt)",
    "add(1, 2, 3)",
    "format([1/3, 2], 3)",
    "eigs([2, 0; 0, 1]).values",
    'derivative("x^2", "x")',
    "hypot(3, 4)",
  ];
  const resultsOf = (instance) =>
    [...calls, ...others].map((text) => {
      try {
        const result = instance.evaluate(text);
        return `${text} = ${instance.typeOf(result)} ${instance.format(result)}`;
      } catch (thrown) {
        return `${text} throws ${thrown.name}`;
      }
    });

  test.each([{}, { number: "BigNumber" }, { matrix: "Array" }])("with %j", (config) => {
    const used = create(all, config);
    const before = resultsOf(used);
    expect(resultsOf(installSigFloat(installSigFloat(used)))).toEqual(before);
    expect(resultsOf(installSigFloat(create(all, config)))).toEqual(before);
    expect(used.evaluate('dot([sf("2.0 m")], [3]) * 2').toString()).toBe("12 m");
  });
});
