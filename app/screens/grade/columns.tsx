// Lets the teacher see and change which column is taken for what, before anything is marked.
import type { JSX } from "preact";
import type { ChosenColumns, ColumnMatching, SheetDescription } from "../../../src/worksheet/index.js";
import { Messages } from "../../parts/messages.js";
import { chosenColumns, matching, setColumns } from "../../store/grading.js";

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

/** All that is shown is kept as it is shown, and a column is taken from the row that had it. */
function withColumn({ matched }: ColumnMatching, key: string, column: number | null): ChosenColumns {
  const shown = Object.entries({ ...chosenColumns.value, ...matched });
  return { ...Object.fromEntries(shown.map(([other, own]) => [other, own === column ? null : own])), [key]: column };
}

function ColumnRow({ name, label, found }: { name: string; label: string; found: ColumnMatching }): JSX.Element {
  const column = found.matched[name];
  const isOpen =
    column === undefined && found.doubt !== undefined && chosenColumns.value[name] !== null && /^\d/.test(name);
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
  const { value: found, messages = [] } = matching.latest.value ?? {};
  if (!found) return messages.length > 0 ? <Messages messages={messages} /> : <p class="hint">Reading the file…</p>;
  const isReady = matching.current.value !== undefined && found.doubt === undefined;
  return (
    <section class="card">
      <div class="row spread">
        <h3>Check the columns</h3>
        <button class="primary" disabled={!isReady} onClick={() => setColumns(chosenColumns.value, true)}>
          Grade the class
        </button>
      </div>
      <p class="hint">
        {found.isTagged
          ? "These are responses to an exported quiz, so each answer and its version are found by the question's tag."
          : "A question with no column counts for no points, unless it is a written one."}
      </p>
      {found.doubt && <Messages messages={[{ level: "warning", text: `${found.doubt}. Choose below.` }]} />}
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
    </section>
  );
}
