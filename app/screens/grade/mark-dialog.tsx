// One answer beside its question and key, and the teacher's own score for it.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ClassResult, StudentResult } from "../../../src/worksheet/index.js";
import { Messages } from "../../parts/messages.js";
import { Paper } from "../../parts/paper.js";
import { marking, setOwnMark } from "../../store/grading.js";
import { goodPreview } from "../../store/preview.js";
import { scoreText } from "../../words.js";
import { Follower } from "../../work/follower.js";
import type { InputOf } from "../../worker/jobs.js";

export interface MarkPlace {
  readonly student: number;
  readonly part: number;
}

interface Props {
  readonly result: ClassResult;
  readonly place: MarkPlace;
  /** The next answer that needs a look. */
  readonly next: MarkPlace | undefined;
  /** To undefined when it closes. */
  readonly onMove: (place: MarkPlace | undefined) => void;
}

const LONGEST_COMMENT = 500;

const wantedPage = signal<InputOf<"studentPage"> | undefined>(undefined);
const answerPage = new Follower("studentPage", wantedPage);

export function nameOf({ student }: StudentResult): string {
  return student || "(no name)";
}

function ScoreForm({ result, place, next, onMove }: Props): JSX.Element {
  const { id, answer, score, points, pending } = result.students[place.student]!.marks[place.part]!;
  const own = marking.value?.ownMarks.find((mark) => mark.student === place.student && mark.id === id);
  const scoreField = useRef<HTMLInputElement>(null);
  const commentField = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => scoreField.current!.select(), []);

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const { title } = goodPreview.value!.description.parts.find((part) => part.id === id)!;
    const given = { score: scoreField.current!.valueAsNumber, feedback: commentField.current!.value };
    setOwnMark(place.student, id, { student: place.student, id, title, answer, ...given });
    onMove(next);
  };
  const restore = (): void => {
    setOwnMark(place.student, id, undefined);
    onMove(undefined);
  };
  return (
    <form onSubmit={onSubmit}>
      <div class="row">
        <label class="field">
          Score, of {points}
          <input
            ref={scoreField}
            type="number"
            required
            autofocus
            min={0}
            max={points}
            step="any"
            defaultValue={pending ? "" : scoreText(score)}
          />
        </label>
        <label class="field comment">
          Comment for the student
          <input ref={commentField} maxLength={LONGEST_COMMENT} defaultValue={own?.feedback ?? ""} />
        </label>
      </div>
      <div class="row">
        <button class="primary">{next ? "Set, and go to the next" : "Set the score"}</button>
        {next && (
          <button type="button" onClick={() => onMove(next)}>
            Skip
          </button>
        )}
        {own && (
          <button type="button" onClick={restore}>
            Undo my mark
          </button>
        )}
      </div>
    </form>
  );
}

export function MarkDialog(props: Props): JSX.Element {
  const { result, place, onMove } = props;
  const student = result.students[place.student]!;
  const mark = student.marks[place.part]!;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const [element, opener] = [dialog.current!, document.activeElement as HTMLElement | null];
    element.showModal();
    return () => {
      element.close();
      opener?.focus();
    };
  }, []);
  // The report prints the key only to an answer that is not right.
  useLayoutEffect(() => {
    const students = [{ ...student, marks: [{ ...mark, correct: false }] }];
    wantedPage.value = { sheet: marking.value!.sheet, result: { ...result, students } };
  }, [place]);
  return (
    <dialog ref={dialog} class="mark-dialog" aria-labelledby="mark-title" onClose={() => onMove(undefined)}>
      <div class="row">
        <h3 id="mark-title">
          {nameOf(student)}, question {mark.id}
        </h3>
        <button onClick={() => onMove(undefined)}>Close</button>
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
