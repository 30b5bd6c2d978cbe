// Markdown as LaTeX.
import { type Token, markdown } from "../../markdown.js";
import { MARK } from "../../passage.js";
import { type Alignment, type Cell, tableLatex } from "./table.js";
import { escapeLatex } from "./text.js";

// prettier-ignore
const FIXED: Readonly<Record<string, string>> = {
  paragraph_close: "\n\n", softbreak: "\n", hardbreak: "\\newline\n", strong_open: "\\textbf{", strong_close: "}",
  em_open: "\\emph{", em_close: "}", heading_open: "\\subheading{", heading_close: "}\n\n",
  bullet_list_open: "\\begin{bullets}\n", bullet_list_close: "\\end{bullets}\n\n", ordered_list_open: "\\begin{bullets}\n",
  ordered_list_close: "\\end{bullets}\n\n", blockquote_open: "\\begin{bullets}\\item[]\n",
  blockquote_close: "\\end{bullets}\n\n", hr: "\\hrulefill\n\n", page_break: "\\newpage\n\n",
  sub_open: "\\textsubscript{", sub_close: "}", sup_open: "\\textsuperscript{", sup_close: "}",
};

function codeLatex(code: string): string {
  return `\\texttt{${escapeLatex(code).replace(/^ | (?= )/g, "~")}}`;
}

/** A line can break anywhere in a long address, and no hyphen is added. */
function addressLatex(address: string): string {
  return `\\texttt{${[...address.normalize("NFC")].map(escapeLatex).join("\\hskip0pt plus0.1pt{}")}}`;
}

/** A link's address stays encoded, so that it can be typed from the paper. */
function linkEnd(link: Token): string {
  const address = String(link.attrGet("href")).replace(/%7[BD]/g, decodeURIComponent);
  return link.markup === "autolink" ? addressLatex(address.replace(/^mailto:/, "")) : ` (${addressLatex(address)})`;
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
  const spanLatex = (token: Token, i: number): string => {
    const { type, content } = token;
    if (type === "s_open" || type === "s_close") strikes += token.nesting;
    if (type === "link_open") link = token;
    if (type === "link_close") return linkEnd(link!);
    if (type === "text")
      return link?.markup === "autolink" && tokens[i - 1] === link ? "" : textLatex(content, strikes > 0);
    if (type === "code_inline") return strikes > 0 ? `\\struck{${codeLatex(content)}}` : codeLatex(content);
    return FIXED[type] ?? "";
  };
  return tokens.map(spanLatex).join("");
}

function tableOf(tokens: readonly Token[]): string {
  const alignments = tokens
    .filter(({ type }) => type === "th_open")
    .map((cell) => (/:(\w)/.exec(String(cell.attrGet("style")))?.[1] ?? "l") as Alignment);
  const rows: Cell[][] = [];
  for (const { type, content, children } of tokens) {
    if (type === "tr_open") rows.push([]);
    if (type === "inline") rows.at(-1)!.push({ typed: content, latex: spansLatex(children ?? []) });
  }
  return tableLatex(rows, alignments);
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
      latex += tableOf(table);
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
