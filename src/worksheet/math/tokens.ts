// Cuts TeX into commands and characters, at the same places as KaTeX does.

const WORD_COMMAND = String.raw`\\[A-Za-z@]+`;
const LINE_BREAK = String.raw`\\\\(?:\[[-+.\d a-z]*\])?`;
const CHARACTER = String.raw`\\?[^][\u0300-\u036f]*`;
const TOKEN = new RegExp(`${WORD_COMMAND}|${LINE_BREAK}|\\s+|${CHARACTER}`, "uy");

export interface Token {
  readonly text: string;
  readonly at: number;
}

export function* tokensOf(tex: string, start = 0): Generator<Token> {
  for (let at = start; at < tex.length;) {
    TOKEN.lastIndex = at;
    const text = TOKEN.exec(tex)![0];
    yield { text, at };
    at += text.length;
  }
}

export function isSpace(token: string | undefined): boolean {
  return token?.trim() === "";
}

/** `\\`, or `\\[2pt]`. */
export function isLineBreak(token: string | undefined): boolean {
  return token?.startsWith("\\\\") ?? false;
}

/** A command's name, without its backslash. Undefined for any other token. */
export function commandName(token: string): string | undefined {
  return token.startsWith("\\") && !isLineBreak(token) ? token.slice(1) : undefined;
}
