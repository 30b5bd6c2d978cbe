import type { JSX } from "preact";
import { linkedPictures } from "../../editor/pictures.js";
import { forgetFile } from "../../store/stored-files.js";
import { changeSheet } from "../../store/sheets.js";
import type { StoredFile, StoredSheet } from "../../store/stored-sheet.js";
import { counted } from "../../words.js";

/** A picture stays when its link is deleted, so that Undo brings it back. */
export function Pictures({ sheet: { id, text, pictures } }: { sheet: StoredSheet }): JSX.Element | null {
  if (pictures.length === 0) return null;
  const linked = linkedPictures(text);
  const remove = (picture: StoredFile): void => {
    if (linked.includes(picture.name) && !confirm(`The sheet uses ${picture.name}. Remove it anyway?`)) return;
    changeSheet(id, (sheet) => ({ pictures: sheet.pictures.filter((each) => each.id !== picture.id) }));
    forgetFile(picture.id);
  };
  return (
    <details class="pictures">
      <summary>{counted(pictures.length, "picture")}</summary>
      <ul>
        {pictures.map((picture) => (
          <li>
            {picture.name} {!linked.includes(picture.name) && <span class="hint">(not used)</span>}{" "}
            <button class="link" aria-label={`Remove ${picture.name}`} onClick={() => remove(picture)}>
              Remove
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
