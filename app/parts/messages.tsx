import type { JSX } from "preact";
import type { Span } from "../../src/index.js";
import { counted } from "../words.js";
import type { Message } from "../worker/protocol.js";

interface Props {
  readonly messages: readonly Message[];
  /** With this, a message that has a place leads to it. */
  readonly onPick?: (span: Span) => void;
}

const LABELS: Readonly<Record<Message["level"], string>> = { error: "Mistake", warning: "Warning", info: "Note" };
const LEVELS = Object.keys(LABELS);
const MOST_SHOWN = 100;

function placeOf({ file, line }: Message, isInEditor: boolean): string {
  if (line === undefined) return "";
  return isInEditor || !file ? `line ${line}: ` : `${file}, line ${line}: `;
}

export function Messages({ messages, onPick }: Props): JSX.Element | null {
  if (messages.length === 0) return null;
  const gravestFirst = messages.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  return (
    <ul class="messages">
      {gravestFirst.slice(0, MOST_SHOWN).map((message) => {
        const { level, text, span } = message;
        const words = (
          <>
            <b>{LABELS[level]}</b> {placeOf(message, onPick !== undefined)}
            {text}
          </>
        );
        return <li class={level}>{span && onPick ? <button onClick={() => onPick(span)}>{words}</button> : words}</li>;
      })}
      {messages.length > MOST_SHOWN && <li class="info">And {counted(messages.length - MOST_SHOWN, "other")}.</li>}
    </ul>
  );
}
