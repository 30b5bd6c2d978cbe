// Warns that a key or a class's marks would no longer be for the test that the students had.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { screen } from "../store/place.js";
import { openText } from "../store/preview.js";
import { changeSheet, openSheet } from "../store/sheets.js";
import type { StoredSheet } from "../store/stored-sheet.js";
import { Follower } from "../work/follower.js";

const handedOut = computed(() => openSheet.value?.handedOut);
const spareSeed = computed(() => openSheet.value?.spareSeed ?? "");

const drift = new Follower(
  "driftOf",
  computed(() => {
    const [then, now] = [handedOut.value, openText.value];
    const matters = screen.value === "make" || screen.value === "grade";
    return matters && then !== undefined && now !== undefined && then !== now
      ? { then, now, spareSeed: spareSeed.value }
      : undefined;
  }),
);

export function Drift({ sheet }: { sheet: StoredSheet }): JSX.Element | null {
  const { seed, redrawn = [], moved = [] } = drift.current.value?.value ?? {};
  if (redrawn.length + moved.length === 0) return null;
  const goBack = (): void => {
    if (confirm("Take back every edit since then? Undo, on Write, brings them back until you close this sheet."))
      changeSheet(sheet.id, ({ text, handedOut: then = text }) => ({ text: then }));
  };
  return (
    <section class="card caution" role="alert">
      <h3>The sheet is no longer as it was handed out</h3>
      <ul>
        {seed !== undefined && <li>Its seed was {seed}.</li>}
        {redrawn.length > 0 && (
          <li>
            These now have other numbers or another order of choices: {redrawn.join(", ")}. Changing a problem's title,
            a range or the seed draws them anew.
          </li>
        )}
        {moved.length > 0 && (
          <li>
            These have moved, or are replaced or gone: {moved.join(", ")}. To drop a question, put it back, and give it
            points=0.
          </li>
        )}
      </ul>
      <p>If students had the earlier one, this key and these marks are wrong for them.</p>
      <div class="row">
        <button onClick={goBack}>Go back to that text</button>
        <button onClick={() => changeSheet(sheet.id, ({ text }) => ({ handedOut: text }))}>
          The new text is right
        </button>
      </div>
    </section>
  );
}
