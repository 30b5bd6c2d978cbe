// Markdown as LaTeX.
import { type Token, markdown } from "../markdown.js";
import { escapeLatex } from "./latex-text.js";

// prettier-ignore
const FIXED: Readonly<Record<string, string>> = {
  paragraph_close: "\n\n", softbreak: "\n", hardbreak: "\\newline\n", strong_open: "\\textbf{", strong_close: "}",
  em_open: "\\emph{", em_close: "}", s_open: "\\struck{", s_close: "}", heading_open: "\\medskip\\textbf{",
  heading_close: "}\n\n", bullet_list_open: "\\begin{bullets}\n", bullet_list_close: "\\end{bullets}\n\n",
  ordered_list_open: "\\begin{bullets}\n", ordered_list_close: "\\end{bullets}\n\n", blockquote_open: "\\begin{bullets}\\item[]\n",
  blockquote_close: "\\end{bullets}\n\n", hr: "\\hrulefill\n\n", tr_close: " \\\\ \\hline\n", table_close: "\\end{tabular}}\n\n",
};

function codeLatex(code: string): string {
  return `\\texttt{${escapeLatex(code).replace(/^ | (?= )/g, "~")}}`;
}

function tableColumns(tokens: readonly Token[], start: number): string {
  const header = tokens.slice(
    start,
    tokens.findIndex(({ type }, i) => i > start && type === "tr_close"),
  );
  const alignments = header
    .filter(({ type }) => type === "th_open")
    .map((cell) => /:(\w)/.exec(String(cell.attrGet("style")))?.[1] ?? "l");
  return `|${alignments.join("|")}|`;
}

function tokenLatex(token: Token, i: number, tokens: readonly Token[]): string {
  switch (token.type) {
    case "inline":
      return tokensLatex(token.children ?? []);
    case "text":
      return escapeLatex(token.content);
    case "code_inline":
      return codeLatex(token.content);
    case "fence":
      return `${token.content
        .trimEnd()
        .split("\n")
        .map((line) => `\\mbox{}${codeLatex(line)}`)
        .join("\\newline\n")}\n\n`;
    case "list_item_open":
      return token.info ? `\\item[${token.info}.] ` : "\\item{} ";
    case "link_close": {
      const opening = tokens.slice(0, i).findLast(({ type }) => type === "link_open")!;
      return opening.markup === "autolink" ? "" : ` (${codeLatex(String(opening.attrGet("href")))})`;
    }
    case "table_open":
      return `\\fit{\\begin{tabular}{${tableColumns(tokens, i)}}\\hline\n`;
    case "th_open":
    case "td_open":
      return tokens[i - 1]!.type === "tr_open" ? "" : " & ";
    default:
      return FIXED[token.type] ?? "";
  }
}

function tokensLatex(tokens: readonly Token[]): string {
  return tokens.map(tokenLatex).join("");
}

export function blockLatex(source: string): string {
  return tokensLatex(markdown.parse(source, {}));
}

export function inlineLatex(source: string): string {
  return tokensLatex(markdown.parseInline(source, {}));
}
