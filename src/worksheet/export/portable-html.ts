// Text and keys as HTML that needs no stylesheet, with math that a course's own system typesets.
import { displaysOf, limitSentence } from "../../steps/solution-text.js";
import type { Key } from "../kinds/kind.js";
import { markdown } from "../markdown.js";
import { renderWithKatex } from "../math/katex.js";
import { escapeHtml } from "../print/html/text.js";
import { type PassageWriter, passageWriter } from "../print/passage-writer.js";
import type { Picture, PictureSource } from "../print/pictures.js";

/** The commands that MathJax knows without an extension. */
const PORTABLE = new Set(
  `frac dfrac tfrac sqrt times cdot div pm mp approx le leq ge geq ne neq sim propto infty circ ldots cdots dots to rightarrow
  leftarrow longrightarrow rightleftharpoons Rightarrow left right big Big bigg biggl biggr quad qquad mathrm mathbf mathit text
  textrm textbf mathop nolimits underline overline bar hat vec dot boxed vphantom begin end hline sin cos tan sec csc cot sinh cosh
  tanh coth ln log exp min max sum int partial hbar ell prime angle perp parallel equiv mathring displaystyle alpha beta gamma delta
  epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta
  Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/),
);
/** MathJax prints these as they stand inside words. */
const ESCAPE_IN_WORDS = /\\text(?:rm|bf)?\{[^{}]*\\/;
const PIXELS_PER_CM = 96 / 2.54;

/** Other math, chemistry above all, goes as MathML, which the browser typesets. */
function portableMath(typed: string, isDisplay: boolean): string {
  const latex = typed.replaceAll("\\cancel{", "{").replaceAll("\\textrm{--}", "\\textrm{–}");
  const commands = [...latex.matchAll(/\\(?:([A-Za-z]+)|[^])/g)].flatMap(([, name]) => name ?? []);
  if (commands.every((name) => PORTABLE.has(name)) && !ESCAPE_IN_WORDS.test(latex))
    return isDisplay ? `\\[${escapeHtml(latex)}\\]` : `\\(${escapeHtml(latex)}\\)`;
  // A system's reports keep only the text of the markup, in which H₂O would have an unseen X, and its source.
  return renderWithKatex(latex, { displayMode: isDisplay, output: "mathml", throwOnError: false })
    .replace(/<annotation[^]*?<\/annotation>|<\/?(?:semantics|span)[^>]*>/g, "")
    .replaceAll("<mphantom><mi>X</mi></mphantom>", '<mspace height="0.68em"></mspace>');
}

/** The pictures of a quiz, each under a plain name of its own. */
export class PictureFiles {
  readonly names = new Map<Picture, string>();

  /** `folder` is the address at which the system keeps them. */
  constructor(private readonly folder: string) {}

  addressOf(picture: Picture): string {
    if (!this.names.has(picture))
      this.names.set(picture, `picture-${this.names.size + 1}.${picture.type.replace("jpeg", "jpg")}`);
    return `${this.folder}/${this.names.get(picture)!}`;
  }

  shownIn(html: string): [Picture, string][] {
    return [...this.names].filter(([, name]) => html.includes(`src="${this.folder}/${name}"`));
  }
}

export function portableWriter(pictureOf: PictureSource, files: PictureFiles): PassageWriter {
  const block = (text: string): string =>
    markdown
      .render(text)
      .replaceAll('<div class="page-break"></div>\n', "")
      .replaceAll("<table>", '<table border="1" cellpadding="6" style="border-collapse: collapse">');
  return passageWriter(
    {
      block,
      inline: (text) => markdown.renderInline(text),
      math: portableMath,
      picture: (picture, { description, width }) => {
        const size =
          width && ("cm" in width ? Math.round(width.cm * PIXELS_PER_CM) : `${Math.round(width.share * 100)}%`);
        return `<img src="${files.addressOf(picture)}" alt="${escapeHtml(description)}"${size ? ` width="${size}"` : ""} style="max-width: 100%">`;
      },
    },
    pictureOf,
  );
}

export function briefFeedback({ answer, reason, model }: Key, { block, inline }: PassageWriter): string {
  return model
    ? block(model)
    : `<p>Answer: <strong>${inline(answer!)}</strong>${reason ? `: ${inline(reason)}` : ""}</p>\n`;
}

export function workedFeedback(key: Key, writer: PassageWriter): string {
  const { solution, reason, right } = key;
  if (!solution || reason) return briefFeedback(key, writer);
  const steps = displaysOf(solution).map((latex) => `<p>${portableMath(latex, true)}</p>\n`);
  const limit = limitSentence(solution, ({ latex }) => portableMath(latex, false));
  return `${steps.join("")}<p>${limit}</p>\n${right ? briefFeedback(key, writer) : ""}`;
}
