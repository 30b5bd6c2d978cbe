// Where a teacher starts: their own sheets, and the examples.
import type { JSX } from "preact";
import { CONTENTS } from "../contents.js";
import { seedLineOf } from "../editor/seed.js";
import { NEW_SHEET } from "../editor/snippets.js";
import { openExample, openSampleClass } from "../files/examples.js";
import { FileButton, HelpLink } from "../parts/controls.js";
import { go } from "../store/place.js";
import { addSheet, deleteSheet, labelOf, openId, sheets } from "../store/sheets.js";
import type { StoredSheet } from "../store/stored-sheet.js";

function startSheet(): void {
  addSheet({ text: NEW_SHEET });
  go("write");
}

function OwnSheet({ sheet }: { sheet: StoredSheet }): JSX.Element {
  const label = labelOf(sheet);
  const changed = new Date(sheet.changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const open = (): void => {
    openId.value = sheet.id;
    go("write");
  };
  const remove = (): void => {
    const withIt = sheet.class ? `, with the class in ${sheet.class.name},` : "";
    if (confirm(`Delete “${label}”${withIt} from this browser? This cannot be undone.`)) deleteSheet(sheet);
  };
  return (
    <li>
      <button class="tile" onClick={open}>
        <b>{label}</b>
        <small>{[changed, sheet.name, seedLineOf(sheet.text), sheet.class?.name].filter(Boolean).join(" · ")}</small>
      </button>
      <button class="quiet" aria-label={`Delete ${label}`} onClick={remove}>
        Delete
      </button>
    </li>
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
