// Characters as ASCII math that both KaTeX and pdflatex know without a package.

// prettier-ignore
const GREEK_NAMES: Readonly<Record<string, string>> = {
  α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "varepsilon", ϵ: "epsilon", ζ: "zeta", η: "eta", θ: "theta",
  ϑ: "vartheta", ι: "iota", κ: "kappa", λ: "lambda", μ: "mu", µ: "mu", ν: "nu", ξ: "xi", π: "pi", ρ: "rho", σ: "sigma",
  ς: "varsigma", τ: "tau", υ: "upsilon", φ: "varphi", ϕ: "phi", χ: "chi", ψ: "psi", ω: "omega", Γ: "Gamma", Δ: "Delta",
  Θ: "Theta", Λ: "Lambda", Ξ: "Xi", Π: "Pi", Σ: "Sigma", Υ: "Upsilon", Φ: "Phi", Ψ: "Psi", Ω: "Omega",
};

/** Greek letters that TeX has no name for, since they look like Latin ones. */
const GREEK_TWINS = new Map([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((letter, i) => [letter, "ABEZHIKMNOPTXo"[i]!]));

export const GREEK_COMMANDS: ReadonlySet<string> = new Set(Object.values(GREEK_NAMES));

/** The Greek letter that a command such as `Omega` stands for. */
export function letterOfCommand(command: string): string | undefined {
  return GREEK_COMMANDS.has(command)
    ? Object.keys(GREEK_NAMES).find((letter) => GREEK_NAMES[letter] === command)
    : undefined;
}

export function greekLatex(letter: string): string | undefined {
  return Object.hasOwn(GREEK_NAMES, letter) ? `{\\${GREEK_NAMES[letter]}}` : GREEK_TWINS.get(letter);
}

// prettier-ignore
const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "{\\backslash}", "^": "{\\wedge}", "~": "{\\sim}", "°": "{}^{\\circ}", " ": "\\ ", "-": "\\textrm{-}",
  "'": "\\textrm{'}", "`": "\\textrm{`}", '"': "\\textrm{''}", "ħ": "{\\hbar}",
  "#": "\\#", $: "\\$", "%": "\\%", "&": "\\&", _: "\\_", "{": "\\{", "}": "\\}",
};

// prettier-ignore
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "grave", "\u0301": "acute", "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0306": "breve",
  "\u0307": "dot", "\u0308": "ddot", "\u030a": "mathring", "\u030c": "check",
};

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

function characterLatex(character: string): string {
  const known = Object.hasOwn(SPECIALS, character) ? SPECIALS[character] : greekLatex(character);
  if (known) return known;
  if (/[!-~]/.test(character)) return /\w/.test(character) ? character : `{${character}}`;
  const [letter = "", accent = "", more] = character.normalize("NFD");
  if (/[A-Za-z]/.test(letter) && Object.hasOwn(ACCENTS, accent) && !more) return `\\${ACCENTS[accent]}{${letter}}`;
  return `\\textrm{[${codePointName(character)}]}`;
}

/** Any text as math that shows it and runs nothing. */
export function escapeMath(text: string): string {
  return /^[A-Za-z\d]*$/.test(text) ? text : [...text.normalize("NFC")].map(characterLatex).join("");
}
