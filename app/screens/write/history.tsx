// The earlier texts of a sheet, to read and to restore.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Modal } from "../../parts/modal.js";
import { restoreText } from "../../store/editing.js";
import { revisions, textOf } from "../../store/history.js";
import { tell } from "../../store/notices.js";
import type { Revision, StoredSheet } from "../../store/stored-sheet.js";
import { counted, printingText, timeText } from "../../words.js";

function revisionText({ time, length, printing }: Revision): string {
  const size = `${timeText(time)} · ${counted(length, "character")}`;
  return printing ? `${size} · ${printingText(printing)}` : size;
}

export function History({ sheet, onClose }: { sheet: StoredSheet; onClose: () => void }): JSX.Element {
  const newestFirst = revisions.of(sheet).toReversed();
  const [chosenId, choose] = useState<string>();
  const chosen = newestFirst.find(({ id }) => id === chosenId) ?? newestFirst[0];
  const text = chosen && textOf(chosen);
  const restore = (): void => {
    restoreText(sheet.id, text!);
    tell([], "The sheet has its earlier text again. The one that it replaced is under History.");
    onClose();
  };
  if (!chosen)
    return (
      <Modal title="History" onClose={onClose}>
        <p>This sheet has no earlier text yet.</p>
      </Modal>
    );
  return (
    <Modal title="History" class="large history" onClose={onClose}>
      <select
        aria-label="Earlier texts"
        size={6}
        autofocus
        value={chosen.id}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {newestFirst.map((each) => (
          <option key={each.id} value={each.id}>
            {revisionText(each)}
          </option>
        ))}
      </select>
      <textarea aria-label="The earlier text" readOnly value={text ?? ""} />
      <div class="row">
        <button class="primary" disabled={typeof text !== "string" || text === sheet.text} onClick={restore}>
          Restore this text
        </button>
        {text === sheet.text && <span class="hint">The sheet has this text now.</span>}
        {text === null && <span class="hint">The browser no longer has this text.</span>}
      </div>
    </Modal>
  );
}
