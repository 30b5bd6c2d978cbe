// The links to pictures in a sheet's text.
import { stemOf } from "../files/names.js";
import { insertParagraph } from "./insert.js";
import { endOf, lineAt, linesOfSheet } from "./lines.js";

export const PICTURE_LINK =
  /!\[(?:[^[\]\n]|\[[^[\]\n]*\]){0,1000}\]\((?<address><[^<>\n]*>|(?:[^()\n"]|\([^()\n]*\)){0,1000})/g;

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** By the names that the library asks for them. */
export function linkedPictures(sheet: string): string[] {
  return [...sheet.matchAll(PICTURE_LINK)].map(({ groups }) => {
    const steps = decoded(groups!.address!.replace(/^<|>$/g, "").trim()).split(/[\\/]/);
    return steps.filter((step) => step !== "" && step !== ".").join("/");
  });
}

/** After the paragraph at the cursor. From inside a block it goes above that, to the question. */
export function withPicture(sheet: string, cursor: number, name: string): string {
  const lines = linesOfSheet(sheet);
  const here = lineAt(lines, cursor);
  const [before, after] = [lines.slice(0, lines.indexOf(here) + 1), lines.slice(lines.indexOf(here))];
  const isInBlock = ["opening", "code", "content", "closing"].includes(here.kind);
  const goesOn = (i: number): boolean =>
    ["setting", "edge", "comment"].includes(after[i + 1]?.kind ?? "") ||
    [after[i], after[i + 1]].every((line) => line?.kind === "prose" && line.text.trim() !== "");
  const place = isInBlock
    ? before.findLast(({ kind }) => kind === "opening")!.from
    : endOf(after.find((_, i) => !goesOn(i))!);
  return insertParagraph(sheet, place, `![${stemOf(name).replace(/[-_]+/g, " ")}](${name}){width=8cm}`).text;
}
