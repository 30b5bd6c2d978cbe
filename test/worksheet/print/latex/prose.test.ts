import { expect, test } from "vitest";
import { blockLatex } from "../../../../src/worksheet/print/latex/prose.js";

const { raw } = String;
const latexOf = (source) => blockLatex(source).replaceAll("\\hskip0pt plus0.1pt{}", "·").trimEnd();

test.each([
  ["**a** *b*  \nc\nd", "\\textbf{a} \\emph{b}\\newline\nc\nd"],
  ["~~a b `c`~~ d `e`", raw`\struck{a }\allowbreak{}\struck{b }\allowbreak{}\struck{\texttt{c}} d \texttt{e}`],
  ["~~one two~~", raw`\struck{one }\allowbreak{}\struck{two}\allowbreak{}`],
  ["<a@b.cd>", raw`\texttt{a·@·b·.·c·d}`],
  ["~~~\n a  b\nc\n\n~~~", "\\mbox{}\\texttt{~a~ b}\\newline\n\\mbox{}\\texttt{c}"],
  ["[a](%20{) <ab://c> d://e", raw`a (\texttt{\%·2·0·$\{$}) \texttt{a·b·:·/·/·c} \texttt{d·:·/·/·e}`],
  ["3. a\n- b", "\\begin{bullets}\n\\item[3.] a\n\n\\end{bullets}\n\n\\begin{bullets}\n\\item{} b\n\n\\end{bullets}"],
  [
    "a|b|c\n-|:-:|-:\n1|2|3\n\nd",
    "\\fit{\\begin{tabular}{|l|c|r|}\\hline\na & b & c \\\\ \\hline\n1 & 2 & 3 \\\\ \\hline\n\\end{tabular}}\n\nd",
  ],
])("%j", (source, expected) => expect(latexOf(source)).toBe(expected));

test("a table of more than 20 rows may go on over pages", () => {
  const tableOf = (rows) => latexOf(`a|b\n-|-:\n${"1|2\n".repeat(rows - 1)}`);
  expect(tableOf(20)).toMatch(/^\\fit/);
  expect(tableOf(21).split("\n", 2)).toEqual([
    raw`\longTable{\cellSide#\unskip\hfil\cellSide\vrule&\cellSide\hfil#\unskip\cellSide\vrule}{`,
    raw`a & b \rowEnd`,
  ]);
});

test("only the columns that do not fit are wrapped, and their lines count", () => {
  const tableOf = (words) => latexOf(`a|b|c\n-|-|-:\n1|${"word ".repeat(words)}|${"word ".repeat(4)}`);
  expect(tableOf(12)).not.toContain("parbox");
  expect(tableOf(13)).toContain(raw`a & \parbox[t]{0.678\linewidth}{\raggedright\strut b\strut} & c \\`);
  expect([tableOf(230), tableOf(240)].map((latex) => latex.startsWith("\\fit"))).toEqual([true, false]);
});

test.each([
  ["share the line", "word ".repeat(30), ["0.467", "0.467"]],
  ["leave room for a long word", "x".repeat(44) + " word".repeat(10), ["0.489", "0.444"]],
])("two long columns %s", (_, first, shares) => {
  const latex = latexOf(`a|b\n-|-\n${first}|${"word ".repeat(30)}`);
  expect(latex.match(/[\d.]+(?=\\linewidth)/g).slice(0, 2)).toEqual(shares);
});
