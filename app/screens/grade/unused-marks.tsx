import type { JSX } from "preact";
import { placedMarks, replaceOwnMarks } from "../../store/grading.js";
import { counted } from "../../words.js";

const MOST_NAMED = 20;

export function UnusedMarks(): JSX.Element | null {
  const aside = (placedMarks.value ?? []).filter(({ counts }) => !counts);
  const unused = aside.map(({ own }) => own);
  const confirmable = aside.flatMap(({ own, confirmed }) => (confirmed ? own : []));
  const confirmed = aside.flatMap((placed) => placed.confirmed ?? []);
  if (unused.length === 0) return null;
  const named = unused
    .slice(0, MOST_NAMED)
    .map(({ row, id, score, feedback }) => `${row.name}, ${id}: ${score}${feedback && ` (${feedback})`}`);
  const forget = (): void => {
    if (confirm(`Forget ${counted(unused.length, "mark")} of yours?`)) replaceOwnMarks(unused, []);
  };
  return (
    <section class="card caution" role="alert">
      <h3>Some of your own marks are set aside</h3>
      <p>
        Since you gave them, the question, its points, its key or the student's row has changed, or the file has another
        score of yours.
      </p>
      <p>
        {named.join("; ")}
        {unused.length > MOST_NAMED && `; and ${unused.length - MOST_NAMED} more`}
      </p>
      <div class="row">
        {confirmed.length > 0 && (
          <button onClick={() => replaceOwnMarks(confirmable, confirmed)}>
            Use {counted(confirmed.length, "mark")} anyway
          </button>
        )}
        <button onClick={forget}>Forget them</button>
      </div>
    </section>
  );
}
