import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Word } from "../../src/worksheet/index.js";
import { runAlone } from "../work/runner.js";
import type { LinesField } from "./colours.js";
import { type LineKind, type SheetLine, lineAt } from "./lines.js";

type Offered = Word["kind"] | "variable";

interface Place {
  readonly lines: readonly LineKind[];
  /** Matches what stands before the cursor. Its group is the word so far. */
  readonly before: RegExp;
  readonly offers: readonly Offered[];
  /** How many letters open the list unasked. */
  readonly after: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const ASSIGNED = new RegExp(String.raw`(?<=(?:^|;) *)${NAME}(?= *=(?!=))|(?<=\bfor +)${NAME}`, "gu");
const LOOK_BACK = 200;

/** The first that fits decides. */
const PLACES: readonly Place[] = [
  { lines: ["prose", "content", "code", "problem"], before: /\{\{\??([\p{L}\d_]*)$/u, offers: ["variable"], after: 0 },
  { lines: ["opening"], before: /^ *(?:`{3,}|~{3,})([a-z]*)$/, offers: ["block"], after: 0 },
  { lines: ["opening"], before: / ([a-z]*)$/i, offers: ["setting"], after: 1 },
  { lines: ["setting"], before: /^([a-z]*)$/i, offers: ["setting"], after: 1 },
  {
    lines: ["code"],
    before: new RegExp(`^[^#]*?((?:${NAME})?)$`, "u"),
    offers: ["variable", "function", "constant", "keyword", "unit"],
    after: 2,
  },
];

let words: Promise<readonly Word[]> | undefined;

/** Those of the problem and of the shared blocks, with the header of each table to pick from. */
function variablesFor({ problem }: SheetLine, lines: readonly SheetLine[]): string[] {
  const names = lines.flatMap(({ kind, text, problem: own }, i) => {
    if (own !== 0 && own !== problem) return [];
    if (kind === "content" && /^[\s`~]+pick/.test(lines[i - 1]!.text)) return text.match(new RegExp(NAME, "gu")) ?? [];
    return kind === "code" ? (text.match(ASSIGNED) ?? []) : [];
  });
  return [...new Set(names)];
}

function completionOf({ text, kind, detail }: Word, { kind: line }: SheetLine): Completion {
  const endings: Partial<Record<Word["kind"], string>> = { function: "(", setting: line === "setting" ? ": " : "=" };
  return { label: text, detail, apply: text + (endings[kind] ?? "") };
}

async function complete(
  { state, pos, explicit }: CompletionContext,
  field: LinesField,
): Promise<CompletionResult | null> {
  const lines = state.field(field);
  const line = lineAt(lines, pos);
  const typed = line.text.slice(0, pos - line.from).slice(-LOOK_BACK);
  const place = PLACES.find((each) => each.lines.includes(line.kind) && each.before.test(typed));
  const stem = place?.before.exec(typed)?.[1] ?? "";
  if (!place || (stem.length < place.after && !explicit)) return null;
  words ??= runAlone("vocabulary", undefined).then(({ value = [] }) => value);
  const isMention = place.offers.length === 1 && !line.text.startsWith("}}", pos - line.from);
  const variables = (place.offers.includes("variable") ? variablesFor(line, lines) : []).map((label): Completion => ({
    label,
    boost: 1,
    apply: isMention ? `${label}}}` : label,
  }));
  const known = (await words).filter(({ kind }) => place.offers.includes(kind)).map((word) => completionOf(word, line));
  const options = [...variables, ...known];
  // After a whole unit or name, the list would only cover the answer.
  if (line.kind === "code" && !explicit && options.some(({ apply }) => apply === stem)) return null;
  return { from: pos - stem.length, options };
}

function acceptFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Nothing is chosen until the teacher chooses, or Enter after `5 mL` would put another unit there. */
export function completion(lines: LinesField): Extension {
  return [
    autocompletion({
      override: [(context) => complete(context, lines)],
      selectOnOpen: false,
      filterStrict: true,
      icons: false,
    }),
    keymap.of([{ key: "Tab", run: acceptFirst }]),
  ];
}
