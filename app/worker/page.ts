import type { Page } from "./protocol.js";

/** What users wrote is escaped in the library's HTML, so each of these tags is the library's own. */
export function pageOf(html: string): Page {
  const body = html.slice(html.indexOf("<body>") + "<body>".length).replace(/<\/body>[^]*$/, "");
  return {
    head: html.slice(html.indexOf("<style>"), html.indexOf("</head>")),
    className: /<article class="(\w+)"/.exec(body)?.[1] ?? "",
    pieces: body.replace(/<article[^>]*>|<\/article>/g, "").split(/(?=<section)/),
  };
}
