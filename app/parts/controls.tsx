import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { type FileKind, endingsOf } from "../files/names.js";
import { takeFiles } from "../files/take-files.js";
import { helpPage } from "../store/place.js";
import type { Progress } from "../worker/protocol.js";

interface ChoiceProps<Value extends string> {
  readonly label: string;
  /** The words for each value. */
  readonly choices: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({ label, choices, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="field">
      {label}
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}>
        {Object.entries<string>(choices).map(([name, words]) => (
          <option value={name}>{words}</option>
        ))}
      </select>
    </label>
  );
}

/** A row of buttons, of which one is pressed. */
export function Switch<Value extends string>({ label, choices, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={label}>
      {Object.entries<string>(choices).map(([name, words]) => (
        <button aria-pressed={name === value} onClick={() => onChange(name as Value)}>
          {words}
        </button>
      ))}
    </div>
  );
}

interface FileButtonProps {
  readonly kinds: readonly FileKind[];
  readonly class?: string;
  readonly children: ComponentChildren;
}

export function FileButton({ kinds, children, class: className }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    void takeFiles([...(currentTarget.files ?? [])]);
    // Otherwise choosing the same file again would do nothing.
    currentTarget.value = "";
  };
  return (
    <>
      <button class={className} onClick={() => input.current!.click()}>
        {children}
      </button>
      <input ref={input} type="file" accept={endingsOf(kinds)} multiple hidden onChange={onChange} />
    </>
  );
}

export function HelpLink({ to, children }: { to: string; children: ComponentChildren }): JSX.Element {
  return (
    <button class="link" onClick={() => (helpPage.value = to)}>
      {children}
    </button>
  );
}

interface WorkingProps {
  readonly label: string;
  readonly progress?: Progress | undefined;
  readonly onStop: () => void;
}

export function Working({ label, progress, onStop }: WorkingProps): JSX.Element {
  return (
    <div class="working">
      <span>{label}…</span>
      <progress aria-label={label} {...(progress && { value: progress.done, max: progress.total })} />
      <button onClick={onStop}>Stop</button>
    </div>
  );
}
