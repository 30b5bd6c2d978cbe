import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ClassResult } from "../../../src/worksheet/index.js";
import { giveMark, ownMarksAt, replaceOwnMarks } from "../../store/grading.js";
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
/** The second half of a double click or a double tap comes sooner, when nobody can have read the answer yet. */
const GLANCE_MS = 500;

/** A field for numbers would drop the comma of 0,2 and take it for 2. */
function scoreIn(typed: string): number {
  return /^(?:\d+[.,]?\d*|[.,]\d+)$/.test(typed.trim()) ? Number(typed.replace(",", ".")) : NaN;
}

/** A slow double click, or an Enter key that is held down, must not go on to mark the next answer too. */
function ignoreRepeat(event: MouseEvent | KeyboardEvent): void {
  const isOnButton = (event.target as Element).tagName === "BUTTON";
  const isRepeat = "key" in event ? event.repeat && event.key === "Enter" : event.detail > 1 && isOnButton;
  if (!isRepeat) return;
  event.preventDefault();
  event.stopPropagation();
}

export function ScoreForm(props: MarkingProps & { onTyping: () => void }): JSX.Element {
  const { result, place, next, onMove } = props;
  const { id, score, points, pending } = result.students[place.student]!.marks[place.part]!;
  const earlier = ownMarksAt(place.student, id).map((placed) => placed.own);
  const own = earlier.at(-1);
  const [isSeen, setSeen] = useState(false);
  useLayoutEffect(() => {
    const timer = setTimeout(() => setSeen(true), GLANCE_MS);
    return () => clearTimeout(timer);
  }, []);
  const onTyping = (): void => {
    setSeen(true);
    props.onTyping();
  };
  const scoreField = useRef<HTMLInputElement>(null);
  const commentField = useRef<HTMLInputElement>(null);
  // The dialog opens after this effect, and WebKit forgets a selection that was made while it was closed.
  useLayoutEffect(() => queueMicrotask(() => scoreField.current?.select()), []);

  const onInput = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void =>
    field.setCustomValidity(scoreIn(field.value) <= points ? "" : `Type a number from 0 to ${points}, such as 0.5.`);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    // The score is shown rounded, and a comment alone must not change it.
    const typed = scoreField.current!.value;
    const given = !pending && typed === scoreText(score) ? score : scoreIn(typed);
    giveMark({ student: place.student, id, score: Math.min(points, given), feedback: commentField.current!.value });
    onMove(next);
  };
  const restore = (): void => {
    replaceOwnMarks(earlier, []);
    onMove(undefined);
  };
  return (
    <form onSubmit={onSubmit} onInput={onTyping} onKeyDown={ignoreRepeat} onClickCapture={ignoreRepeat}>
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
        <button class="primary" disabled={!isSeen}>
          {next ? "Set, and go to the next" : "Set the score"}
        </button>
        {next && (
          <button type="button" disabled={!isSeen} onClick={() => onMove(next)}>
            Skip
          </button>
        )}
        {own && (
          <button type="button" disabled={!isSeen} onClick={restore}>
            Undo my mark
          </button>
        )}
      </div>
    </form>
  );
}
