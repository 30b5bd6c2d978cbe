import type { JSX } from "preact";
import { printings, setProof } from "../../store/printings.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { printingText } from "../../words.js";

export function Printings({ sheet }: { sheet: StoredSheet }): JSX.Element | null {
  if (printings.value.length === 0) return null;
  return (
    <section class="card">
      <h3>Made for students</h3>
      <p class="hint">You are warned when the sheet no longer fits one of these, unless it was only a proof.</p>
      <ul class="outputs printings">
        {printings.value.toReversed().map((printed) => (
          <li key={printed.id}>
            <div>{printingText(printed.printing)}</div>
            <label class="field">
              <input
                type="checkbox"
                checked={printed.printing.isProof ?? false}
                onChange={({ currentTarget }) => setProof(sheet.id, printed, currentTarget.checked)}
              />
              Only a proof
            </label>
          </li>
        ))}
      </ul>
    </section>
  );
}
