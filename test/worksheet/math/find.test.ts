import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { findInserts } from "../../../src/worksheet/math/find.js";
import { calcBlock, mistakesOf } from "../../helpers/sheets.js";

const { raw } = String;

test.each([
  ["$a$ and $$b$$ and {{c}}", ["$a$", "$$b$$", "{{c}}"]],
  ["$a$$b$", ["$a$", "$b$"]],
  ["$5 or $6", []],
  ["$5-$6", []],
  ["${{a}}-${{b}}, or $5–${{c}}", ["{{a}}", "{{b}}", "{{c}}"]],
  ["$v=${{v}}", ["$v=$", "{{v}}"]],
  ["$ a$ and $b $", []],
  ["$$ and $$$$", ["$$ and $$"]],
  [raw`\$a$ and \{{b}}`, []],
  [raw`$a\$b$`, [raw`$a\$b$`]],
  [raw`$$\text{a $x$ b}$$`, [raw`$$\text{a $x$ b}$$`]],
  [raw`$\text{a $x$ b}$ $y$`, [raw`$\text{a $x$ b}$`, "$y$"]],
  [raw`$\ce{A ->[$x$] B}$`, [raw`$\ce{A ->[$x$] B}$`]],
  [raw`$\colorbox{red}{$x$}$`, [raw`$\colorbox{red}{$x$}$`]],
  [raw`$$x \tag{$*$} \tag*{$y$}$$`, [raw`$$x \tag{$*$} \tag*{$y$}$$`]],
  [raw`$\frac{1$ and $x}$`, [raw`$\frac{1$`, "$x}$"]],
  ["$\\text{a$\n\nb} $c$", ["$\\text{a$", "$c$"]],
  ["$[0, 1)$ and $[a](b)$ and $a*b*c$", ["$[0, 1)$", "$[a](b)$", "$a*b*c$"]],
  ["`$a$` and `` {{b}} ` `` $c$", ["$c$"]],
  ["~~~\n$a$\n~~~\n$b$", ["$b$"]],
  ["a ` b\n\n$c$\n\nd ` e", ["$c$"]],
  ["costs $5, or `a$b`", []],
  ["[$a$ {{b}}](http://x.org/$c$/{{d}})", ["$a$", "{{b}}"]],
  ['[a](x.pdf "$b$")', []],
  ["[a $b](x.pdf) c$", ["$b](x.pdf) c$"]],
  ["costs $5, see [a](http://x.org/b$c)", []],
  ["<http://x.org/$a$> http://x.org/$b$/{{c}} $d$", ["$d$"]],
  ["[a][1] $b$\n\n[1]: http://x.org/$c$", ["$b$"]],
  ["[HCl]: {{c}}", ["{{c}}"]],
  ["$a\n- b$ $c$", ["$a\n- b$", "$c$"]],
  ["$a\n\nb$", []],
  ["$$\na\n\n= b\n# c\n$$ $d$", ["$$\na\n\n= b\n# c\n$$", "$d$"]],
  ["### $a$\n> - $b$", ["$a$", "$b$"]],
  ["| cost ($) | price ($) |\n|-|-|\n| ($) | ($) |\n| $a$ | {{b}} |", ["$a$", "{{b}}"]],
  ["| $|a|$ | b |\n|-|-|\n| $|c|$ | d |", ["$|a|$", "$|c|$"]],
  ["| a | b |\n|-|-|\n| $P(c|d)$ | $||e||$ |", ["$P(c|d)$", "$||e||$"]],
  ["|a|b|c|\n|-|-|-|\n\n|a|b|\n|-|-|\n|$P(c|d)$|e|", ["$P(c|d)$"]],
  ["$$a$ b", ["$a$"]],
  ["costs $5, or `ab$c`", []],
  ["$a`b$", ["$a`b$"]],
  ["$a$ $b$ $$c\n\nd$$ e $$f$$", ["$a$", "$b$", "$$c\n\nd$$", "$$f$$"]],
  ["a | b\n-|-\n$|c|$ | d", ["$|c|$"]],
])("%j holds %j", (text, expected) => {
  expect(findInserts(text).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test("a link keeps its address", () => {
  const html = renderKey(`## A\n[{{m}}](http://x.org/$a$?b={{m}})${calcBlock("m = 2.0 g")}`);
  expect(html).toMatch(/<a href="http:\/\/x.org\/\$a\$\?b=%7B%7Bm%7D%7D"><span class="katex">/);
});

test.each(["[HCl]: 0.10", "[H+]: low", "[A]:\n0.5"])("%j is text, not the definition of a link", (line) => {
  expect(renderKey(`## A\n${line}\n\n[a][1]\n\n[1]: x.org`)).toContain(`<p>${line}</p>\n<p><a href="x.org">`);
});

test("a mistake in a name is underlined", () => {
  expect(mistakesOf("## A\n- a\n\n  > {{2 * x}} and {{y")).toEqual([
    '4:5: "2 * x" is not a name; give it one in the calc block',
    "4:19: this needs a closing }}",
  ]);
});
