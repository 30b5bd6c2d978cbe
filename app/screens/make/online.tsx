import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { save } from "../../files/give-files.js";
import { HelpLink, Select } from "../../parts/controls.js";
import { changeSheet, newSeed } from "../../store/sheets.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { longJob } from "../../work/long-job.js";
import type { QuizOrder } from "../../worker/making.js";
import { type Output, VersionsField, made } from "./order.js";

type Target = QuizOrder["to"];

const TARGETS: Readonly<Record<Target, Output & { ending: string; next: string }>> = {
  canvas: {
    label: "Canvas",
    hint: "A quiz that draws a version for each student",
    ending: "zip",
    next: "In Canvas, choose Settings, Import Course Content, “QTI .zip file”.",
  },
  moodle: {
    label: "Moodle",
    hint: "Questions for the question bank",
    ending: "xml",
    next: "In Moodle, choose Question bank, Import, “Moodle XML format”.",
  },
  practice: {
    label: "Practice page",
    hint: "One file that marks itself, with other numbers than the test",
    ending: "html",
    next: "Students open it in a browser. It holds its own answers.",
  },
  scorm: {
    label: "SCORM",
    hint: "The practice page, reporting its score",
    ending: "zip",
    next: "Add it to your course as a SCORM package.",
  },
};

const MARKINGS = { system: "Canvas or Moodle", later: "This app, afterwards" } as const;
const MARKING_HINTS: Readonly<Record<keyof typeof MARKINGS, string>> = {
  system: "They mark at once, but not significant figures, and Canvas no units.",
  later: "They only collect the answers. Bring their file to Grade, which marks value, unit and figures.",
};

/** A practice page holds its solutions, so it has a seed of its own. That stays, so that a new export keeps the same numbers. */
function practiceSeedOf({ id, practiceSeed }: StoredSheet): string {
  const seed = practiceSeed ?? `practice-${newSeed()}`;
  changeSheet(id, () => ({ practiceSeed: seed }));
  return seed;
}

export function Online({ sheet, isRandom }: { sheet: StoredSheet; isRandom: boolean }): JSX.Element {
  const [marking, setMarking] = useState<keyof typeof MARKINGS>("system");
  const versions = isRandom ? sheet.quizVersions : 1;
  const exportTo = async (to: Target): Promise<void> => {
    const { label, ending, next } = TARGETS[to];
    const isGraded = to === "canvas" || to === "moodle";
    const order = isGraded ? { to, versions, marking } : { to, versions, seed: practiceSeedOf(sheet) };
    const file = await made(`Exporting: ${label}`, "makeQuiz", order, isGraded ? to : undefined);
    if (file) save(`${file.stem}-${to}.${ending}`, file.blob, file.messages, next);
  };
  return (
    <section class="card">
      <h3>Online</h3>
      <div class="row">
        {isRandom && (
          <VersionsField
            label="Versions of each question"
            count={versions}
            onChange={(quizVersions) => changeSheet(sheet.id, () => ({ quizVersions }))}
          />
        )}
        <Select label="Marked by" choices={MARKINGS} value={marking} onChange={setMarking} />
      </div>
      <p class="hint">{MARKING_HINTS[marking]}</p>
      <ul class="outputs">
        {(Object.keys(TARGETS) as Target[]).map((to) => (
          <li>
            <div>
              <b>{TARGETS[to].label}</b>
              <small>{TARGETS[to].hint}</small>
            </div>
            <button
              aria-label={`Export: ${TARGETS[to].label}`}
              disabled={longJob.value !== undefined}
              onClick={() => void exportTo(to)}
            >
              Export
            </button>
          </li>
        ))}
      </ul>
      <HelpLink to="exports.md#importing">How to import these</HelpLink>
    </section>
  );
}
