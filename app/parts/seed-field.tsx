import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { keepSeed } from "../store/editing.js";
import { openId } from "../store/sheets.js";

/** What is typed goes into the sheet once the teacher leaves the field or presses Enter. */
export function SeedField({ seed }: { seed: string }): JSX.Element {
  const [typed, setTyped] = useState(seed);
  useLayoutEffect(() => setTyped(seed), [seed]);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const wanted = currentTarget.value.trim();
    if (wanted === "") setTyped(seed);
    else keepSeed(openId.value, wanted);
  };
  return (
    <label class="field">
      Seed
      <input
        size={10}
        maxLength={40}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={onChange}
      />
    </label>
  );
}
