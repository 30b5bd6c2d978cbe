import { expect, test, vi } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { FORMATS, mistakesOf } from "../../helpers/sheets.js";

const { raw } = String;

test.each([
  [raw`\input{secret}`, "2:2", raw`\input is unknown or not allowed`],
  [raw`\TextOrMath{\input{secret}}{x}`, "2:14", raw`\input is unknown`],
  [raw`\TextOrMath{\begin{input}{secret}}{x}`, "2:14", raw`\begin{input} is unknown`],
  [raw`\TextOrMath{\end{document}}{x}`, "2:14", raw`\end{document} is unknown`],
  [raw`\TextOrMath{\begin}{x}{input}`, "2:14", raw`\begin needs the name of an environment`],
  [raw`\TextOrMath{^^5cinput}{x}`, "2:14", "^^ is unknown"],
  [raw`\TextOrMath{\csname input\endcsname}{x}`, "2:14", raw`\csname is unknown`],
  [raw`\ce{\input{secret}}`, "2:6", raw`\input is unknown`],
  [raw`\def\a{\a}\a`, "2:2", raw`\def is unknown`],
  [raw`\@char{65}`, "2:2", raw`\@char is unknown`],
  [raw`a \\\input`, "2:6", raw`\input is unknown`],
  [raw`\farc{1}{2}`, "2:2", raw`did you mean "\frac"?`],
  [raw`\begin{pmatrx}1\end{pmatrx}`, "2:2", `did you mean "pmatrix"?`],
  [raw`\frac{1}`, "2:1", "expected '}'"],
  [raw`5 for {one`, "2:1", "cannot typeset this math (if it is a price, write \\$): "],
  [raw`\text{a & b}`, "2:1", "cannot typeset this math: Expected 'EOF', got '&'; write \\& for the sign itself"],
  [raw`\begin{align}a\end{align}`, "2:1", "can be used only between $$ and $$"],
  [raw`\mbox{a}`, "2:2", raw`did you mean "\text"?`],
  [raw`\text{a`, "2:1", "expected '}'"],
  [raw`\ce{H2O\bond{?}}`, "2:1", "not chemistry that mhchem knows"],
  [`${"{".repeat(20_000)}x${"}".repeat(20_000)}`, "2:1", "nested too deeply"],
])("case %# is refused in every format", (tex, place, reason) => {
  for (const format of FORMATS) {
    const [mistake, ...others] = mistakesOf(`## A\n$${tex}$`, { format });
    expect([mistake.slice(0, place.length + 1), others]).toEqual([`${place}:`, []]);
    expect(mistake).toContain(reason);
  }
});

test.each([
  raw`\begin{pmatrix}x\\y\end{pmatrix}`,
  raw`\begin{cases}a\\input\end{cases}`,
  raw`\TextOrMath{a}{b}`,
  "50%",
])("%s is taken in every format", (tex) => {
  for (const format of FORMATS) expect(renderKey(`## A\n$${tex}$`, { format })).not.toContain('class="katex-error"');
});

test("a short unknown name gets no suggestion", () =>
  expect(mistakesOf("## A\n$\\def$")[0]).toMatch(/in a worksheet$/));

test("KaTeX leaves the console alone", () => {
  const warn = vi.spyOn(console, "warn");
  renderKey("## A\n$\\pu{3 µm}$");
  expect([warn.mock.calls, console.warn]).toEqual([[], warn]);
  warn.mockRestore();
});
