import type { JSX } from "preact";
import { replaceOwnMarks, sortedOwnMarks } from "../../store/grading.js";
import { counted } from "../../words.js";

const MOST_NAMED = 20;

export function UnusedMarks(): JSX.Element | null {
  const { unused = [], confirmed = [] } = sortedOwnMarks.value ?? {};
  if (unused.length === 0) return null;
  const named = unused.slice(0, MOST_NAMED).map(({ name, id, score }) => `${name}, ${id}: ${score}`);
  const forget = (): void => {
    if (confirm(`Forget ${counted(unused.length, "mark")} of yours?`)) replaceOwnMarks(unused, []);
  };
  return (
    <section class="card caution" role="alert">
      <h3>Some of your own marks are set aside</h3>
      <p>Since you gave them, the question, its points, its key or the student's row has changed.</p>
      <p>
        {named.join("; ")}
        {unused.length > MOST_NAMED && `; and ${unused.length - MOST_NAMED} more`}
      </p>
      <div class="row">
        {confirmed.length > 0 && (
          <button onClick={() => replaceOwnMarks(confirmed, confirmed)}>
            Use {counted(confirmed.length, "mark")} anyway
          </button>
        )}
        <button onClick={forget}>Forget them</button>
      </div>
    </section>
  );
}
