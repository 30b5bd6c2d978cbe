import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Editor, select } from "../editor/editor.js";
import { linesOfCalculation } from "../editor/lines.js";
import { HelpLink, Select } from "../parts/controls.js";
import { Messages } from "../parts/messages.js";
import { Paper } from "../parts/paper.js";
import {
  RULES,
  UNIT_STYLES,
  calculation,
  calculator,
  chooseForCalculation,
  leaveLink,
  linkTo,
  linked,
  typeCalculation,
} from "../store/calculation.js";
import { tell } from "../store/notices.js";

/** Where the browser refuses, the text is shown to be selected. */
async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell([], "Copied.");
  } catch {
    tell([], `Copy this: ${text}`);
  }
}

export function Calculator(): JSX.Element {
  const view = useRef<EditorView>(null);
  const shown = calculation.value;
  const { value, messages = [] } = calculator.latest.value ?? {};
  const latex = calculator.current.value?.value?.answer.latex;
  return (
    <div class="column calculator">
      <h2>Calculator</h2>
      <p class="hint">
        One statement on each line; the last is the answer. <HelpLink to="language.md">What you can type</HelpLink>
      </p>
      {linked.value && (
        <p class="hint">
          This came from a link.{" "}
          <button class="link" onClick={leaveLink}>
            Back to your own calculation
          </button>
        </p>
      )}
      <Editor
        label="Calculation"
        text={shown.calculation}
        linesOf={linesOfCalculation}
        messages={calculator.current.value?.messages}
        onChange={typeCalculation}
        viewRef={view}
      />
      <div aria-live="polite">
        <output class="answer">{value?.answer.text}</output>
        <Messages messages={messages} onPick={(span) => select(view.current, span)} />
      </div>
      <div class="row">
        <Select
          label="Units"
          choices={UNIT_STYLES}
          value={shown.units}
          onChange={(units) => chooseForCalculation({ units })}
        />
        <Select
          label="Figures"
          choices={RULES}
          value={shown.rule}
          onChange={(rule) => chooseForCalculation({ rule })}
        />
        <button disabled={latex === undefined} onClick={() => void copy(latex!)}>
          Copy LaTeX
        </button>
        <button onClick={() => void copy(new URL(linkTo(shown), location.href).href)}>Copy a link</button>
      </div>
      <Paper label="The steps" page={value?.page} />
    </div>
  );
}
