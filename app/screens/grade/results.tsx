import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { save } from "../../files/give-files.js";
import { fileStemOf, stemOf } from "../../files/names.js";
import { Select, Switch, Working } from "../../parts/controls.js";
import { Messages } from "../../parts/messages.js";
import { Paper } from "../../parts/paper.js";
import { classesOfOpenSheet, openClass } from "../../store/classes.js";
import { chosenColumns, grading, marking, reviewing, setAsideCount, setColumns } from "../../store/grading.js";
import { tell } from "../../store/notices.js";
import { preference } from "../../store/preferences.js";
import { counted } from "../../words.js";
import { longJob, runLong } from "../../work/long-job.js";
import type { ResultsFormat } from "../../worker/grading.js";
import { Marks } from "./marks.js";
import { SetAside } from "./set-aside.js";

const VIEWS = { marks: "Marks", summary: "Summary" } as const;

const FORMATS: Readonly<Record<ResultsFormat, string>> = {
  xlsx: "Excel",
  csv: "CSV",
  html: "Report to print",
  canvas: "Canvas gradebook",
  moodle: "Moodle gradebook",
};

const FILES: Readonly<Record<ResultsFormat, { name: string; next?: string }>> = {
  xlsx: { name: "marks.xlsx" },
  csv: { name: "marks.csv" },
  html: { name: "report.html", next: "Open it to print a page for each student." },
  canvas: { name: "canvas-grades.csv", next: "In Canvas, choose Grades, Import." },
  moodle: { name: "moodle-grades.csv", next: "In Moodle, choose Grades, Import, and follow the note below." },
};

const format = preference<ResultsFormat>("results", "xlsx", Object.keys(FORMATS) as ResultsFormat[]);

async function saveResults(format: ResultsFormat): Promise<void> {
  const { name, next } = FILES[format];
  const order = { ...marking.value!, format };
  const ofClass = classesOfOpenSheet.value.length > 1 ? `-${fileStemOf(stemOf(openClass.value!.file.name))}` : "";
  const outcome = await runLong("Writing the results", "saveResults", order);
  if (!outcome) return;
  if (!outcome.value) return tell(outcome.messages, "Nothing was saved.");
  const text = `this file lacks ${counted(setAsideCount.value, "mark")} of yours, set aside above; settle that, and save again`;
  const lacks = setAsideCount.value > 0 ? [{ level: "warning" as const, text }] : [];
  save(`${order.sheet.name}${ofClass}-${name}`, new Blob(outcome.value.chunks), [...lacks, ...outcome.messages], next);
}

export function Results(): JSX.Element {
  const [view, setView] = useState<keyof typeof VIEWS>("marks");
  const [graded, reviewed] = [grading.current.value, reviewing.latest.value];
  if (graded && !graded.value) return <Messages messages={graded.messages} />;
  if (!graded || !reviewed || reviewed.input.graded !== graded.value?.result)
    return (
      <Working
        label="Grading"
        progress={grading.progress.value}
        onStop={() => setColumns(chosenColumns.value, false)}
      />
    );
  // The notes say how the columns were matched, which the teacher has just checked.
  const messages = [...graded.messages, ...reviewed.messages].filter(({ level }) => level !== "info");
  if (!reviewed.value) return <Messages messages={messages} />;
  return (
    <>
      <Messages messages={messages} />
      <SetAside />
      <div class="row spread">
        <Switch label="Show" choices={VIEWS} value={view} onChange={setView} />
        <div class="row">
          <Select
            label="Results as"
            choices={FORMATS}
            value={format.value}
            onChange={(chosen) => (format.value = chosen)}
          />
          <button class="primary" disabled={longJob.value !== undefined} onClick={() => void saveResults(format.value)}>
            Save
          </button>
        </div>
      </div>
      {view === "marks" && <Marks result={reviewed.value.result} />}
      {view === "summary" && (
        <div class="card summary">
          <Paper label="The class's summary" page={reviewed.value.summary} />
        </div>
      )}
    </>
  );
}
