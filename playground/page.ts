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
  const levels = new Array<Message["level"] | undefined>(text.length).fill(undefined);
  // Where places overlap, the graver mark covers the other.
  for (const level of ["info", "warning", "error"] as const) {
    for (const { span } of messages.filter((each) => each.level === level)) {
      if (!span) continue;
      const isLineEnd = span.end === span.start && text[span.start] === "\n";
      const start = Math.max(0, span.start - (isLineEnd ? 1 : 0));
      levels.fill(level, start, Math.max(span.end, start + 1));
    }
  }
  const starts = [...levels.keys()].filter((at) => at === 0 || levels[at] !== levels[at - 1]);
  const pieces = starts.map((start, i) => {
    const [level, stretch] = [levels[start], text.slice(start, starts[i + 1])];
    return level ? made("mark", level, stretch) : stretch;
  });
  editor.previousElementSibling!.replaceChildren(...pieces);
}
