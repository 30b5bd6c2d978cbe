import type { JSX } from "preact";
import { go } from "../store/place.js";
import { lastPreview } from "../store/preview.js";
import { Messages } from "./messages.js";

export function hasMistakes(): boolean {
  return lastPreview.value !== undefined && lastPreview.value.value === undefined;
}

export function NeedsMending(): JSX.Element {
  return (
    <section class="card">
      <h3>The sheet has mistakes to mend first</h3>
      <Messages messages={lastPreview.value!.messages.filter(({ level }) => level === "error")} />
      <button class="primary" onClick={() => go("write")}>
        Go to the sheet
      </button>
    </section>
  );
}
