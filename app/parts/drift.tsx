// Warns that a key or a class's marks would no longer be for the test that the students had.
import type { JSX } from "preact";
import type { ChangedPart } from "../../src/worksheet/index.js";
import { restoreText } from "../store/editing.js";
import { tell } from "../store/notices.js";
import { type Drift, acceptText, comparing, drifts, lostPrintings, setProof } from "../store/printings.js";
import type { StoredSheet } from "../store/stored-sheet.js";
import { printingText } from "../words.js";
import type { Message } from "../worker/protocol.js";
import { Messages } from "./messages.js";
import { hasMistakes } from "./needs-mending.js";

const MOST_LISTED = 6;

function changeText({ id, variants: [first, ...others], example }: ChangedPart): string {
  return `${id}, in version ${first}${others.length > 0 ? ` and ${others.length} more` : ""}: ${example}.`;
}

function DriftCard({ sheet: { id, text }, drift }: { sheet: StoredSheet; drift: Drift }): JSX.Element {
  const { seed, moved, changed, printed } = drift;
  const unlisted = changed.slice(MOST_LISTED).map((part) => part.id);
  const goBack = (): void => {
    restoreText(id, drift.text);
    tell([], "The sheet has that text again. Your later one is under History, on Write.");
  };
  return (
    <section class="card caution" role="alert">
      <h3>The sheet is no longer as it was handed out</h3>
      <p>It differs from {printed.map(({ printing }) => printingText(printing)).join(", and from ")}.</p>
      <ul>
        {seed !== undefined && <li>Its seed was {seed}.</li>}
        {changed.slice(0, MOST_LISTED).map((part) => (
          <li>{changeText(part)}</li>
        ))}
        {unlisted.length > 0 && <li>These have changed too: {unlisted.join(", ")}.</li>}
        {moved.length > 0 && (
          <li>
            These have moved, or are replaced or gone: {moved.join(", ")}. To drop a question, put it back, and give it
            points=0.
          </li>
        )}
      </ul>
      <p>If students had that one, this key and these marks are wrong for them.</p>
      <div class="row">
        <button onClick={goBack}>Go back to that text</button>
        <button onClick={() => printed.forEach((each) => setProof(id, each, true))}>That was only a proof</button>
        <button onClick={() => printed.forEach((each) => acceptText(id, each, text))}>The new text is right</button>
      </div>
    </section>
  );
}

/** Silence must mean that nothing has changed. */
function reasonsNotCompared(): Message[] {
  const failures = hasMistakes() ? [] : (comparing.current.value?.messages ?? []).map(({ text }) => text);
  const losses = lostPrintings.value.map(({ printing }) => `the browser no longer has ${printingText(printing)}`);
  return [...failures.slice(0, 1), ...losses].map((reason) => ({
    level: "warning",
    text: `the sheet cannot be compared with what was handed out: ${reason}`,
  }));
}

export function Drifts({ sheet }: { sheet: StoredSheet }): JSX.Element {
  return (
    <>
      {drifts.value.map((drift) => (
        <DriftCard sheet={sheet} drift={drift} />
      ))}
      <Messages messages={reasonsNotCompared()} />
    </>
  );
}
