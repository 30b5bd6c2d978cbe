// Users' text as ASCII LaTeX that prints as it was typed, using only the fonts that every TeX has.
import { codePointName, greekLatex } from "../../../format/latex-symbols.js";
import { foldLookAlikes } from "../../../support/characters.js";
import { MARK } from "../../passage.js";

// prettier-ignore
const TEXT: Readonly<Record<string, string>> = {
  "\\": "\\texttt{\\char92}", "^": "\\texttt{\\char94}", "~": "\\texttt{\\char126}", _: "\\texttt{\\char95}",
  '"': "\\texttt{\\char34}", "`": "\\texttt{\\char18}", "{": "$\\{$", "}": "$\\}$", $: "{\\upshape\\char36}", "#": "\\#",
  "%": "\\%", "&": "\\&", "<": "$<$", ">": "$>$", "|": "$|$", "[": "{[}", "]": "{]}", "*": "{*}", "\u00a0": "~",
  "\u202f": "\\,", "\u2009": "\\,", "\u00ad": "\\-", "–": "--{}", "—": "---{}", "‘": "{`}", "’": "{'}", "“": "{``}",
  "”": "{''}", "„": ",\\kern-.1em,", "‚": ",", "…": "\\ldots{}", "¡": "!`", "¿": "?`", ß: "\\ss{}", æ: "\\ae{}",
  Æ: "\\AE{}", œ: "\\oe{}", Œ: "\\OE{}", ø: "\\o{}", Ø: "\\O{}", ł: "\\l{}", Ł: "\\L{}", ı: "\\i{}", "£": "{\\itshape\\char36}",
  "€": "\\texteuro{}", "¢": "\\textcent{}", "¥": "\\textyen{}", "©": "\\textcopyright{}", "®": "\\textregistered{}",
  "™": "\\texttrademark{}", "‰": "\\textperthousand{}", ª: "\\textsuperscript{a}", "℃": "$^\\circ$C", "℉": "$^\\circ$F",
};

/** Letters that the default fonts lack. */
// prettier-ignore
const EXTENDED: Readonly<Record<string, string>> = {
  ð: "\\dh", Ð: "\\DH", þ: "\\th", Þ: "\\TH", đ: "\\dj", Đ: "\\DJ", ŋ: "\\ng", "«": "\\guillemotleft",
  "»": "\\guillemotright", ą: "\\k a", Ą: "\\k A", ę: "\\k e", Ę: "\\k E", į: "\\k i", ų: "\\k u",
};

// prettier-ignore
const MATH: Readonly<Record<string, string>> = {
  "°": "{}^\\circ", "×": "\\times", "÷": "\\div", "·": "\\cdot", "•": "\\bullet", "−": "-", "±": "\\pm", "∓": "\\mp",
  "≤": "\\leq", "≥": "\\geq", "≠": "\\neq", "≈": "\\approx", "≡": "\\equiv", "∝": "\\propto", "∼": "\\sim",
  "≪": "\\ll", "≫": "\\gg", "→": "\\rightarrow", "⟶": "\\longrightarrow", "←": "\\leftarrow", "↔": "\\leftrightarrow",
  "⇒": "\\Rightarrow", "⇔": "\\Leftrightarrow", "⇌": "\\rightleftharpoons", "⇄": "\\rightleftarrows", "↑": "\\uparrow",
  "↓": "\\downarrow", "∞": "\\infty", "√": "\\surd", "∑": "\\sum", "∫": "\\int", "∂": "\\partial", "∇": "\\nabla",
  "∠": "\\angle", "⊥": "\\perp", "∥": "\\parallel", "∈": "\\in", "′": "{}'", "″": "{}''", ħ: "\\hbar", ℏ: "\\hbar",
  ℓ: "\\ell", "§": "\\mathsection", "¶": "\\mathparagraph", "†": "\\dagger", "‡": "\\ddagger", "✓": "\\checkmark",
  "□": "\\square", "☐": "\\square", "½": "\\frac12", "⅓": "\\frac13", "⅔": "\\frac23", "¼": "\\frac14", "¾": "\\frac34",
  "⋅": "\\cdot", "∘": "\\circ", "⊙": "\\odot", "⊕": "\\oplus", "⊗": "\\otimes", "⊖": "\\ominus", "≅": "\\cong",
  "≃": "\\simeq", "⇐": "\\Leftarrow", "⟵": "\\longleftarrow", "⟹": "\\Longrightarrow", "⟺": "\\Longleftrightarrow",
  "⇋": "\\leftrightharpoons", "↦": "\\mapsto", "∏": "\\prod", "∮": "\\oint", "∉": "\\notin", "⊂": "\\subset",
  "⊆": "\\subseteq", "∪": "\\cup", "∩": "\\cap", "∅": "\\emptyset", "∀": "\\forall", "∃": "\\exists", "¬": "\\neg",
  "∧": "\\wedge", "∨": "\\vee", "∴": "\\therefore", "∵": "\\because", "⟨": "\\langle", "⟩": "\\rangle", "⌊": "\\lfloor",
  "⌋": "\\rfloor", "⌈": "\\lceil", "⌉": "\\rceil", "⋯": "\\cdots", ℝ: "\\mathbb{R}", ℕ: "\\mathbb{N}", ℤ: "\\mathbb{Z}",
};

