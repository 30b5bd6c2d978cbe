import type { JSX } from "preact";
import { question } from "../store/notices.js";
import { Modal } from "./modal.js";

export function Question(): JSX.Element | null {
  if (!question.value) return null;
  const { title, text, choices, answer } = question.value;
  return (
    <Modal title={title} onClose={() => answer(undefined)}>
      <p>{text}</p>
      <div class="row">
        {choices.map((choice, i) => (
          <button class={i === 0 ? "primary" : undefined} autofocus={i === 0} onClick={() => answer(i)}>
            {choice}
          </button>
        ))}
      </div>
    </Modal>
  );
}
