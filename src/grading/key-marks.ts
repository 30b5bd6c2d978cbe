// With a decimal comma for the answers, a key is typed with either mark, so its `1.234` and `1,234` are both in doubt.
import { type Note, warning } from "../support/notes.js";
import type { GradeOptions, Verdict } from "./verdict.js";

/** A warning in the place of a note that says that the key's only mark was taken for thousands. */
export function doubtOfKeyMark({ code, span }: Note, key: string, { decimalMark }: GradeOptions): Note | undefined {
  const typed = decimalMark === "," && code === "separator" && span ? key.slice(span.start, span.end) : "";
  const [, whole, mark, thousands] = /^(\d{1,3})([.,])(\d{3})$/.exec(typed) ?? [];
  if (whole === undefined || /^ *(?:[eE][+-]?\d|[x×X*·] *10)/.test(key.slice(span!.end))) return undefined;
  const [large, small] = [whole + thousands!, `${whole}${mark === "." ? "," : "."}${thousands!}`];
  return warning("separator", `${typed} was read as ${large}; write ${large} for that, or ${small} for decimals`, span);
}

export function withKeyDoubt(verdict: Verdict, doubt: Note | undefined): Verdict {
  if (!doubt) return verdict;
  return { ...verdict, review: [`Check the key: ${doubt.message}.`, verdict.review ?? []].flat().join(" ") };
}