// prettier-ignore
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u", "\u0307": ".", "\u0308": '"',
  "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d", "\u0326": "c", "\u0327": "c",
};

const LOWERED = /^[₀-₎ₐₑₒₓₕ-ₜᵢ-ᵪⱼ]$/;
const RAISED = /^[⁰¹²³⁴-ⁿⁱᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵂⱽᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝ-ᵡᶿ]$/;

/** A raised or lowered character, as TeX's mark for that and the character on the line. */
export function scriptOf(character: string): { mark: "^" | "_"; latex: string } | undefined {
  if (!RAISED.test(character) && !LOWERED.test(character)) return undefined;
  const plain = character.normalize("NFKC");
  return { mark: RAISED.test(character) ? "^" : "_", latex: mathOf(plain) ?? plain };
}

/** Undefined for a character that is set as text. */
export function mathOf(character: string): string | undefined {
  const script = scriptOf(character);
  if (script) return `{}${script.mark}{${script.latex}}`;
  return MATH[character] ?? greekLatex(character);
}

/** Undefined for a character that pdflatex has no font for. */
function characterLatex(character: string): string | undefined {
  if (Object.hasOwn(TEXT, character)) return TEXT[character];
  if (/[ -~\n]/.test(character) || character === MARK) return character;
  if (Object.hasOwn(EXTENDED, character)) return `{\\fontencoding{T1}\\selectfont${EXTENDED[character]!}}`;
  const math = mathOf(character);
  if (math) return `\${${math}}$`;
  const [base = "", ...marks] = character.normalize("NFD");
  const letter =
    marks.length > 0 && marks.every((mark) => Object.hasOwn(ACCENTS, mark)) ? characterLatex(base) : undefined;
  if (letter)
    return marks.reduce(
      (inner, mark) => `\\${ACCENTS[mark]!}{${inner}}`,
      letter === "i" && marks[0]! < "\u0320" ? "\\i" : letter,
    );
  const plain = foldLookAlikes(character);
  return plain === character ? undefined : characterLatex(plain);
}

export function escapeLatex(text: string): string {
  // TeX would join two hyphens or two apostrophes into one sign.
  const escaped = text.replace(
    /[^A-Za-z\d .,]/gu,
    (character) => characterLatex(character) ?? `[${codePointName(character)}]`,
  );
  return escaped
    .replace(/(?<!\\)'(?='[^}])/g, "'{}")
    .replace(/-(?=-)(?!-{1,2}\{\})/g, "-{}")
    .replaceAll("$$", "${}$");
}

/** The position of each character that cannot be printed. */
export function unprintable(text: string): { character: string; at: number }[] {
  return [...text.matchAll(/[^ -~\n]/gu)]
    .filter(([character]) => characterLatex(character) === undefined)
    .map(({ 0: character, index }) => ({ character, at: index }));
}

export function fontComplaint(character: string): string {
  return `pdflatex has no font for "${character}" (${codePointName(character)})`;
}
