import { type EditorState, type Extension, type Range, StateField } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { LineKind, SheetLine } from "./lines.js";

export type LinesField = StateField<readonly SheetLine[]>;

export function linesField(linesOf: (text: string) => SheetLine[]): LinesField {
  const read = ({ doc }: EditorState): SheetLine[] => linesOf(doc.toString());
  return StateField.define<readonly SheetLine[]>({
    create: read,
    update: (lines, { docChanged, state }) => (docChanged ? read(state) : lines),
  });
}

const MENTION = String.raw`(?<mention>\{\{[^{}]*\}\})`;
const NOT_IN_NAME = String.raw`(?<![\p{L}\d_])`;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "gu");
}

const IN_TEXT = anyOf(
  "(?<comment><!--.*?(?:-->|$))",
  MENTION,
  String.raw`(?<math>\$\$?[^$\s](?:[^$]{0,500}[^$\s])?\$\$?(?!\d))`,
  String.raw`(?<keyword>^\s*[-*] \[[ xX]\])`,
  String.raw`(?<function>!\[[^\]]{0,500}\]\([^)]{0,500}\))`,
);

/** The name of each group is the class of its colour. */
const TOKENS: Partial<Record<LineKind, RegExp>> = {
  prose: IN_TEXT,
  content: IN_TEXT,
  setting: anyOf(String.raw`(?<keyword>^[\w -]+(?=:))`, String.raw`(?<comment>(?<!\S)#.*)`),
  opening: anyOf(String.raw`(?<keyword>(?<=[\x60~] *)[a-z]+)`),
  code: anyOf(
    "(?<comment>#.*)",
    MENTION,
    String.raw`${NOT_IN_NAME}(?<keyword>solve|for|to|between|and|or|require|reaction|equilibrium)(?![\p{L}\d_])`,
    String.raw`${NOT_IN_NAME}(?<function>\p{L}[\p{L}\d]+)(?=\()`,
    String.raw`${NOT_IN_NAME}(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)`,
  ),
};

function decorationsOf({ kind, text, from }: SheetLine): Range<Decoration>[] {
  const tokens = TOKENS[kind] ? [...text.matchAll(TOKENS[kind])] : [];
  const marks = tokens.map(({ 0: token, index, groups = {} }) => {
    const name = Object.keys(groups).find((each) => groups[each] !== undefined)!;
    return Decoration.mark({ class: `token-${name}` }).range(from + index, from + index + token.length);
  });
  return [Decoration.line({ class: `line-${kind}` }).range(from), ...marks];
}

export function colours(lines: LinesField): Extension {
  const inView = ({ state, viewport }: EditorView): Range<Decoration>[] =>
    state.field(lines).slice(state.doc.lineAt(viewport.from).number - 1, state.doc.lineAt(viewport.to).number).flatMap(decorationsOf); // prettier-ignore
  return ViewPlugin.define(
    (view) => ({
      decorations: Decoration.set(inView(view), true),
      update({ docChanged, viewportChanged }: ViewUpdate): void {
        if (docChanged || viewportChanged) this.decorations = Decoration.set(inView(view), true);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
