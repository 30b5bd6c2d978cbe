// The table of marks, in which each score opens its answer.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ClassResult, Mark, StudentResult } from "../../../src/worksheet/index.js";
import { goodPreview } from "../../store/preview.js";
import { counted, scoreText } from "../../words.js";
import { MarkDialog, nameOf } from "./mark-dialog.js";
import type { MarkPlace } from "./score-form.js";
import { VersionDialog } from "./version-dialog.js";

/** More would make the page slow to answer. */
const MARKS_ON_A_PAGE = 1000;

const STANDINGS = {
  pending: { sign: "?", words: "for you to mark" },
  review: { sign: "⚑", words: "to review" },
  own: { sign: "✎", words: "marked by you" },
  right: { sign: "", words: "right" },
  partly: { sign: "", words: "partly right" },
  wrong: { sign: "", words: "wrong" },
} as const;

function standingOf({ pending, review, byTeacher, correct, value, score }: Mark): keyof typeof STANDINGS {
  if (pending) return "pending";
  if (review) return "review";
  if (byTeacher) return "own";
  if (correct) return "right";
  return value === "ok" && score > 0 ? "partly" : "wrong";
}

/** A question at a time, which is how a teacher marks. */
function placesToLookAt({ ids, students }: ClassResult): MarkPlace[] {
  return ids.flatMap((_, part) =>
    students.flatMap(({ marks }, student) => (marks[part]?.pending || marks[part]?.review ? { student, part } : [])),
  );
}

function MarkCell({ name, mark, onOpen }: { name: string; mark: Mark; onOpen: () => void }): JSX.Element {
  const standing = standingOf(mark);
  const { sign, words } = STANDINGS[standing];
  const score = mark.pending ? "" : scoreText(mark.score);
  return (
    <td>
      <button
        class={`mark ${standing}`}
        title={mark.answer}
        aria-label={`${name}, ${mark.id}: ${score} ${words}`}
        onClick={onOpen}
      >
        {score} {sign}
      </button>
    </td>
  );
}

function VersionCell({ student, onOpen }: { student: StudentResult; onOpen: () => void }): JSX.Element {
  const { variant, fitsVariant, score } = student;
  const needsLook = fitsVariant !== undefined || score === undefined;
  return (
    <td>
      <button
        class={`version ${needsLook ? "review" : ""}`}
        aria-label={`${nameOf(student)}, version ${variant}${needsLook ? ` ${STANDINGS.review.words}` : ""}`}
        onClick={onOpen}
      >
        {variant} {needsLook && STANDINGS.review.sign}
      </button>
    </td>
  );
}

interface RowProps {
  readonly student: StudentResult;
  readonly width: number;
  readonly onOpen: (part: number) => void;
  /** Undefined where a student has no one version. */
  readonly onOpenVersion: (() => void) | undefined;
}

function StudentRow({ student, width, onOpen, onOpenVersion }: RowProps): JSX.Element {
  const { score, points, pending, marks, problem } = student;
  return (
    <tr>
      <th scope="row">{nameOf(student)}</th>
      {onOpenVersion && <VersionCell student={student} onOpen={onOpenVersion} />}
      <td class="total">{score === undefined ? "" : `${scoreText(score)}${pending ? " + ?" : ""} / ${points}`}</td>
      {problem && (
        <td class="not-graded" colSpan={width}>
          {problem}
        </td>
      )}
      {marks.map((mark, part) => (
        <MarkCell name={nameOf(student)} mark={mark} onOpen={() => onOpen(part)} />
      ))}
    </tr>
  );
}

export function Marks({ result }: { result: ClassResult }): JSX.Element {
  const { ids, students } = result;
  const [first, setFirst] = useState(0);
  const [open, setOpen] = useState<MarkPlace>();
  const [openVersion, setOpenVersion] = useState<number>();
  const isTagged = students.some(({ marks }) => marks[0]?.variant !== undefined);
  const hasVersions = goodPreview.value?.description.isRandom && !isTagged;
  const rows = Math.ceil(MARKS_ON_A_PAGE / Math.max(10, ids.length));
  const end = Math.min(first + rows, students.length);
  const waiting = placesToLookAt(result);
  const next = open && waiting.find(({ student, part }) => (part - open.part || student - open.student) > 0);
  const table = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The button that led here is gone.
    if (document.activeElement === document.body) table.current?.focus({ preventScroll: true });
  }, []);
  if (students.length === 0)
    return <p>The file has no students yet. Give each a row below its header, and add it again.</p>;
  return (
    <>
      <div class="row">
        {waiting.length > 0 && (
          <button class="primary" onClick={() => setOpen(waiting[0])}>
            Look at {counted(waiting.length, "answer")}
          </button>
        )}
        <span class="hint">
          {counted(students.length, "student")}. Press a score to see the answer or change it.{" "}
          {Object.values(STANDINGS).flatMap(({ sign, words }) =>
            sign ? <span class="legend">{`${sign} ${words}`}</span> : [],
          )}
        </span>
      </div>
      <div class="table-holder" ref={table} tabIndex={-1}>
        <table class="marks">
          <thead>
            <tr>
              <th>Student</th>
              {hasVersions && <th>Version</th>}
              <th>Total</th>
              {ids.map((id) => (
                <th>{id}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.slice(first, end).map((student, i) => (
              <StudentRow
                student={student}
                width={ids.length}
                onOpen={(part) => setOpen({ student: first + i, part })}
                onOpenVersion={hasVersions ? () => setOpenVersion(first + i) : undefined}
              />
            ))}
          </tbody>
        </table>
      </div>
      {students.length > rows && (
        <div class="row">
          <button disabled={first === 0} onClick={() => setFirst(first - rows)}>
            Previous
          </button>
          Students {first + 1} to {end}
          <button disabled={end === students.length} onClick={() => setFirst(end)}>
            Next
          </button>
        </div>
      )}
      {open && <MarkDialog result={result} place={open} next={next} onMove={setOpen} />}
      {openVersion !== undefined && (
        <VersionDialog result={result} place={openVersion} onClose={() => setOpenVersion(undefined)} />
      )}
    </>
  );
}
