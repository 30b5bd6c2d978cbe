import type { Span } from "../src/index.js";

export interface Message {
  readonly level: "error" | "warning" | "info";
  readonly text: string;
  readonly span: Span | undefined;
}

const LABELS: Readonly<Record<Message["level"], string>> = { error: "Error", warning: "Warning", info: "Note" };

export function element<Kind extends HTMLElement = HTMLInputElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

function made(tag: string, className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/** Lists the messages under an editor, and underlines their places in it. */
export function showMessages(editorId: string, messages: readonly Message[]): void {
  const editor = element(editorId);
  const items = messages.map(({ level, text }) => made("li", level, `${LABELS[level]}: ${text}`));
  element(`${editorId}-messages`).replaceChildren(...items);
  editor.setAttribute("aria-invalid", String(messages.some(({ level }) => level === "error")));

  // The space gives an error at the very end something to underline.
  const text = `${editor.value} `;
  const pieces: (string | HTMLElement)[] = [];
  let done = 0;
  for (const { level, span } of messages.filter((each) => each.span).sort((a, b) => a.span!.start - b.span!.start)) {
    const isLineEnd = span!.end === span!.start && text[span!.start] === "\n";
    const start = Math.max(done, span!.start - (isLineEnd ? 1 : 0));
    const end = Math.max(span!.end, start + 1);
    pieces.push(text.slice(done, start), made("mark", level, text.slice(start, end)));
    done = end;
  }
  editor.previousElementSibling!.replaceChildren(...pieces, text.slice(done));
}
