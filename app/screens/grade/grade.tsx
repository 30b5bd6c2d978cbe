// Grading, in its steps: a class's file, the seed, the columns, and then the results.
import type { JSX } from "preact";
import type { SheetDescription } from "../../../src/worksheet/index.js";
import { save } from "../../files/give-files.js";
import { FileButton, HelpLink, Select } from "../../parts/controls.js";
import { Drifts } from "../../parts/drift.js";
import { Messages } from "../../parts/messages.js";
import { NeedsMending, hasMistakes } from "../../parts/needs-mending.js";
import { SeedField } from "../../parts/seed-field.js";
import { classesOfOpenSheet, openClass, openClassId, removeClass } from "../../store/classes.js";
import { chosenColumns, classFile, isChecked, setAsideCount, setColumns } from "../../store/grading.js";
import { goodPreview, stemFor } from "../../store/preview.js";
import { labelOf } from "../../store/sheets.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { Columns } from "./columns.js";
import { Results } from "./results.js";

interface Props {
  readonly sheet: StoredSheet;
  readonly description: SheetDescription;
}

function NoClass({ sheet, description: { isRandom, parts } }: Props): JSX.Element {
  const header = ["student", ...(isRandom ? ["version"] : []), ...parts.map(({ id }) => id)];
  const next = "Format its columns as text before you type, or a spreadsheet drops trailing zeros.";
  return (
    <section class="card drop-zone">
      <h3>Drop your class's answers here</h3>
      <p>A CSV or Excel file, as Canvas, Moodle, Google Forms or Microsoft Forms gives it to you.</p>
      <FileButton kinds={["class"]} class="primary">
        Choose the file…
      </FileButton>
      <p>
        Was the test on paper?{" "}
        <button class="link" onClick={() => save(`${stemFor(sheet)}-class.csv`, `${header.join()}\n`, [], next)}>
          Save an empty table to fill in
        </button>
        . <HelpLink to="classes.md#the-classs-file">What the file may hold</HelpLink>
      </p>
    </section>
  );
}

function ClassBar({ sheet, description: { isRandom, seed } }: Props): JSX.Element {
  const { id, file } = openClass.value!;
  const names = Object.fromEntries(classesOfOpenSheet.value.map((each) => [each.id, each.file.name]));
  const remove = (): void => {
    const unsaved = setAsideCount.value > 0 ? " No saved file has those that are set aside." : "";
    if (confirm(`This forgets ${file.name}, and the marks that you gave in it.${unsaved} Have you saved the results?`))
      removeClass(sheet.id, id);
  };
  return (
    <div class="row">
      <div class="file-name">
        {classesOfOpenSheet.value.length > 1 ? (
          <Select label="Class" choices={names} value={id} onChange={(chosen) => (openClassId.value = chosen)} />
        ) : (
          <b>{file.name}</b>
        )}
      </div>
      {isRandom && <SeedField seed={seed ?? ""} />}
      {isChecked.value && <button onClick={() => setColumns(chosenColumns.value, false)}>Columns</button>}
      <FileButton kinds={["class"]}>Another file…</FileButton>
      <button onClick={remove}>Remove the class</button>
    </div>
  );
}

function Step({ sheet, description }: Props): JSX.Element {
  const { id, file } = openClass.value ?? {};
  if (!file) return <NoClass sheet={sheet} description={description} />;
  if (classFile.value === null)
    return <Messages messages={[{ level: "error", text: `the browser no longer has ${file.name}; add it again` }]} />;
  if (description.isRandom && description.seed === undefined)
    return (
      <section class="card">
        <h3>Which seed was the test made with?</h3>
        <p>It is printed under the title of each version. Type it into the field above, and press Enter.</p>
      </section>
    );
  return isChecked.value ? <Results key={id} /> : <Columns description={description} />;
}

export function Grade({ sheet }: { sheet: StoredSheet }): JSX.Element {
  const description = hasMistakes() ? undefined : goodPreview.value?.description;
  return (
    <div class="column wide">
      <h2>Grade “{labelOf(sheet)}”</h2>
      {hasMistakes() && <NeedsMending />}
      <Drifts sheet={sheet} />
      {description && openClass.value && <ClassBar sheet={sheet} description={description} />}
      {description && <Step sheet={sheet} description={description} />}
    </div>
  );
}
