import { expect, test } from "vitest";
import { MathFault } from "../../../../../src/worksheet/math/check.js";
import { translateMath } from "../../../../../src/worksheet/print/latex/math/translate.js";
import { MADE_UP, SYMBOLS, samplesOf } from "../../../../helpers/all-units.js";
import { COMMAND_USES, ENVIRONMENT_USES, OTHER_USES } from "../../../../helpers/math.js";
import { forAll, soup } from "../../../../helpers/properties.js";
import { table } from "../../../../helpers/table.js";

test.each(
  table(String.raw`
    x^2 + y_{10}                          => x^2 + y_{10}
    \frac12 \sqrt[3]x \sqrt 2             => \frac{1}{2} \sqrt[{3}]{x} \sqrt{2}
    \lt \R \tg x \alpha\beta b            => < \mathbb{R} \operatorname{tg} x \alpha\beta b
    H^° 25°C                              => H^{\circ} 25{{}^\circ}C
    x⁻¹² H₂O a×b                          => x^{-12} H_{2}O a\times b
    x²^3 f''^2 a_1^2 b^1 c^2              => x^{2}{}^3 f''{}^2 a_1^2 b^1 c^2
    x² ^3 x_1^2² x^1 {y_1}^2              => x^{2} {}^3 x_1^2{}^{2} x^1 {y_1}^2
    \text{a~b \ldots  , c\, d}            => \text{a~b \ldots, c\, d}
    \text{\(a<b\)}                        => \text{\(a<b\)}
    \smash{x} \rule{1pt}{2pt}             => \smash{x} \rule{1pt}{2pt}
    \char${"`"}A \char65x                 => \text{A} \text{A}x
    é \AA \"o                             => \text{\'{e}} \text{\r{A}} \text{\"{o}}
    \text{a < b -- \ldots c \dag}         => \text{a $<$ b -- \ldots c \ensuremath{{\dagger}}}
    \text{a $x$ \(y\) it's}               => \text{a \(x\) \(y\) it's}
    \text{a \\ b}                         => \text{\begin{tabular}{@{}l@{}}a \\  b\end{tabular}}
    \mathbb{R1} \cal Ab                   => {\mathbb{R}1} { \mathcal{A}b}
    \mathcal{A \mathrm{B} \text{$C$}}     => {\mathcal{A} \mathrm{B} \text{\(C\)}}
    \textcolor{Red}{a \over b} c          => \begingroup\color[rgb]{1,0,0}{a \over b}\endgroup  c
    \text{\textcolor{#08f}{a}}            => \text{\textcolor[rgb]{0,0.533,1}{a}}
    \colorbox{00ff00}{a}                  => \colorbox[rgb]{0,1,0}{a}
    \colorbox{#00000033}{a}               => \colorbox[rgb]{0.8,0.8,0.8}{a}
    \large x \text{\large y}              => \resized\large{ x \text{\large y}}
    \kern-1in a\mkern9mu\hspace*{ 2 ex }  => \kern-72.27pt a\kern0.5em \hspace*{2ex}
    \rule[1pc]{.5em}{2pt}\smash[t]x       => \rule[12pt]{0.5em}{2pt}\smash[t]{x}
    \genfrac(]{}{0}ab                     => \genfrac{(}{]}{}{0}{a}{b}
    \left⟨ a \middle\vert b\right\rang    => \left\langle a \middle\vert b\right\rangle
    \left( {a \middle| b} \right.         => \left( {a \big| b} \right.
    \left( a \over b \right)              => \left( a \over b \right)
    \char65\char"3c\char'101              => \text{A}\text{$<$}\text{A}
    \bgroup a\egroup \TextOrMath{t}{m}    => { a} {m}
    {a \\} {a \cr b}                      => {a } {\begin{gathered}a \\  b\end{gathered}}
    \substack{a\\b}                       => \begin{subarray}{c}a\\ b\end{subarray}
    \ce{H+}                               => {\mathrm{H}{\vphantom{X}}^{+}}
    \ce{A <- B}                           => \mathrm{A}\longArrow{}{\oneShaft{\shaft\leftarrow\relbar\relbar}}\mathrm{B}
    \begin{aligned}\ce{&A}\end{aligned}   => \begin{aligned}& \mathrm{A}\end{aligned}
    \begin{pmatrix}a&b\\[2pt][c]\\\end{pmatrix}        => \left(\begin{array}{@{}cc@{}}a&b\\[2pt] \relax [c]\\ \end{array}\right)
    \begin{bmatrix*}[r]a\end{bmatrix*}                 => \left[\begin{array}{@{}r@{}}a\end{array}\right]
    \begin{dcases}a&b\end{dcases}                      => \left\{\begin{array}{@{}ll@{}}\displaystyle a&\displaystyle b\end{array}\right.
    \begin{array}{|l|}\hline a&b\\\hline\end{array}    => \begin{array}{|l|c}\hline a&b\\ \hline \end{array}
    \begin{matrix}\bf a\\b\end{matrix}                 => \left.\begin{array}{@{}c@{}}\bf a\\ b\end{array}\right.
  `),
)("%s", (tex, expected) => expect(translateMath(tex, false)).toBe(`\\(${expected}\\)`));

test.each(
  table(String.raw`
    a \\ b                                 => \display{\begin{gathered}a \\  b\end{gathered}}
    \begin{align*}a&b\end{align*}          => \display{\begin{aligned}a&b\end{aligned}}
    \begin{align}a\notag\\b\end{align}     => \anywhere{\begin{align}a\notag \\ b\end{align}}
    \begin{gather*}a\tag1\\b\end{gather*}  => \anywhere{\begin{gather*}a\tag{1}\\ b\end{gather*}}
    \begin{alignat}{2}a\end{alignat}       => \anywhere{\begin{alignat}{2}a\end{alignat}}
    a\tag*{A}\notag                        => \anywhere{\[a\tag*{A}\]}
    \begin{align}a\nonumber\end{align}     => \anywhere{\begin{align}a\notag \end{align}}
    \begin{matrix}a\tag1\end{matrix}       => \anywhere{\[\left.\begin{array}{@{}c@{}}a\end{array}\right.\tag{1}\]}
    a\nonumber                             => \display{a}
  `),
)("the display %s", (tex, expected) => expect(translateMath(tex, true)).toBe(expected));

test("a line break in inline math holds in a cell too, and a font goes on after it", () => {
  expect(translateMath("\\bf a\\\\b", false)).toBe(
    String.raw`\ifInCell{\(\begin{array}{@{}l@{}}\bf a\\ \bf b\end{array}\)}{\(\bf a\newline \bf b\)}`,
  );
});

test.each(
  table(String.raw`
    \hspace{2 zz}                       => "2 zz" is not a size
    \left{\input} a\right)              => \input is not a bracket
    \left{(a} a\right)                  => (a is not a bracket
    \color{x#fff} a                     => there is no colour "x#fff"
    \color{ffffffx} a                   => there is no colour "ffffffx"
    \char x                             => \char needs the number of a character
    \frac1                              => an argument is missing
    \text{a^2}                          => ^ cannot stand in text
    {a                                  => its end is out of place
    a}                                  => } is out of place
    \sqrt[3                             => it ends too early
    \begin{align}a\end{align}\tag1      => \begin{align} with numbers or tags must be the whole formula
  `),
)("%s is refused, even where no check came first", (tex, reason) => {
  expect(() => translateMath(tex, true)).toThrow(reason);
});

test("every entry of the list, and every value, can be translated to ASCII", () => {
  const values = samplesOf([...SYMBOLS, ...MADE_UP]).map((sample) => sample.toLatex({ units: "fraction" }));
  for (const tex of [...COMMAND_USES.values(), ENVIRONMENT_USES, OTHER_USES, values].flat())
    expect(translateMath(tex, true)).toMatch(/^[ -~]+$/);
});

test("even unchecked math is refused, or comes out balanced and with no command of its own making", () => {
  const pieces =
    String.raw`{ } { } \ \\ $ & # % ^ ^^5c _ [ ] input \input \begin \end {input} {matrix} {array} \text \char
    92 \color \kern \left \right \ce \TextOrMath \smash \genfrac \tag \relax \sqrt`.split(/\s+/);
  let translated = 0;
  const check = (tex) => {
    try {
      const latex = translateMath(tex, true);
      translated++;
      const bare = latex.replace(/\\[^A-Za-z]/g, "");
      expect(bare).not.toMatch(/\\input|\\begin\{input|\^\^|[%#]/);
      expect(bare.split("{").length).toBe(bare.split("}").length);
    } catch (thrown) {
      if (!(thrown instanceof MathFault)) throw thrown;
    }
  };
  forAll(soup(pieces), check, 10_000);
  expect(translated).toBeGreaterThan(50);
});
