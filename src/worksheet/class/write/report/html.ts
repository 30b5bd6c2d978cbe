// HTML in which every text is escaped unless it is marked as HTML already, so that a student's answer cannot be markup.
import { markdown } from "../../../markdown.js";

export interface Html {
  readonly source: string;
}

export type Content = Html | string | number | readonly Content[];

export function trusted(source: string): Html {
  return { source };
}

function sourceOf(content: Content): string {
  if (typeof content !== "object") return markdown.utils.escapeHtml(String(content));
  return "source" in content ? content.source : content.map(sourceOf).join("");
}

export function html(strings: TemplateStringsArray, ...contents: Content[]): Html {
  return trusted(String.raw({ raw: strings }, ...contents.map(sourceOf)));
}

export function table(header: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const body = rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  return html`<table><thead><tr>${header.map((cell) => html`<th>${cell}</th>`)}</tr></thead><tbody>\n${body}</tbody></table>\n`;
}
