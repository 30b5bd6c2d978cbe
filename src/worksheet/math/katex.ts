import katex, { type KatexOptions } from "katex";
import "katex/contrib/mhchem";

/** KaTeX tells the console of each character that is not in its own fonts, though the browser prints it. */
export function renderWithKatex(tex: string, options: KatexOptions): string {
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return katex.renderToString(tex, { strict: false, ...options });
  } finally {
    console.warn = warn;
  }
}

/** Why KaTeX refused some math. Undefined for an error that is not about the math. */
export function parseErrorOf(thrown: unknown): string | undefined {
  return thrown instanceof katex.ParseError ? thrown.rawMessage : undefined;
}
