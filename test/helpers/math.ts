// A use of each entry in the list of allowed math.
import { checkMath } from "../../src/worksheet/math/check.js";
import { COMMANDS } from "../../src/worksheet/math/commands.js";
import { ENVIRONMENTS } from "../../src/worksheet/math/environments.js";
import { CHARACTERS, DELIMITERS } from "../../src/worksheet/math/symbols.js";

const ARGUMENTS = {
  math: "{Ab}",
  text: "{o}",
  same: "{Ab}",
  rest: " Ab",
  size: "{0.3em}",
  colour: "{red}",
  delimiter: "(",
  "*": "*",
  "[math]": "[n]",
  "[size]": "[1pt]",
};
const OPENINGS = { columns: "{|l|r}", "[alignment]": "[r]", alignment: "{l}", count: "{1}" };

export function katexAccepts(tex, isDisplay = true) {
  try {
    checkMath(tex, isDisplay);
    return true;
  } catch {
    return false;
  }
}

function useOf(name, takes) {
  const matching = (pattern) => (pattern.test("[t]") ? "[t]" : `{${["1", "+"].find((each) => pattern.test(each))}}`);
  return `\\${name}${takes.map((kind) => ARGUMENTS[kind] ?? matching(kind)).join("")}`;
}

/** By name, the uses in math and in text that KaTeX takes. */
export const COMMAND_USES = new Map(
  [...COMMANDS, ...Object.keys(CHARACTERS).map((name) => [name, { takes: [] }])].map(([name, { takes }]) => {
    const use = useOf(name, takes);
    return [name, [`\\sum ${use} x`, `\\text{a ${use} b}`].filter((tex) => katexAccepts(tex))];
  }),
);

export const ENVIRONMENT_USES = [...ENVIRONMENTS].map(([name, { takes, latex }]) => {
  const hasColumns = !["gathered", "subarray"].includes(latex);
  const body = name.startsWith("equation") ? "a=1" : hasColumns ? "a&=1\\\\b&=2" : "a\\\\b";
  return `\\begin{${name}}${OPENINGS[takes] ?? ""}${body}\\end{${name}}`;
});

export const OTHER_USES = [
  ...DELIMITERS.map((name) => `\\left\\${name} \\frac ab \\middle\\${name} c \\right. \\Big\\${name}`),
  ...String.raw`
    \bgroup a\egroup \begingroup b\endgroup \newline c
    \begin{array}{c}\hline a\cr b\\[2pt]\hline\end{array}
    \sum_{\substack{i\\j}} \text{a \(b\) $c$} \char65 \char"3C \char'101
    x \tag{1a}
    \begin{align} a &= 1 \tag*{A} \\ b &= 2 \notag \\ c &= 3 \nonumber \\ d &= 4 \end{align}
    \ce{2H2 + O2 ->[\Delta][Pt] 2H2O v + CO2 ^} \quad \ce{A <- B <-> C <--> D <=> E <=>> F <<=> G}
    \ce{^{227}_{90}Th+ + SO4^2- + [AgCl2]- + CuSO4*5H2O(s) + 1/2 O2 + Fe^{III} + OH^{.-} + \ca 3 X}
    \ce{C6H5-CHO + A=B#C + A\bond{~}B\bond{~-}C\bond{~=}D\bond{-~-}E\bond{...}F\bond{->}G}
    \ce{$K = \frac{[\ce{Hg^2+}]}{[\ce{Hg2^2+}]}$ \underset{\text{red}}{\ce{HgI2}} \color{red}{H2O}}
    \begin{align*} \ce{Zn &-> Zn^2+ + 2e-} \\ \ce{Cu^2+ + 2e- &-> Cu \\ A &<=> B} \end{align*}
    \pu{123 kJ//mol} \quad \pu{1.2e3 kJ*mol-1} \quad \pu{25 °C} \quad \pu{1,234567 J K-1}
  `
    .trim()
    .split(/\n */),
];
