// Takes the LaTeX and HTML out of an answer, and leaves what it would show.
import { letterOfCommand } from "../../format/latex-symbols.js";

// prettier-ignore
const SYMBOLS: Readonly<Record<string, string>> = {
  times: "×", cdot: "·", pm: "±", circ: "°", degree: "°", degreeCelsius: "°C", celsius: "°C", percent: "%", approx: "≈",
  sim: "~", le: "≤", leq: "≤", ge: "≥", geq: "≥", ne: "≠", neq: "≠", lt: "<", gt: ">", ohm: "Ω", AA: "Å", angle: "∠",
  langle: "⟨", rangle: "⟩", quad: " ", qquad: " ", left: "", right: "", displaystyle: "", ldotp: ".", hbar: "ħ",
  to: "->", rightarrow: "->", longrightarrow: "->", rightleftharpoons: "<=>",
};

// prettier-ignore
const ENTITIES: Readonly<Record<string, string>> = {
  nbsp: " ", amp: "&", lt: "<", gt: ">", quot: '"', deg: "°", times: "×", plusmn: "±", minus: "-", micro: "µ", middot: "·",
  sup2: "²", sup3: "³", Omega: "Ω", Delta: "Δ", asymp: "≈",
};

/** Braces that must outlast the ones around them. */
const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
const GROUP = String.raw`\{([^{}]*)\}`;
const WRAPPERS =
  "text|textrm|mathrm|mathbf|textbf|mathit|rm|operatorname|boxed|mbox|ensuremath|ce|pu|unit|si|num|vec|hat|underline";

/** Each rewrites a command whose arguments have no braces left in them. */
const COMMANDS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(String.raw`\\(?:qty|SI)(?:\[[^\]]*\])?${GROUP}${GROUP}`, "g"), "$1 $2"],
  [/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, " $1/$2 "],
  [/\\[dt]?frac\{1\}\{([^{}]*)\}/g, " /($1)"],
  [new RegExp(String.raw`\\[dt]?frac${GROUP}${GROUP}`, "g"), " $1/($2)"],
  [/\\(?:bar|overline)\{0\}/g, "0\u0305"],
  [/\\mathring\{A\}/g, "Å"],
  [/\^\{°\}|\^°/g, "°"],
  [new RegExp(String.raw`\^${GROUP}`, "g"), `^${OPEN}$1${CLOSE}`],
  [/(?<=[Ec])_\{([h0])\}/g, "_$1"],
  [/(?<=[A-Za-z)])_([1-9])/g, "$1"],
  [new RegExp(`_${GROUP}`, "g"), "$1"],
  [new RegExp(String.raw`\\(?:${WRAPPERS})(?:\[[^\]]*\])?${GROUP}`, "g"), "{$1}"],
];

/** A group that is no argument of anything. */
const BARE_GROUP = new RegExp(
  String.raw`(?<!\\[A-Za-z]+(?:\[[^\]]*\])?|[\^_\]]|\\(?:[dt]?frac|qty|SI)(?:\[[^\]]*\])?\{.*\})${GROUP}`,
  "g",
);

function withoutLatex(latex: string): string {
  let text = latex
    .replace(/\$|\\[()[\]]|\\!/g, "")
    .replace(/\\[,;: ]|(?<=\d)~/g, " ")
    .replace(/\\([%_])/g, "$1")
    .replace(/\\([A-Za-z]+)( ?)/g, (whole, name: string, space: string) => {
      const letter = letterOfCommand(name);
      return letter ?? (Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name]! + space : whole);
    });
  for (let before; before !== text;) {
    before = text;
    for (const [pattern, replacement] of COMMANDS) text = text.replace(pattern, replacement);
    if (text === before) text = text.replace(BARE_GROUP, "$1");
  }
  return text.replaceAll(OPEN, "{").replaceAll(CLOSE, "}");
}

function withoutHtml(html: string): string {
  return html
    .replace(/<sup>\s*[o°]\s*<\/sup>/gi, "°")
    .replace(/<sup>([^<]*)<\/sup>/gi, "^($1)")
    .replace(/<\/?(?:sub|span|b|i|u|em|strong)(?: [^<>]*)?>/gi, "")
    .replace(/<\/?(?:p|div|br)(?: [^<>]*)?\/?>/gi, " ")
    .replace(/&(?:#(\d{2,5})|(\w+));/g, (whole, code: string | undefined, name: string) =>
      code ? String.fromCodePoint(Number(code)) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : whole,
    );
}

/** The last significant zero, if LaTeX marked it, has a combining bar after it. */
export function withoutMarkup(answer: string): string {
  const text = /[<&]/.test(answer) ? withoutHtml(answer) : answer;
  return /[\\${]/.test(text) ? withoutLatex(text) : text;
}
