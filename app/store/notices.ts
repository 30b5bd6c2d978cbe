// What the app has to say about the last thing that the teacher did, or to ask before it goes on.
import { signal } from "@preact/signals";
import type { Message } from "../worker/protocol.js";

/** A button beside the words. */
interface Offer {
  readonly label: string;
  readonly act: () => void;
}

interface Notice {
  readonly summary: string;
  readonly messages: readonly Message[];
  readonly offer?: Offer | undefined;
}

interface Question {
  readonly title: string;
  readonly text: string;
  /** The first does no harm. */
  readonly choices: readonly string[];
}

export const notice = signal<Notice>({ summary: "", messages: [] });
export const question = signal<(Question & { readonly answer: (choice: number | undefined) => void }) | undefined>();

export function tell(messages: readonly Message[], summary: string = "", offer?: Offer): void {
  notice.value = { summary, messages, offer };
}

/** Gives the place of the teacher's choice, or undefined for none. */
export function ask(asked: Question): Promise<number | undefined> {
  question.peek()?.answer(undefined);
  return new Promise((resolve) => {
    const answer = (choice: number | undefined): void => {
      question.value = undefined;
      resolve(choice);
    };
    question.value = { ...asked, answer };
  });
}
