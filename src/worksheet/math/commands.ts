// Every command that a worksheet's math may use, and how a PDF prints it. None of them can define another, name a file
// or repeat, so no mix of them can harm whoever compiles a colleague's sheet.
import {
  ANYWHERE,
  CHARACTERS,
  DELIMITERS,
  HTML_ONLY,
  MATH_SYMBOLS,
  OTHER_FUNCTIONS,
  RENAMED,
  words,
} from "./symbols.js";

export type Mode = "math" | "text";

/**
 * `same` is math in math and text in text, and `rest` is what follows, up to the end of the group. An argument in
 * brackets is optional. A pattern stands for a few characters that are passed on as they are.
 */
export type Argument = Mode | "same" | "rest" | "size" | "colour" | "delimiter" | "*" | "[math]" | "[size]" | RegExp;

export interface Command {
  readonly takes: readonly Argument[];
  /** What pdflatex is given. `#0` is the command itself, and `#1` its first argument. An optional one has its brackets. */
  readonly latex: string;
  /** What it is given in text, if that differs. */
  readonly inText?: string;
  /** The one mode in which LaTeX accepts it. */
  readonly needs?: Mode;
  /** How many times TeX may set each argument, as it tries sizes or measures. */
  readonly passes?: number;
  /** It chooses a font. A font that has only some characters comes with a pattern for those. */
  readonly font?: "whole" | { readonly command: string; readonly has: RegExp };
}

