// Puts the values of one variant into a text. For the students, an answer becomes a blank here, and gets no further.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { quantityLatex } from "../../format/latex.js";
import { quantityText } from "../../format/text.js";
import { constantNamed } from "../../language/names.js";
import { assignmentsOf } from "../../language/outcome.js";
import { withTag } from "../../quantity/quantity.js";
import { resultAsTyped } from "../../steps/as-typed.js";
import { formulaBox } from "../../steps/chemistry/formula-box.js";
import type { Typeset } from "../../steps/lines.js";
import { measurementBox } from "../../steps/quantity-box.js";
import { asGivenBox } from "../../steps/value-box.js";
import { shownCharacters } from "../markdown.js";
import { type Formula, type Mention, filledIn } from "../math/formula.js";
import { type Fill, MARKED, type Passage, inlineMath, passageOf, textOf } from "../passage.js";
import { type Cell, cellOf } from "../read/pick.js";
import type { Figure, Prose } from "../read/prose.js";
import { type Settings, styleOf } from "../settings.js";
import { type Line, isLine, isSecret } from "../sheet.js";
import type { Drawn } from "./draw.js";

export interface Filling {
  readonly drawn: Drawn;
  readonly sheetSettings: Settings;
  readonly isKey: boolean;
}

const GAP: Typeset = { latex: "\\underline{\\qquad\\qquad}", text: "____" };
/** Tall and wide enough to write in. */
const BLANK = "\\underline{\\qquad\\qquad\\qquad}\\vphantom{\\Big|}";

const IN_TEXT_MODE: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

/** Words inside math. Their own math and their raised and lowered parts stay so. */
function wordsLatex({ markdown, fills }: Passage): string {
  const text = shownCharacters(markdown)
    .replace(/[\\^~{}$%#&_]/g, (sign) => IN_TEXT_MODE[sign] ?? `\\${sign}`)
    .replace(
      /<(su[bp])>(.*?)<\/\1>/g,
      (_, tag: string, inside: string) => `}${tag === "sub" ? "_" : "^"}{\\text{${inside}}}\\text{`,
    )
    .replace(MARKED, (_, index: string) => {
      const fill = fills[Number(index)]!;
      return `}{${fill.kind === "math" ? fill.latex : wordsLatex(fill.passage)}}\\text{`;
    });
  return `\\text{${text}}`.replaceAll("\\text{}{", "{");
}

/** A label is left out, since the text around it says "of propane"; but a table's cell has no such text. */
function valueOn(line: Line, name: string, { entries }: Drawn): Typeset {
  const { outcome } = entries.get(line)!;
  const [value, style] = [new Map(assignmentsOf(outcome)).get(name)!, styleOf(line.settings)];
  if (value.kind !== "scalar") return asGivenBox(value, measurementBox, style);
  return resultAsTyped(outcome, line.column ? value.quantity : withTag(value.quantity, undefined), style).box;
}

function cellContent({ typed, prose }: Cell, filling: Filling): Typeset | Passage {
  return /[\d^+⁺⁻-]/.test(typed.text) && formulaOrNull(typed.text) ? formulaBox(typed.text) : filled(prose, filling);
}

function contentOf(mention: Mention, filling: Filling): Typeset | Passage {
  const { drawn, sheetSettings, isKey } = filling;
  const source = drawn.problem.sources.get(mention);
  if (!source) {
    const [constant, style] = [constantNamed(mention.name)!, styleOf(sheetSettings)];
    return { latex: quantityLatex(constant, style), text: quantityText(constant, style) };
  }
  if (!isKey && isSecret(mention, drawn.problem)) return GAP;
  // The plus of a charge is no part of its value.
  const signed = isLine(source) && source.column && cellOf(source.column, drawn.picked).typed.text;
  if (signed && /^\+\d+$/.test(signed)) return { latex: `{${signed}}`, text: signed };
  return isLine(source) ? valueOn(source, mention.name, drawn) : cellContent(cellOf(source, drawn.picked), filling);
}

function mathOf(mention: Mention, filling: Filling): Typeset {
  const content = contentOf(mention, filling);
  const value = "markdown" in content ? { latex: wordsLatex(content), text: textOf(content) } : content;
  const part = filling.drawn.problem.blanks.get(mention);
  if (!part) return value;
  const label = part.letter && `\\textbf{(${part.letter})}\\;`;
  return { latex: label + (filling.isKey ? `\\boxed{${value.latex}}` : BLANK), text: value.text };
}

function formulaFill(formula: Formula, filling: Filling): Fill {
  const [only, more] = formula.parts;
  if (typeof only === "object" && more === undefined) {
    const content = only.isBlank ? mathOf(only, filling) : contentOf(only, filling);
    return "markdown" in content ? { kind: "words", passage: content } : inlineMath(content);
  }
  const latex = filledIn(formula, (mention) => mathOf(mention, filling).latex);
  return { kind: "math", latex, text: `$${latex}$`, isDisplay: formula.isDisplay };
}

/** A picture with no words of its own stands for its name. */
function figureFill({ link, text }: Figure, filling: Filling): Fill {
  const name = passageOf([
    link.address.replace(/[^\p{L}\p{N} .,/-]/gu, (sign) => (/[!-~]/.test(sign) ? `\\${sign}` : sign)),
  ]);
  return { kind: "picture", link, passage: text.markdown === "" ? name : filled(text, filling) };
}

export function filled({ markdown, inserts }: Prose, filling: Filling): Passage {
  return {
    markdown,
    fills: inserts.map((each) => ("link" in each ? figureFill(each, filling) : formulaFill(each, filling))),
  };
}
