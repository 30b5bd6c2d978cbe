// Lets the teacher see and change which column is taken for what, before anything is marked.
import type { JSX } from "preact";
import type { ChosenColumns, ColumnMatching, SheetDescription } from "../../../src/worksheet/index.js";
import { Messages } from "../../parts/messages.js";
import { chosenColumns, classFile, matching, setColumns } from "../../store/grading.js";
import type { FoundColumns } from "../../worker/grading.js";

const NONE = "none";
const LONGEST_TEXT = 70;

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}

/** The key of each row, with its words. */
function rowsFor({ parts, isRandom }: SheetDescription, { matched, isTagged }: ColumnMatching): [string, string][] {
  const hasTwoNames = !("student" in matched) || "firstName" in matched || "lastName" in matched;
  const roles = {
    student: "Name",
    ...(hasTwoNames && { firstName: "First name", lastName: "Last name" }),
    email: "E-mail",
    id: "Student number",
    ...(isRandom && !isTagged && { variant: "Version" }),
  };
  return [
    ...Object.entries(roles),
    ...(isTagged ? [] : parts).map(({ id, title }): [string, string] => [id, `${id}. ${title}`]),
  ];
}

/** What is shown stays as it is shown. The teacher's choices come last, since `matched` may be from before them. */
function shownColumns({ matched }: ColumnMatching): ChosenColumns {
  const taken = Object.values(chosenColumns.value);
  const found = Object.entries(matched).filter(([, column]) => !taken.includes(column));
  return { ...Object.fromEntries(found), ...chosenColumns.value };
}

/** The column is taken from the row that had it. If that is an answer's, it is open again. */
function withColumn(found: ColumnMatching, key: string, column: number | null): ChosenColumns {
  const others = Object.entries(shownColumns(found)).flatMap(([other, own]) => {
    if (own !== column || column === null) return [[other, own] as const];
    return /^\d/.test(other) ? [] : [[other, null] as const];
  });
  return { ...Object.fromEntries(others), [key]: column };
}

function ColumnRow({ name, label, found }: { name: string; label: string; found: FoundColumns }): JSX.Element {
  const [column, isOpen] = [found.matched[name], found.open.includes(name)];
  const onChange = ({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }): void =>
    setColumns(withColumn(found, name, value === NONE ? null : Number(value)), false);
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>
        <select aria-label={`Column for ${label}`} value={isOpen ? "" : String(column ?? NONE)} onChange={onChange}>
          {isOpen && (
            <option value="" disabled>
              Choose…
            </option>
          )}
          <option value={NONE}>No column</option>
          {found.columns.map(({ letter, header }, place) => (
            <option value={String(place)}>
              {letter}: {shortened(header)}
            </option>
          ))}
        </select>
      </td>
      <td class="example">{shortened(found.columns[column ?? -1]?.example ?? "")}</td>
    </tr>
  );
}

export function Columns({ description }: { description: SheetDescription }): JSX.Element {
  const latest = matching.latest.value;
  const { value: found, messages = [] } = (latest?.input.answers === classFile.value && latest) || {};
  if (!found) return messages.length > 0 ? <Messages messages={messages} /> : <p class="hint">Reading the file…</p>;
  const isCurrent = matching.current.value !== undefined;
  const doubt = found.doubt ?? (found.open.length > 0 ? `no column is chosen for answer ${found.open.join(", ")}` : "");
  const leaveOut = (): void =>
    setColumns({ ...shownColumns(found), ...Object.fromEntries(found.open.map((id) => [id, null])) }, false);
  return (
    <section class="card">
      <div class="row spread">
        <h3>Check the columns</h3>
        <button
          class="primary"
          disabled={!isCurrent || doubt !== ""}
          onClick={() => setColumns(chosenColumns.value, true)}
        >
          Grade the class
        </button>
      </div>
      <p class="hint">
        {found.isTagged
          ? "These are responses to an exported quiz, so each answer and its version are found by the question's tag."
          : "A question with no column counts for no points, unless it is a written one."}
      </p>
      {doubt && <Messages messages={[{ level: "warning", text: `${doubt}. Choose below.` }]} />}
      <table class="columns">
        <thead>
          <tr>
            <th>For</th>
            <th>Column of the file</th>
            <th>First entry</th>
          </tr>
        </thead>
        <tbody>
          {rowsFor(description, found).map(([name, label]) => (
            <ColumnRow key={name} name={name} label={label} found={found} />
          ))}
        </tbody>
      </table>
      {found.open.length > 1 && (
        <button disabled={!isCurrent} onClick={leaveOut}>
          No column for the other {found.open.length}
        </button>
      )}
    </section>
  );
}
