// One answer beside its question and key, and the teacher's own score for it.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { StudentResult } from "../../../src/worksheet/index.js";
import { Messages } from "../../parts/messages.js";
import { Modal } from "../../parts/modal.js";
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
  // The report prints the key only to an answer that is not right.
  useLayoutEffect(() => {
    const students = [{ ...student, marks: [{ ...mark, correct: false }] }];
    wantedPage.value = { sheet: marking.value!.sheet, result: { ...result, students } };
  }, [place]);
  const isTypedIn = useRef(false);
  useLayoutEffect(() => void (isTypedIn.current = false), [place]);
  useLayoutEffect(() => {
    const askFirst = (event: Event): void => void (isTypedIn.current && event.preventDefault());
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, []);
  const rulesSaid = mark.automatic?.pending ? undefined : mark.automatic?.feedback;
  return (
    <Modal
      title={`${nameOf(student)}, question ${mark.id}`}
      class="large mark-dialog"
      mayClose={() => !isTypedIn.current || confirm("Close without setting what you typed?")}
      onClose={() => onMove(undefined)}
      fallback=".mark"
    >
      <p>
        {mark.answer === "" ? "The file has no answer." : <q>{mark.answer}</q>}{" "}
        {mark.byTeacher ? rulesSaid : !mark.pending && mark.feedback}
      </p>
      {mark.review && <Messages messages={[{ level: "warning", text: mark.review }]} />}
      <Paper label="The question and its key" page={answerPage.current.value?.value} startsAt=".part:has(.response)" />
      <ScoreForm key={`${place.student} ${place.part}`} {...props} onTyping={() => (isTypedIn.current = true)} />
    </Modal>
  );
}
