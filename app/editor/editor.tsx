import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorSelection, Transaction } from "@codemirror/state";
import { EditorView, dropCursor, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Span } from "../../src/index.js";
import type { Message } from "../worker/protocol.js";
import { colours, linesField } from "./colours.js";
import { completion } from "./completion.js";
import { differenceOf } from "./differences.js";
import type { SheetLine } from "./lines.js";
import { differOnlyInSeed } from "./seed.js";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly linesOf: (text: string) => SheetLine[];
  /** Undefined while they are for an earlier text. The marks then stay, and move with what is typed. */
  readonly messages: readonly Message[] | undefined;
  readonly onChange: (shown: string, typed: string) => void;
  readonly onCursor?: (place: number) => void;
  readonly viewRef: RefObject<EditorView | null>;
}

const FROM_OUTSIDE = Annotation.define<true>();

/** Changes only what differs, so that the cursor stays and Undo takes it back. It leaves a seed, which a printed test may have. */
export function showText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  view.dispatch({
    changes: differenceOf(old, text),
    annotations: [
      FROM_OUTSIDE.of(true),
      isolateHistory.of("full"),
      Transaction.addToHistory.of(!differOnlyInSeed(old, text)),
    ],
  });
}

export function select(view: EditorView | null, { start, end }: Span): void {
  if (!view) return;
  const { length } = view.state.doc;
  const selection = EditorSelection.single(Math.min(start, length), Math.min(end, length));
  view.dispatch({ selection, effects: EditorView.scrollIntoView(selection.main, { y: "center" }) });
  view.focus();
}

function diagnosticsOf(messages: readonly Message[], length: number): Diagnostic[] {
  return messages.flatMap(({ level, text, span }) =>
    span ? { from: Math.min(span.start, length), to: Math.min(span.end, length), severity: level, message: text } : [],
  );
}

/** The page takes dropped files, and the editor must not paste their text. */
const LEAVES_FILES = EditorView.domEventHandlers({
  drop: ({ dataTransfer, clientX: x, clientY: y }, view) => {
    if (!dataTransfer?.files.length) return false;
    view.dispatch({ selection: { anchor: view.posAtCoords({ x, y }, false) } });
    return true;
  },
});

export function Editor(props: Props): JSX.Element {
  const { label, text, linesOf, messages, viewRef } = props;
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const lines = linesField(linesOf);
    const view = new EditorView({
      parent: holder.current!,
      doc: text,
      extensions: [
        [lines, colours(lines), completion(lines)],
        [
          lineNumbers(),
          highlightSpecialChars(),
          history(),
          dropCursor(),
          search({ top: true }),
          EditorView.lineWrapping,
        ],
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
        LEAVES_FILES,
        // The places of the library's messages count in composed text.
        EditorView.clipboardInputFilter.of((pasted) => pasted.normalize("NFC")),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, selectionSet, startState, state, transactions }) => {
          if (docChanged && !transactions.some((each) => each.annotation(FROM_OUTSIDE)))
            latest.current.onChange(startState.doc.toString(), state.doc.toString());
          if (selectionSet) latest.current.onCursor?.(state.selection.main.head);
        }),
      ],
    });
    viewRef.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => showText(viewRef.current!, text), [text]);

  useLayoutEffect(() => {
    const view = viewRef.current!;
    if (messages) view.dispatch(setDiagnostics(view.state, diagnosticsOf(messages, view.state.doc.length)));
  }, [messages]);

  return <div class="editor" ref={holder} />;
}
