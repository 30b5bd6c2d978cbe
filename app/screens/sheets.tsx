// Where a teacher starts: their own sheets, and the examples.
import type { JSX } from "preact";
import { CONTENTS } from "../contents.js";
import { seedLineOf } from "../editor/seed.js";
import { NEW_SHEET } from "../editor/snippets.js";
import { openExample, openSampleClass } from "../files/examples.js";
import { FileButton, HelpLink } from "../parts/controls.js";
import { classes } from "../store/classes.js";
import { deleteForGood, deleteSheet, restoreSheet } from "../store/deleting.js";
import { go } from "../store/place.js";
import { addSheet, deletedSheets, labelOf, openId, sheets } from "../store/sheets.js";
import type { StoredSheet } from "../store/stored-sheet.js";
import { counted, timeText } from "../words.js";

function startSheet(): void {
  addSheet({ text: NEW_SHEET });
  go("write");
}

function detailsOf(sheet: StoredSheet): string {
  const files = classes.of(sheet).map(({ file }) => file.name);
  return [timeText(sheet.changed), sheet.name, seedLineOf(sheet.text), ...files].filter(Boolean).join(" · ");
}

function OwnSheet({ sheet }: { sheet: StoredSheet }): JSX.Element {
  const label = labelOf(sheet);
  const open = (): void => {
    openId.value = sheet.id;
    go("write");
  };
  return (
    <li>
      <button class="tile" onClick={open}>
        <b>{label}</b>
        <small>{detailsOf(sheet)}</small>
      </button>
      <button class="quiet" aria-label={`Delete ${label}`} onClick={() => deleteSheet(sheet)}>
        Delete
      </button>
    </li>
  );
}

function DeletedSheet({ sheet }: { sheet: StoredSheet }): JSX.Element {
  const label = labelOf(sheet);
  const remove = (): void => {
    if (confirm(`Delete “${label}”, with its history, classes and marks? This cannot be undone.`))
      deleteForGood(sheet.id);
  };
  return (
    <li>
      <div>
        <b>{label}</b>
        <small>{detailsOf(sheet)}</small>
      </div>
      <button aria-label={`Restore ${label}`} onClick={() => restoreSheet(sheet)}>
        Restore
      </button>
      <button class="quiet" aria-label={`Delete for good: ${label}`} onClick={remove}>
        Delete for good
      </button>
    </li>
  );
}

function DeletedSheets(): JSX.Element | null {
  const newestFirst = deletedSheets.value.toSorted((a, b) => b.deleted! - a.deleted!);
  if (newestFirst.length === 0) return null;
  return (
    <details class="deleted-sheets">
      <summary>{counted(newestFirst.length, "deleted sheet")}</summary>
      <ul class="outputs">
        {newestFirst.map((sheet) => (
          <DeletedSheet key={sheet.id} sheet={sheet} />
        ))}
      </ul>
    </details>
  );
}

export function Sheets(): JSX.Element {
  const newestFirst = sheets.value.toSorted((a, b) => b.changed - a.changed);
  return (
    <div class="column">
      {newestFirst.length === 0 && (
        <>
          <h2>Write a test once</h2>
          <p class="lead">
            Get a version for each student, a worked key with the right significant figures and units, a quiz for Canvas
            or Moodle, and a marked class.
          </p>
        </>
      )}
      {newestFirst.length > 0 && <h2>Your sheets</h2>}
      <div class="row">
        <button class="primary" onClick={startSheet}>
          New sheet
        </button>
        <FileButton kinds={["sheet", "bundle", "picture"]}>Open a file…</FileButton>
        <HelpLink to="first-worksheet.md">A first worksheet in ten minutes</HelpLink>
      </div>
      {newestFirst.length > 0 && (
        <>
          <ul class="own-sheets">
            {newestFirst.map((sheet) => (
              <OwnSheet key={sheet.id} sheet={sheet} />
            ))}
          </ul>
          <p class="hint">
            These are kept in this browser only. Save each to a file as well, since a browser can be cleared.
          </p>
        </>
      )}
      <DeletedSheets />
      <h3>Start from an example</h3>
      <ul class="examples">
        {CONTENTS.examples.map((example) => (
          <li>
            <button class="tile" onClick={() => void openExample(example)}>
              {example.title}
            </button>
          </li>
        ))}
      </ul>
      <p>
        <button class="link" onClick={() => void openSampleClass()}>
          Try grading a sample class
        </button>
      </p>
    </div>
  );
}
