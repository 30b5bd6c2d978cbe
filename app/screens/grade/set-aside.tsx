// The teacher's own marks and versions that do not count at present, each with its reason.
import type { JSX } from "preact";
import type { Placed, Reason } from "../../marks/own-marks.js";
import {
  ownMarksAt,
  replaceOwnMarks,
  replaceOwnVersions,
  setAsideMarks,
  setAsideVersions,
} from "../../store/grading.js";
import { counted, scoreText } from "../../words.js";

const REASONS: Readonly<Record<Reason, string>> = {
  "no row": "The file has no row that is known to be this student's.",
  "other row": "The row with this name may be another student's, or was changed.",
  overruled: "The file has another mark of yours.",
  answer: "The answer has changed.",
  question: "The question or its points have changed.",
  key: "The key now gives another score.",
};

/** Each takes the place of a mark that counts for the same answer. */
function confirmMarks(chosen: readonly Placed[]): void {
  const confirmed = chosen.flatMap((placed) => placed.confirmed ?? []);
  const rivals = confirmed.flatMap(({ row, id }) => ownMarksAt(row.place, id).filter(({ reason }) => !reason));
  replaceOwnMarks([...chosen, ...rivals].map(({ own }) => own), confirmed); // prettier-ignore
}

function MarkSetAside({ placed }: { placed: Placed }): JSX.Element {
  const { own, reason, confirmed } = placed;
  const answer = `${own.row.name}, ${own.id}`;
  return (
    <li>
      <span>{`${answer}: ${scoreText(own.score)}${own.feedback && ` (${own.feedback})`}`}</span>{" "}
      <span class="hint">{REASONS[reason!]}</span>{" "}
      {confirmed && (
        <button class="link" aria-label={`Use the mark for ${answer}`} onClick={() => confirmMarks([placed])}>
          Use it
        </button>
      )}
    </li>
  );
}

export function SetAside(): JSX.Element | null {
  const [marks, versions] = [setAsideMarks.value, setAsideVersions.value];
  if (marks.length + versions.length === 0) return null;
  // Whose row it is must be settled for one student at a time.
  const ofKnownStudents = marks.filter(({ student, confirmed }) => student !== undefined && confirmed);
  const forget = (): void => {
    if (!confirm("Forget all that is set aside?")) return;
    replaceOwnMarks(marks.map(({ own }) => own), []); // prettier-ignore
    replaceOwnVersions(versions, []);
  };
  return (
    <section class="card caution" role="alert">
      <h3>Some of your own marks are set aside</h3>
      <ul class="set-aside">
        {versions.map(({ row, version }) => (
          <li>
            {row.name}: version {version}{" "}
            <span class="hint">The row has changed or is gone, so choose the version again if it is needed.</span>
          </li>
        ))}
        {marks.map((placed) => (
          <MarkSetAside placed={placed} />
        ))}
      </ul>
      <div class="row">
        {ofKnownStudents.length > 0 && (
          <button onClick={() => confirmMarks(ofKnownStudents)}>
            Use {counted(ofKnownStudents.length, "mark")} anyway
          </button>
        )}
        <button onClick={forget}>Forget them</button>
      </div>
    </section>
  );
}
