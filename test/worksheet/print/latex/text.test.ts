import { expect, test } from "vitest";
import { escapeLatex, unprintable } from "../../../../src/worksheet/print/latex/text.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(String.raw`
    5% & #1, a.   => 5\% \& \#1, a.
    a--b---c      => a-{}-b-{}-{}-c
    a–b—c         => a--{}b---{}c
    it''s         => it'{}'s
    <>            => $<${"$"}{}$>$
    é í ị ệ       => \'{e} \'{\i} \d{i} \^{\d{e}}
    ð             => {\fontencoding{T1}\selectfont\dh}
    ≤ Ω           => ${"$"}{\leq}$ ${"$"}{{\Omega}}$
    x² aₙ b⁻      => x${"$"}{{}^{2}}$ a${"$"}{{}_{n}}$ b${"$"}{{}^{-}}$
    Ａ            => A
    水            => [U+6C34]
  `),
)("%s", (text, latex) => expect(escapeLatex(text)).toBe(latex));

test("only characters without a font are unprintable", () => {
  expect(unprintable("a\né 水 ế ơ 😀")).toEqual([
    { character: "水", at: 4 },
    { character: "ơ", at: 8 },
    { character: "😀", at: 10 },
  ]);
});
