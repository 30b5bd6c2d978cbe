// What the app has to say about the last thing that the teacher did.
import { signal } from "@preact/signals";
import type { Message } from "../worker/protocol.js";

export const notice = signal<{ readonly summary: string; readonly messages: readonly Message[] }>({
  summary: "",
  messages: [],
});

export function tell(messages: readonly Message[], summary: string = ""): void {
  notice.value = { summary, messages };
}
