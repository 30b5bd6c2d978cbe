// One answer beside its question and key, and the teacher's own score for it.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { StudentResult } from "../../../src/worksheet/index.js";
import { Messages } from "../../parts/messages.js";
import { Paper } from "../../parts/paper.js";
import { marking } from "../../store/grading.js";
import { Follower } from "../../work/follower.js";
import type { InputOf } from "../../worker/jobs.js";
import { type MarkingProps, ScoreForm } from "./score-form.js";

const wantedPage = signal<InputOf<"studentPage"> | undefined>(undefined);
const answerPage = new Follower("studentPage", wantedPage);

export function nameOf({ student }: StudentResult): string {
  return student || "(no name)";
}

export function MarkDialog(props: MarkingProps): JSX.Element {
  const { result, place, onMove } = props;
  const student = result.students[place.student]!;
  const mark = student.marks[place.part]!;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const [element, opener] = [dialog.current!, document.activeElement as HTMLElement | null];
    element.showModal();
    return () => {
      element.close();
      // The button that led through the answers is gone once they are done.
      queueMicrotask(() => (opener?.isConnected ? opener : document.querySelector<HTMLElement>(".mark"))?.focus());
    };
  }, []);
  // The report prints the key only to an answer that is not right.
  useLayoutEffect(() => {
    const students = [{ ...student, marks: [{ ...mark, correct: false }] }];
    wantedPage.value = { sheet: marking.value!.sheet, result: { ...result, students } };
  }, [place]);
  const isTypedIn = useRef(false);
  useLayoutEffect(() => void (isTypedIn.current = false), [place]);
  const close = (event: Event): void => {
    event.preventDefault();
    if (!isTypedIn.current || confirm("Close without setting what you typed?")) onMove(undefined);
  };
  return (
    <dialog
      onCancel={close}
      onInput={() => (isTypedIn.current = true)}
      ref={dialog}
      class="mark-dialog"
      aria-labelledby="mark-title"
      onClose={() => onMove(undefined)}
    >
      <div class="row">
        <h3 id="mark-title">
          {nameOf(student)}, question {mark.id}
        </h3>
        <button onClick={close}>Close</button>
      </div>
      <p>
        {mark.answer === "" ? "The file has no answer." : <q>{mark.answer}</q>} {!mark.pending && mark.feedback}
      </p>
      {mark.review && <Messages messages={[{ level: "warning", text: mark.review }]} />}
      <Paper label="The question and its key" page={answerPage.current.value?.value} startsAt=".part:has(.response)" />
      <ScoreForm key={`${place.student} ${place.part}`} {...props} />
    </dialog>
  );
}
