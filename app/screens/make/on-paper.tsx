import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KeyFormat } from "../../../src/worksheet/index.js";
import { print, save } from "../../files/give-files.js";
import { Select } from "../../parts/controls.js";
import { changeSheet } from "../../store/sheets.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { longJob } from "../../work/long-job.js";
import type { PaperOrder } from "../../worker/making.js";
import { type Output, VersionsField, made } from "./order.js";

type Copy = PaperOrder["copy"];

const COPIES: Readonly<Record<Copy, Output & { suffix: string }>> = {
  questions: { label: "Test", hint: "For the students, with room to write", suffix: "test" },
  key: { label: "Answer key", hint: "Each version, worked out", suffix: "key" },
  answers: { label: "Answer table", hint: "Only the answers, a row for each version", suffix: "answers" },
};

const FORMATS: Readonly<Record<KeyFormat, string>> = { html: "Web page", tex: "LaTeX", md: "Markdown", json: "JSON" };

export function OnPaper({ sheet, isRandom }: { sheet: StoredSheet; isRandom: boolean }): JSX.Element {
  const [format, setFormat] = useState<KeyFormat>("html");
  const versions = isRandom ? sheet.paperVersions : 1;
  const paper = (copy: Copy, as: KeyFormat): ReturnType<typeof made> =>
    made(
      `Making the ${COPIES[copy].label.toLowerCase()}`,
      "makePaper",
      { versions, copy, format: as },
      copy === "questions" ? "paper" : undefined,
    );
  const printCopy = async (copy: Copy): Promise<void> => {
    const file = await paper(copy, "html");
    if (file) await print(file.blob, file.messages);
  };
  const saveCopy = async (copy: Copy): Promise<void> => {
    const file = await paper(copy, format);
    const needs =
      format !== "html" && sheet.pictures.length > 0 ? "It only names its pictures, so put them beside it." : "";
    if (file) save(`${file.stem}-${COPIES[copy].suffix}.${format}`, file.blob, file.messages, needs);
  };
  return (
    <section class="card">
      <h3>On paper</h3>
      <div class="row">
        {isRandom && (
          <VersionsField
            label="Versions"
            count={versions}
            onChange={(paperVersions) => changeSheet(sheet.id, () => ({ paperVersions }))}
          />
        )}
        <Select label="Save as" choices={FORMATS} value={format} onChange={setFormat} />
      </div>
      <ul class="outputs">
        {(Object.keys(COPIES) as Copy[]).map((copy) => {
          const { label, hint } = COPIES[copy];
          const [name, disabled] = [label.toLowerCase(), longJob.value !== undefined];
          return (
            <li>
              <div>
                <b>{label}</b>
                <small>{hint}</small>
              </div>
              <button
                class="primary"
                aria-label={`Print the ${name}`}
                disabled={disabled}
                onClick={() => void printCopy(copy)}
              >
                Print
              </button>
              <button aria-label={`Save the ${name}`} disabled={disabled} onClick={() => void saveCopy(copy)}>
                Save
              </button>
            </li>
          );
        })}
      </ul>
      <p class="hint">For a PDF, press Print and choose “Save as PDF”.</p>
    </section>
  );
}
