import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { table } from "../../helpers/table.js";

const printed = (text, format) => renderKey(`## A\n${text}`, { format });
const htmlOf = (text) => /<\/h2>\n([^]*)\n<\/section>/.exec(printed(text, "html"))[1].replace(/<\/?p>/g, "");

test.each(
  table(`
    H~2~O and v~max~        => H<sub>2</sub>O and v<sub>max</sub>
    cm^3^, s^-1^, 4^th^     => cm<sup>3</sup>, s<sup>−1</sup>, 4<sup>th</sup>
    SO~4~^2-^ Na^+^(aq)     => SO<sub>4</sub><sup>2−</sup> Na<sup>+</sup>(aq)
    ^14^C m^2^/s^2^         => <sup>14</sup>C m<sup>2</sup>/s<sup>2</sup>
    e^-kt^ x<sup>*n*</sup>  => e<sup>−kt</sup> x<sup><em>n</em></sup>
    **m*g*h** or *m*g       => <strong>m*g*h</strong> or <em>m</em>g
    nitr*ite* (*cis*)       => nitr<em>ite</em> (<em>cis</em>)
    m*v^2^*t 这是*重要*的   => m*v<sup>2</sup>*t 这是<em>重要</em>的
    <sub>a</sup> <sub x>    => &lt;sub&gt;a&lt;/sup&gt; &lt;sub x&gt;
  `),
)("%s is %s", (typed, html) => expect(htmlOf(typed)).toBe(html));

test.each([
  "m^2/s^2",
  "x^2+y^2",
  "a^n/b^n",
  "m^2*s^-1",
  "m*g*h",
  "2*3 and J/(g*°C)",
  "2^3^2",
  "x^2/y^(n)",
  "~5 g to ~7 g",
  "5~10~20",
  "https://x.org/~a~b",
])("%s stays as it was typed", (typed) => expect(htmlOf(typed)).toBe(typed));

test.each([
  ["`a^2^` \\^2^ ~~no~~", "<code>a^2^</code> ^2^ <s>no</s>"],
  [
    "Which?\nA. red\n(b) green\nc) blue\n**(iv)** grey\nand so on",
    "Which?<br>\nA. red<br>\n(b) green<br>\nc) blue<br>\n<strong>(iv)</strong> grey\nand so on",
  ],
  ["one\n\\newpage\n(a) two", 'one\n<div class="page-break"></div>\n(a) two'],
  ["say \\newpage", "say \\newpage"],
  ["```\n\\newpage\nH~2~O\n```", "<pre><code>\\newpage\nH~2~O\n</code></pre>"],
])("%j is %j", (typed, html) => expect(htmlOf(typed)).toBe(html));

test("LaTeX and Markdown have them too", () => {
  const text = "H~2~O^+^\n(a) one\n\\newpage";
  expect(printed(text, "tex")).toContain("H\\textsubscript{2}O\\textsuperscript{+}\\newline\n(a) one\n\n\\newpage\n");
  expect(printed(text, "md")).toContain("H<sub>2</sub>O<sup>+</sup>  \n(a) one\n\n\\newpage\n");
});
