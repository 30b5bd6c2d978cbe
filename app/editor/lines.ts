// What each line of a sheet is, as far as colours, completion and the cursor need to know. The library has the last word.

export type LineKind =
  "setting" | "edge" | "problem" | "heading" | "opening" | "code" | "content" | "closing" | "prose" | "comment";

export interface SheetLine {
  readonly kind: LineKind;
  readonly text: string;
  /** Where it starts in the sheet. */
  readonly from: number;
  /** The number of its problem, or 0 above the first. */
  readonly problem: number;
}

export const FRONT_MATTER = /^(\s*---[^\S\n]*\n)((?:.*\n)*?)(?:---|\.\.\.)[^\S\n]*(?:\n|$)/;
const FENCE = /^ {0,3}(?<marks>`{3,}|~{3,})[\s{.]*(?<name>[a-z]*)[^`]*$/i;
const PROBLEM = /^ {0,3}##(?!#)/;
const HEADING = /^ {0,3}#+\s/;
const HOLDS_CODE = /^(?:calc|drill)$/i;

/** Keeps what the lines so far have opened. */
class Reader {
  private fence: { readonly marks: string; readonly holdsCode: boolean } | undefined;
  private isInComment = false;

  kindOf(line: string): LineKind {
    const wasInComment = this.isInComment;
    const visible = line.replace(/`[^`]*`/g, "");
    const [opens, closes] = [visible.lastIndexOf("<!--"), visible.lastIndexOf("-->")];
    if (opens !== closes) this.isInComment = opens > closes;
    if (wasInComment) return "comment";
    const { marks, name = "" } = FENCE.exec(line)?.groups ?? {};
    if (this.fence) {
      if (!marks?.startsWith(this.fence.marks) || line.trim() !== marks)
        return this.fence.holdsCode ? "code" : "content";
      this.fence = undefined;
      return "closing";
    }
    if (marks) {
      this.fence = { marks, holdsCode: HOLDS_CODE.test(name) };
      return "opening";
    }
    if (PROBLEM.test(line)) return "problem";
    return HEADING.test(line) ? "heading" : "prose";
  }
}

export function linesOfSheet(sheet: string): SheetLine[] {
  const frontMatterEnd = FRONT_MATTER.exec(sheet)?.[0].length ?? 0;
  const reader = new Reader();
  let [from, problem] = [0, 0];
  return sheet.split("\n").map((text) => {
    const inFrontMatter = /^\s*(?:---|\.\.\.)\s*$/.test(text) ? "edge" : "setting";
    const kind = from < frontMatterEnd ? inFrontMatter : reader.kindOf(text);
    if (kind === "problem") problem++;
    const line = { kind, text, from, problem };
    from += text.length + 1;
    return line;
  });
}

export function linesOfCalculation(calculation: string): SheetLine[] {
  return linesOfSheet(calculation).map((line) => ({ ...line, kind: "code", problem: 0 }));
}

export function lineAt(lines: readonly SheetLine[], place: number): SheetLine {
  return lines.findLast(({ from }) => from <= place) ?? lines[0]!;
}

export function endOf({ from, text }: SheetLine): number {
  return from + text.length;
}
