import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { MADE_UP, SYMBOLS, samplesOf } from "../helpers/all-units.js";
import { sigfloat } from "../helpers/command.js";
import { calcBlock } from "../helpers/sheets.js";
import { OUT, complaintsAbout, printed, textOf } from "../helpers/tex.js";

const samples = [...samplesOf([...SYMBOLS, ...MADE_UP]), sf("3.00e8"), sf("-0.0020 deg"), sf("0e3")];
const NOTATIONS = ["auto", "plain", "scientific", "engineering"];

test.each([
  ...["exponent", "fraction", "slash"].map((units) => [
    units,
    "",
    (q, notation) => `$${q.toLatex({ units, notation })}$`,
  ]),
  ["siunitx", "\\usepackage{siunitx}", (q, notation) => q.toSiunitx({ notation })],
  ["siunitx-in-math", "\\usepackage{siunitx}", (q, notation) => `$${q.toSiunitx({ notation })}$`],
])("every unit compiles as %s", (name, preamble, print) => {
  const body = samples
    .map((sample, i) => `\\mbox{${print(sample, NOTATIONS[i % 4])}}${i % 3 === 2 ? "\\par" : "\\qquad"}`)
    .join("\n");
  writeFileSync(
    `${OUT}/units-${name}.tex`,
    `\\documentclass{article}${preamble}\\begin{document}\\raggedright\n${body}\n\\end{document}\n`,
  );
  expect(complaintsAbout(`units-${name}`)).toEqual([]);
});

cpSync("examples/syringe.png", `${OUT}/syringe.png`);

test.each(readdirSync("examples").filter((file) => file.endsWith(".md")))("%s builds to PDF and HTML", (file) => {
  for (const [suffix, flags] of [
    ["key", []],
    ["questions", ["--questions"]],
  ]) {
    const name = file.replace(".md", `-${suffix}`);
    for (const format of ["pdf", "html", "tex"]) {
      expect(
        sigfloat(["key", `examples/${file}`, "--seed", "7", ...flags, "-o", `${OUT}/${name}.${format}`]),
      ).toMatchObject({ status: 0, stderr: "" });
    }
    expect(/limited by|set by/.test(textOf(`${OUT}/${name}.pdf`).replace(/\s+/g, " "))).toBe(suffix === "key");
    expect(complaintsAbout(name)).toEqual([]);
  }
});

test("text is printed as it was typed, and long lines fit the page", () => {
  const typed = [
    "100% & <b>",
    "\\input{x}",
    "N_2",
    "a^b ~ #1 |x|",
    '"straight"',
    "--flag",
    "café Müller",
    "$5 or $6",
    "αβγ",
  ];
  const markup =
    "- one\n- [two]\n\n3. three\n\n| a | b |\n|--:|---|\n| $x$ | `c_1` |\n\n> ~~no~~ *yes* €5 «ą» H₂O⁺ $\\ce{2H2 + O2 -> 2H2O}$ $ΔH° = 5%$";
  const terms = Array.from({ length: 14 }, (_, i) => `${i + 1}.125 kg`);
  const long = [
    terms.join(" + "),
    `sqrt(${terms.join(" + ")})`,
    `${terms.join(" * ")} / (${terms.join(" * ")})`,
    `(${terms.join(" + ")}) / 3`,
  ];
  writeFileSync(
    `${OUT}/typed.md`,
    `# 50% & more\n## A_1 $x$\n${typed.join("\n\n")}\n\n${markup}\n${long.map((code) => calcBlock(code)).join("")}`,
  );
  expect(sigfloat(["key", `${OUT}/typed.md`, "-o", `${OUT}/typed.tex`])).toMatchObject({ status: 0, stderr: "" });
  expect(complaintsAbout("typed")).toEqual([]);
  for (const text of typed) expect(textOf(`${OUT}/typed.pdf`).replaceAll(" ", "")).toContain(text.replaceAll(" ", ""));
});