function each(names: string | readonly string[], command: Partial<Command>): [string, Command][] {
  const { takes = [], latex = `#0${takes.map((_, i) => `{#${i + 1}}`).join("")}` } = command;
  return (typeof names === "string" ? words(names) : names).map((name) => [name, { ...command, takes, latex }]);
}

function inMath(names: string | readonly string[], command: Partial<Command> = {}): [string, Command][] {
  return each(names, { needs: "math", ...command });
}

function partialFont(names: string, command: string, has: RegExp, takes: Argument = "math"): [string, Command][] {
  return each(names, { takes: [takes], latex: "{#1}", font: { command, has } });
}

/** Each shaft is its left end, its middle and its right end. */
function arrow(names: string, ...shafts: string[]): [string, Command][] {
  const [top, bottom] = shafts.map((shaft) => `\\shaft${shaft}`);
  const drawing = bottom ? `\\twoShafts{${top!}}{${bottom}}` : `\\oneShaft{${top!}}`;
  return inMath(names, { takes: ["[math]", "math"], latex: `\\longArrow#1{#2}{${drawing}}` });
}

const RIGHT = "\\relbar\\relbar\\rightarrow";
const LEFT = "\\leftarrow\\relbar\\relbar";
const FORWARD = "\\relbar\\relbar\\rightharpoonup";
const BACKWARD = "\\leftharpoondown\\relbar\\relbar";

const SYMBOLS = [
  ...inMath([...MATH_SYMBOLS, ...DELIMITERS]),
  ...each(ANYWHERE, {}),
  ...each("TeX LaTeX i j", { needs: "text", latex: "#0{}" }),
  ...Object.entries(RENAMED).flatMap(([name, latex]) => inMath(name, { latex })),
  ...OTHER_FUNCTIONS.flatMap((name) => inMath(name, { latex: `\\operatorname{${name}}` })),
];

const FONTS = [
  ...inMath("mathrm mathit mathbf mathsf mathtt mathnormal", { takes: ["math"], font: "whole" }),
  ...inMath("bold", { takes: ["math"], latex: "\\mathbf{#1}", font: "whole" }),
  ...inMath("boldsymbol bm", { takes: ["math"], latex: "\\boldsymbol{#1}", font: "whole", passes: 8 }),
  ...each("pmb", { takes: ["same"], passes: 16 }),
  ...each("rm it bf sf tt", { takes: ["rest"], latex: "#0#1", font: "whole" }),
  ...partialFont("mathbb Bbb", "\\mathbb", /[A-Z]/),
  ...partialFont("mathcal", "\\mathcal", /[A-Z]/),
  ...partialFont("cal", "\\mathcal", /[A-Z]/, "rest"),
  ...partialFont("mathfrak frak", "\\mathfrak", /[A-Za-z\d]/),
  ...each("tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge", {
    takes: ["rest"],
    latex: "\\resized#0{#1}",
    inText: "#0#1",
    passes: 4,
  }),
  ...each("color", { takes: ["colour", "rest"], latex: "\\begingroup\\color[rgb]{#1}#2\\endgroup " }),
  ...each("textcolor", {
    takes: ["colour", "same"],
    latex: "\\begingroup\\color[rgb]{#1}#2\\endgroup ",
    inText: "#0[rgb]{#1}{#2}",
  }),
];

const TEXT = [
  ...each("text textrm textsf texttt textnormal textbf textmd textit textup emph", { takes: ["text"], passes: 4 }),
  ...each("' ` ^ ~ = . \" c r u v H textcircled", { takes: ["text"], needs: "text", passes: 16 }),
  ...each("hbox fbox llap rlap", { takes: ["text"] }),
  ...each("underbar", { takes: ["text"], latex: "\\underline{\\text{#1}}", passes: 4 }),
  ...each("clap", { takes: ["text"], latex: "\\makebox[0pt]{#1}" }),
  ...each("raisebox", { takes: ["size", "text"] }),
  ...each("colorbox", { takes: ["colour", "text"], latex: "#0[rgb]{#1}{#2}" }),
  ...each("fcolorbox", { takes: ["colour", "colour", "text"], latex: "#0[rgb]{#1}{#2}{#3}" }),
  ...each("TextOrMath", { takes: ["text", "math"], latex: "{#2}", inText: "{#1}" }),
];

const STRUCTURES = [
  ...inMath("frac dfrac tfrac cfrac binom dbinom tbinom stackrel", { takes: ["math", "math"] }),
  ...inMath("overset underset", { takes: ["math", "math"], passes: 2 }),
  ...inMath("genfrac", { takes: ["delimiter", "delimiter", "size", /^[0-3]?$/, "math", "math"] }),
  ...inMath("above", { takes: ["size"], latex: "#0 #1 " }),
  ...inMath("sqrt", { takes: ["[math]", "math"], latex: "#0#1{#2}", passes: 4 }),
  ...inMath("big bigl bigm bigr Big Bigl Bigm Bigr bigg biggl biggm biggr Bigg Biggl Biggm Biggr", {
    takes: ["delimiter"],
    latex: "#0#1 ",
  }),
  ...inMath("mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner mod pmod pod", { takes: ["math"] }),
  ...inMath("operatorname", { takes: ["*", "math"], latex: "#0#1{#2}", font: "whole" }),
  ...inMath("operatornamewithlimits", { takes: ["math"], latex: "\\operatorname*{#1}", font: "whole" }),
  ...inMath("mathchoice", { takes: ["math", "math", "math", "math"] }),
  ...inMath("bra", { takes: ["math"], latex: "\\mathinner{\\langle{#1}|}" }),
  ...inMath("ket", { takes: ["math"], latex: "\\mathinner{|{#1}\\rangle}" }),
  ...inMath("braket", { takes: ["math"], latex: "\\mathinner{\\langle{#1}\\rangle}" }),
  ...inMath("Bra", { takes: ["math"], latex: "\\left\\langle{#1}\\right|" }),
  ...inMath("Ket", { takes: ["math"], latex: "\\left|{#1}\\right\\rangle " }),
];

const MARKS = [
  ...inMath("hat bar vec dot ddot dddot ddddot tilde acute grave breve check mathring widehat widetilde", {
    takes: ["math"],
    passes: 8,
  }),
  ...inMath("overline overbrace underbrace boxed", { takes: ["math"] }),
  ...each("underline", { takes: ["same"] }),
  ...inMath(
    `overleftarrow overrightarrow overleftrightarrow underleftarrow underrightarrow underleftrightarrow
      cancel bcancel xcancel mathllap mathrlap mathclap`,
    { takes: ["math"], passes: 4 },
  ),
  ...each("sout", { takes: ["same"], latex: "\\inBox\\struck{#1}", inText: "\\struck{#1}", passes: 4 }),
];

const ARROWS = [
  ...arrow("xrightarrow", RIGHT),
  ...arrow("xleftarrow", LEFT),
  ...arrow("xleftrightarrow", "\\leftarrow\\relbar\\rightarrow"),
  ...arrow("xRightarrow", "\\Relbar\\Relbar\\Rightarrow"),
  ...arrow("xLeftarrow", "\\Leftarrow\\Relbar\\Relbar"),
  ...arrow("xLeftrightarrow", "\\Leftarrow\\Relbar\\Rightarrow"),
  ...arrow("xlongequal", "\\Relbar\\Relbar\\Relbar"),
  ...arrow("xmapsto", "{\\mapstochar\\relbar}\\relbar\\rightarrow"),
  ...arrow("xhookrightarrow", "{\\lhook\\joinrel\\relbar}\\relbar\\rightarrow"),
  ...arrow("xhookleftarrow", "\\leftarrow\\relbar{\\relbar\\joinrel\\rhook}"),
  ...arrow("xrightharpoonup", FORWARD),
  ...arrow("xrightharpoondown", "\\relbar\\relbar\\rightharpoondown"),
  ...arrow("xleftharpoonup", "\\leftharpoonup\\relbar\\relbar"),
  ...arrow("xleftharpoondown", BACKWARD),
  ...arrow("xrightleftarrows xtofrom", RIGHT, LEFT),
  ...arrow("xrightleftharpoons", FORWARD, BACKWARD),
  ...arrow("xleftrightharpoons", "\\leftharpoonup\\relbar\\relbar", "\\relbar\\relbar\\rightharpoondown"),
  ...arrow("xrightequilibrium", FORWARD, "{\\mkern8mu\\leftharpoondown}\\relbar{\\relbar\\mkern8mu}"),
  ...arrow("xleftequilibrium", "{\\mkern8mu\\relbar}\\relbar{\\rightharpoonup\\mkern8mu}", BACKWARD),
];

const SPACING = [
  ...each("kern mkern hskip mskip", { takes: ["size"], latex: "\\kern#1 " }),
  ...each("hspace", { takes: ["*", "size"], latex: "#0#1{#2}" }),
  ...each("tmspace", { takes: [/^[+-]$/, "size", "size"], latex: "\\kern#1#3 " }),
  ...each("rule", { takes: ["[size]", "size", "size"], latex: "#0#1{#2}{#3}" }),
  ...each("phantom hphantom vphantom", { takes: ["same"], passes: 4 }),
  ...each("smash", { takes: [/^(?:\[[tb]*\])?$/, "same"], latex: "#0#1{#2}", passes: 4 }),
  ...inMath("vcenter", { takes: ["math"], latex: "#0{\\hbox{\\(#1\\)}}" }),
];

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  [SYMBOLS, FONTS, TEXT, STRUCTURES, MARKS, ARROWS, SPACING].flat(),
);

/** Other spellings of TeX's own punctuation. */
// prettier-ignore
export const PUNCTUATION: Readonly<Record<string, string>> = {
  bgroup: "{", begingroup: "{", egroup: "}", endgroup: "}", cr: "\\\\", newline: "\\\\",
};

/** Their argument is in the notation of mhchem. */
export const CHEMISTRY: readonly string[] = ["ce", "pu"];

/** Those with a grammar of their own, and those that mean something only inside `\ce`. */
const OTHERS = words("( ) begin end hline substack left middle right tag notag nonumber char bond ca");

export const ALLOWED: ReadonlySet<string> = new Set([
  ...COMMANDS.keys(),
  ...Object.keys({ ...CHARACTERS, ...PUNCTUATION }),
  ...CHEMISTRY,
  ...OTHERS,
  ...HTML_ONLY,
]);
