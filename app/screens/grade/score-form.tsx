import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ClassResult } from "../../../src/worksheet/index.js";
import { marking, ownMarksAt, replaceOwnMarks } from "../../store/grading.js";
import { ownMarker } from "../../store/own-marks.js";
import { goodPreview } from "../../store/preview.js";
import { scoreText } from "../../words.js";

export interface MarkPlace {
  readonly student: number;
  readonly part: number;
}

export interface MarkingProps {
  readonly result: ClassResult;
  readonly place: MarkPlace;
  /** The next answer that needs a look. */
  readonly next: MarkPlace | undefined;
  /** To undefined when the marking ends. */
  readonly onMove: (place: MarkPlace | undefined) => void;
}

const LONGEST_COMMENT = 500;

/** A field for numbers would drop the comma of 0,2 and take it for 2. */
function scoreIn(typed: string): number {
  return /^(?:\d+[.,]?\d*|[.,]\d+)$/.test(typed.trim()) ? Number(typed.replace(",", ".")) : NaN;
}

export function ScoreForm({ result, place, next, onMove }: MarkingProps): JSX.Element {
  const { id, score, points, pending } = result.students[place.student]!.marks[place.part]!;
  const earlier = ownMarksAt(place.student, id);
  const own = earlier.at(-1);
  // Saved results have no score of the app's own to go back to.
  const isInFile = marking.value?.graded.students[place.student]?.marks[place.part]?.byTeacher;
  const scoreField = useRef<HTMLInputElement>(null);
  const commentField = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => scoreField.current!.select(), []);

  const onInput = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void =>
    field.setCustomValidity(scoreIn(field.value) <= points ? "" : `Type a number from 0 to ${points}, such as 0.5.`);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const ownMarkOf = ownMarker(marking.value!.graded, goodPreview.value!.description);
    // Rounding what is shown may have passed the points.
    const given = {
      score: Math.min(points, scoreIn(scoreField.current!.value)),
      feedback: commentField.current!.value,
    };
    replaceOwnMarks(earlier, [ownMarkOf({ student: place.student, id, ...given })!]);
    onMove(next);
  };
  const restore = (): void => {
    replaceOwnMarks(earlier, []);
    onMove(undefined);
  };
  return (
    <form onSubmit={onSubmit}>
      <div class="row">
        <label class="field">
          Score, of {points}
          <input
            ref={scoreField}
            size={5}
            inputMode="decimal"
            required
            autofocus
            defaultValue={pending ? "" : scoreText(score)}
            onInput={onInput}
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
        {own && !isInFile && (
          <button type="button" onClick={restore}>
            Undo my mark
          </button>
        )}
      </div>
    </form>
  );
}