test("names from the board compile, in the text and in the steps", () => {
  const names =
    "ΔH°f E°cell ΔS°298 ΔG°' E1° %N %_a ΔH°f(CO2) [A]0 [A]_eq [penicillin] [Fe(CN)6^3-] T½ t1/2 T_1/2".split(" ");
  const code = `${names.map((name) => `${name} = 2.0`).join("\n")}\n${names.map((name) => `${name}^2`).join(" + ")}`;
  const text = printed("board-names", `## Names\n${names.map((name) => `{{${name}}}`).join(", ")}${calcBlock(code)}`);
  expect(text).toContain("[penicillin]");
  expect(text).toContain("60.0");
});

test("chemistry of every shape compiles, and fits the page", () => {
  const long = "K4Fe(CN)6 + KMnO4 + H2SO4 -> KHSO4 + Fe2(SO4)3 + MnSO4 + HNO3 + CO2 + H2O";
  const blocks = [
    `reaction ${long}; 25.0 mL * 0.100 M KMnO4 to mg Fe2(SO4)3`,
    `reaction ${long}`,
    "reaction HC≡CH + 5/2 O2 <=> 2 CO2 + H2O(g); [C2H2] = 0.10 M; [O2] = 0.30 M; equilibrium 1.0e20",
    "reaction CaSO4·2H2O -> CaSO4·½H2O + H2O; 1.0e23 formula units CaSO4·2H2O to kg H2O",
    "1.00 mg U-235 to atoms",
    "4.0 g H2 * (1 mol H2 / 2.016 g H2) * (6.022e23 molecules H2 / 1 mol H2)",
    "massPercent(H2O, CuSO4·5H2O)",
  ];
  const text = printed("chemistry", `## All${blocks.map((code) => calcBlock(code)).join("")}`);
  for (const word of ["Equilibrium (M)", "formula units", "molecules"]) expect(text).toContain(word);
});

test("uncertainties and vectors compile with siunitx", () => {
  const texts = ["12.3 ± 0.2 cm", "(6.02 ± 0.03)e23", "-200 ± 10 °C", "(30.0 ± 0.5)°", "(3.0 ± 0.1, 4.0e8) N/C"];
  const body = texts.flatMap((text) => {
    const command = sigfloat(["--siunitx", "--", text]).stdout.trim();
    return [command, `$${command}$`];
  });
  writeFileSync(
    `${OUT}/siunitx-physics.tex`,
    `\\documentclass{article}\\usepackage{siunitx}\\begin{document}\n${body.join("\\par\n")}\n\\end{document}\n`,
  );
  expect(complaintsAbout("siunitx-physics")).toEqual([]);
  expect(textOf(`${OUT}/siunitx-physics.pdf`).replaceAll(" ", "")).toContain("(12.3±0.2)cm");
});

test("the largest systems, sums of vectors and tables of shares fit the page", () => {
  const count = (length, write) => Array.from({ length }, (_, i) => write(i + 1));
  const equations = count(
    12,
    (i) => `${count(12, (j) => `${i === j ? 90 : j}.125 Ω * I${j}`).join(" + ")} = ${i}.500 V`,
  );
  const blocks = [
    `solve ${equations.join(", ")} for ${count(12, (j) => `I${j}`).join(", ")}`,
    count(20, (i) => `${i}234.5678 km/h at -${i}.3456°`).join(" + "),
    count(21, (i) => `(${i}.125, 2.125, 3.125) N`).join(" + "),
    count(30, (i) => `${i}.125 ± 0.002 kg`).join(" + "),
    "cross((1.2345e-8, 2.3456e-8, 3.4567e-8) km/h, (4.5678e9, -5.6789e9, 6.7891e9) kg/s)",
    "dot(1234.5678 km/h at 12.3456°, 2345.6789 kg at -123.456°)",
    "solve 1.23456789e-12 x^2 / 3 - 2.34567891e-9 x / 7 = 3.45678912e-7 / 9 for x",
  ];
  expect(printed("physics", `## All${blocks.map((code) => calcBlock(code)).join("")}`)).toContain("set aside");
});
