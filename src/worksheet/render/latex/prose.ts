// Markdown as LaTeX.
import { type Token, markdown } from "../../markdown.js";
import { MARK } from "../../prose.js";
import { escapeLatex } from "./text.js";

// prettier-ignore
const FIXED: Readonly<Record<string, string>> = {
  paragraph_close: "\n\n", softbreak: "\n", hardbreak: "\\newline\n", strong_open: "\\textbf{", strong_close: "}",
  em_open: "\\emph{", em_close: "}", heading_open: "\\medskip\\textbf{", heading_close: "}\n\n",
  bullet_list_open: "\\begin{bullets}\n", bullet_list_close: "\\end{bullets}\n\n", ordered_list_open: "\\begin{bullets}\n",
  ordered_list_close: "\\end{bullets}\n\n", blockquote_open: "\\begin{bullets}\\item[]\n",
  blockquote_close: "\\end{bullets}\n\n", hr: "\\hrulefill\n\n",
};

/** A longer table may go on over several pages. */
const MOST_ROWS_KEPT_TOGETHER = 20;

/** How `\halign` sets a cell, by the first letter of its alignment. */
const CELLS: Readonly<Record<string, string>> = { l: "#\\hfil", c: "\\hfil#\\hfil", r: "\\hfil#" };

function codeLatex(code: string): string {
  return `\\texttt{${escapeLatex(code).replace(/^ | (?= )/g, "~")}}`;
}

/** A line can break anywhere in a long address, and no hyphen is added. */
function addressLatex(address: string): string {
  return `\\texttt{${[...address.normalize("NFC")].map(escapeLatex).join("\\hskip0pt plus0.1pt{}")}}`;
}

function wordLatex(word: string): string {
  return word.includes("://") && !word.includes(MARK) ? addressLatex(word) : escapeLatex(word);
}

/** Each word is struck by itself, so that lines can break. */
function textLatex(text: string, isStruck: boolean): string {
  if (!isStruck) return text.split(/( )/).map(wordLatex).join("");
  return text.replace(/\S* |\S+/g, (word) => `\\struck{${escapeLatex(word)}}\\allowbreak{}`);
}

function spansLatex(tokens: readonly Token[]): string {
  let strikes = 0;
  let link: Token | undefined;
  const spanLatex = (token: Token): string => {
    const { type, content } = token;
    if (type === "s_open" || type === "s_close") strikes += token.nesting;
    if (type === "link_open") link = token;
    if (type === "text") return textLatex(content, strikes > 0);
    if (type === "code_inline") return strikes > 0 ? `\\struck{${codeLatex(content)}}` : codeLatex(content);
    if (type !== "link_close" || link?.markup === "autolink") return FIXED[type] ?? "";
    return ` (${addressLatex(markdown.normalizeLinkText(String(link?.attrGet("href"))))})`;
  };
  return tokens.map(spanLatex).join("");
}

function tableLatex(tokens: readonly Token[]): string {
  const alignments = tokens
    .filter(({ type }) => type === "th_open")
    .map((cell) => /:(\w)/.exec(String(cell.attrGet("style")))?.[1] ?? "l");
  const cells: string[][] = [];
  for (const { type, children } of tokens) {
    if (type === "tr_open") cells.push([]);
    if (type === "inline") cells.at(-1)!.push(spansLatex(children ?? []));
  }
  const rows = (end: string): string => cells.map((row) => `${row.join(" & ")} ${end}\n`).join("");
  if (cells.length <= MOST_ROWS_KEPT_TOGETHER)
    return `\\fit{\\begin{tabular}{|${alignments.join("|")}|}\\hline\n${rows("\\\\ \\hline")}\\end{tabular}}\n\n`;
  const columns = alignments.map(
    (alignment) => `\\cellSide${CELLS[alignment]!.replace("#", "#\\unskip")}\\cellSide\\vrule`,
  );
  return `\\longTable{${columns.join("&")}}{\n${rows("\\rowEnd")}}\n\n`;
}

function tokenLatex({ type, children, content, info }: Token): string {
  if (type === "inline") return spansLatex(children ?? []);
  if (type === "list_item_open") return info ? `\\item[${info}.] ` : "\\item{} ";
  if (type !== "fence") return FIXED[type] ?? "";
  const lines = content.trimEnd().split("\n");
  return `${lines.map((line) => `\\mbox{}${codeLatex(line)}`).join("\\newline\n")}\n\n`;
}

function tokensLatex(tokens: readonly Token[]): string {
  let latex = "";
  let table: Token[] | undefined;
  for (const token of tokens) {
    if (token.type === "table_open") table = [];
    if (table) table.push(token);
    else latex += tokenLatex(token);
    if (table && token.type === "table_close") {
      latex += tableLatex(table);
      table = undefined;
    }
  }
  return latex;
}

export function blockLatex(source: string): string {
  return tokensLatex(markdown.parse(source, {}));
}

export function inlineLatex(source: string): string {
  return tokensLatex(markdown.parseInline(source, {}));
}
