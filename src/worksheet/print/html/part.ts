// One part as HTML: what it asks, and then room to write or its key.
import { displaysOf, limitSentence } from "../../../steps/solution-text.js";
import type { Solution } from "../../../steps/worked-solution.js";
import type { Key, Prompt } from "../../kinds/kind.js";
import { choiceLetter } from "../../kinds/mark-choice.js";
import type { Passage } from "../../passage.js";
import { CHOOSE_SEVERAL, columnsFor, ruledLinesIn } from "../format.js";
import type { PaperPart } from "../paper.js";
import type { PassageWriter } from "../passage-writer.js";
import { mathHtml } from "./text.js";

export const BLANK = '<span class="blank"></span>';

/** KaTeX takes the gap that a row asks for out of its depth, which a fraction has used up. A low, empty row does keep them apart. */
function withRowsApart(latex: string): string {
  return latex.replaceAll("\\\\[1ex]", "\\\\ \\\\[-1.1em]");
}

export function solutionHtml(solution: Solution): string {
  const steps = displaysOf(solution).map((latex) => `${mathHtml(withRowsApart(latex), true)}\n`);
  const limit = limitSentence(solution, ({ latex }) => mathHtml(latex, false));
  const result = `<div class="result">${steps.pop()!}<p class="limit">${limit}</p></div>`;
  return `<div class="solution">\n${steps.join("")}${result}\n</div>\n`;
}

function shortAnswerHtml({ answer, reason }: Key, { inline }: PassageWriter): string {
  return `<b>${inline(answer!)}</b>${reason ? `<span class="reason">: ${inline(reason)}</span>` : ""}`;
}

export function keyHtml(key: Key, writer: PassageWriter): string {
  const { reason, solution, model, right } = key;
  if (model) return `<div class="solution">\n${writer.block(model)}</div>\n`;
  if (solution && !reason) return solutionHtml(solution);
  return right && !reason ? "" : `<p class="solution">${shortAnswerHtml(key, writer)}</p>\n`;
}

/** The right ones are marked only if a key is given. */
export function choicesHtml(prompt: Prompt, key: Key | undefined, { inline }: PassageWriter): string {
  if (prompt.form !== "choices") return "";
  const choice = (text: Passage, place: number): string => {
    const [letter, isRight] = [`(${choiceLetter(place)})`, key?.right?.includes(place)];
    return `<li>${isRight ? `<mark>${letter}</mark>` : `<span>${letter}</span>`}<div>${inline(text)}${isRight ? " ✓" : ""}</div></li>\n`;
  };
  const advice = prompt.takesSeveral ? `<p><em>${CHOOSE_SEVERAL}</em></p>\n` : "";
  return `${advice}<ol class="choices" style="--columns: ${columnsFor(prompt.choices)}">\n${prompt.choices.map(choice).join("")}</ol>\n`;
}

function roomHtml({ form, space }: Prompt, label: string = ""): string {
  if (form === "line")
    return `<p class="space" style="padding-top: ${space}cm">${label && `<b>(${label})</b> `}Answer: ${BLANK}</p>\n`;
  if (form === "ruled") return `<div class="ruled">${"<div></div>".repeat(ruledLinesIn(space))}</div>\n`;
  return space > 0 ? `<div style="height: ${space}cm"></div>\n` : "";
}

/** With the part's letter in the margin, if it has one to print. */
export function labelled({ label }: PaperPart, content: string): string {
  return label && content ? `<div class="labelled"><b>(${label})</b><div>\n${content}</div></div>\n` : content;
}

export function partHtml(part: PaperPart, writer: PassageWriter): string {
  const { prompt, key } = part;
  if ((prompt.form === "blank" || prompt.form === "line") && !key) return roomHtml(prompt, part.label);
  if (prompt.form !== "item")
    return labelled(part, choicesHtml(prompt, key, writer) + (key ? keyHtml(key, writer) : roomHtml(prompt)));
  const item = `<div class="item"><div>${writer.inline(prompt.text)}</div>${key ? `<div>${shortAnswerHtml(key, writer)}</div>` : BLANK}</div>\n`;
  return labelled(part, item + (key ? "" : roomHtml(prompt)));
}
