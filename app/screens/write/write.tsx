// The editor beside its preview. A narrow screen shows one of them at a time.
import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Span } from "../../../src/index.js";
import { sheetCursor } from "../../editor/cursor.js";
import { Editor, select, showText } from "../../editor/editor.js";
import { withSnippet } from "../../editor/insert.js";
import { type SheetLine, endOf, lineAt, linesOfSheet } from "../../editor/lines.js";
import { SNIPPETS, type Snippet } from "../../editor/snippets.js";
import { saveOpenSheet } from "../../files/give-files.js";
import { FileButton, Switch } from "../../parts/controls.js";
import { Messages } from "../../parts/messages.js";
import type { Spot } from "../../parts/paper.js";
import { typeText } from "../../store/editing.js";
import { lastPreview, preview, shownVersion } from "../../store/preview.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { History } from "./history.js";
import { Pictures } from "./pictures.js";
import { Preview } from "./preview.js";

const PANES = { text: "Text", preview: "Preview" } as const;

function spotOf(lines: readonly SheetLine[], cursor: number): Spot | undefined {
  if (cursor === Infinity) return undefined;
  const here = lineAt(lines, cursor);
  const own = lines.filter(({ problem }) => problem === here.problem);
  return { piece: here.problem, share: own.indexOf(here) / Math.max(1, own.length - 1) };
}

export function Write({ sheet, isShown }: { sheet: StoredSheet; isShown: boolean }): JSX.Element {
  const { id, text } = sheet;
  const view = useRef<EditorView>(null);
  const [pane, setPane] = useState<keyof typeof PANES>("text");
  const [isAdding, setAdding] = useState(false);
  const [showsHistory, setShowsHistory] = useState(false);
  const lines = useMemo(() => linesOfSheet(text), [text]);
  const spot = useMemo(() => spotOf(lines, sheetCursor.value), [lines, sheetCursor.value, pane]);
  useLayoutEffect(() => {
    sheetCursor.value = Infinity;
    shownVersion.value = 1;
  }, []);

  const goTo = (span: Span): void => select(view.current, span);
  const goToProblem = (number: number): void => {
    const heading = lines.find(({ problem }) => problem === number);
    if (heading && number !== spot?.piece) goTo({ start: endOf(heading), end: endOf(heading) });
  };
  const insert = (snippet: Snippet): void => {
    const { text: longer, selected } = withSnippet(text, sheetCursor.value, snippet);
    showText(view.current!, longer);
    typeText(id, text, longer);
    goTo(selected);
  };

  return (
    <div class={`write shows-${pane}`} hidden={!isShown}>
      <div class="bar pane-choice">
        <Switch label="Show" choices={PANES} value={pane} onChange={setPane} />
        <button aria-expanded={isAdding} hidden={pane !== "text"} onClick={() => setAdding(!isAdding)}>
          Add…
        </button>
      </div>
      <div class="row save">
        <button onClick={() => setShowsHistory(true)}>History</button>
        <button aria-label="Save to a file" title="Ctrl+S" onClick={() => void saveOpenSheet()}>
          Save<span class="if-wide"> to a file</span>
        </button>
      </div>
      {showsHistory && isShown && <History sheet={sheet} onClose={() => setShowsHistory(false)} />}
      <div
        class={`bar inserts ${isAdding ? "open" : ""}`}
        role="group"
        aria-label="Add a question"
        onClick={() => setAdding(false)}
      >
        <span class="hint if-wide">Add</span>
        {SNIPPETS.map((snippet) => (
          <button title={snippet.hint} onClick={() => insert(snippet)}>
            {snippet.label}
          </button>
        ))}
        <FileButton kinds={["picture"]}>Picture…</FileButton>
      </div>
      <section class="text-pane" aria-label="Text">
        <Editor
          label="The sheet's text"
          text={text}
          linesOf={linesOfSheet}
          messages={preview.current.value?.messages}
          onChange={(shown, typed) => typeText(id, shown, typed)}
          onCursor={(place) => (sheetCursor.value = place)}
          viewRef={view}
        />
        <div class="below-editor">
          <Messages messages={lastPreview.value?.messages ?? []} onPick={goTo} />
          <Pictures sheet={sheet} />
        </div>
      </section>
      <Preview spot={spot} onPick={goToProblem} />
    </div>
  );
}
