// The form in which a student answers one part, and then sees its verdict and its solution.
import { pointsOf } from "../../../../grading/specification.js";
import type { Quantity } from "../../../../quantity/quantity.js";
import type { Entry } from "../../../../steps/entry.js";
import { type Html, html, trusted } from "../../../class/write/report/html.js";
import { keepOwnResult } from "../../../kinds/follow-through.js";
import { type Marked, type Question, emptyBoard } from "../../../kinds/kind.js";
import { choiceLetter } from "../../../kinds/mark-choice.js";
import { CHOOSE_SEVERAL } from "../../../print/format.js";
import { keyHtml } from "../../../print/html/part.js";
import type { PassageWriter } from "../../../print/passage-writer.js";
import type { Part } from "../../../sheet.js";

export interface Asking {
  readonly part: Part;
  /** Its letter, unless the text above it has that. */
  readonly label: string;
  readonly question: Question;
  readonly writer: PassageWriter;
  /** The student's own results in this problem. */
  readonly own: Map<Entry, Quantity>;
  /** Whether these numbers have had their try already. */
  readonly isSpent: boolean;
  /** Told the score of each answer that could be read. Returns whether it counted. */
  readonly onScore: (score: number) => boolean;
}

export function elementOf<Made extends HTMLElement>({ source }: Html): Made {
  const template = document.createElement("template");
  template.innerHTML = source;
  return template.content.firstElementChild as Made;
}

function fieldsHtml({ part: { id }, label, question: { prompt }, writer }: Asking): Html {
  const [letter, name] = [label && html`<b>(${label})</b> `, html`<span class="unseen">Answer ${id}</span>`];
  if (prompt.form === "choices") {
    const type = prompt.takesSeveral ? "checkbox" : "radio";
    const choices = prompt.choices.map(
      (text, place) =>
        html`<label><input type="${type}" name="answer" value="${choiceLetter(place)}"><span>(${choiceLetter(place)}) ${trusted(writer.inline(text))}</span></label>`,
    );
    return html`<fieldset style="flex-basis: 100%"><legend>${name}${letter}${prompt.takesSeveral ? CHOOSE_SEVERAL : ""}</legend>${choices}</fieldset>`;
  }
  const caption = html`<label for="answer-${id}">${letter}${prompt.form === "item" ? trusted(writer.inline(prompt.text)) : name}</label>`;
  if (prompt.form === "ruled") return html`${caption}<textarea id="answer-${id}" name="answer" rows="4"></textarea>`;
  // A phone would otherwise turn mL into Ml.
  return html`${caption}<input type="text" id="answer-${id}" name="answer" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false">`;
}

function verdictText({ feedback, score, value }: Marked, points: number, hasCounted: boolean): string {
  if (value === "unreadable") return feedback;
  return `${feedback} ${hasCounted ? `You get ${score} of ${points}.` : "Only the first try counts."}`;
}

export function partForm(asking: Asking): HTMLFormElement {
  const { part, question, writer, own, isSpent, onScore } = asking;
  const { settings } = part.task;
  const marker = question.marker?.(undefined);
  const form = elementOf<HTMLFormElement>(html`<form id="part-${part.id}">
<div class="entry">${fieldsHtml(asking)}${marker ? html`<button type="submit">Check</button>` : ""}<button type="button" ${marker ? "hidden" : ""}>Show ${marker ? "solution" : "model answer"}</button></div>
<p class="verdict spent" role="status">${isSpent ? "You have had your try at this, so another will not count." : ""}</p></form>`);
  const verdict = form.querySelector(".verdict")!;
  const reveal = form.querySelector<HTMLButtonElement>('[type="button"]')!;
  let isRevealed = false;

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const text = (new FormData(form).getAll("answer") as string[]).join(", ");
    const response = { text, decimalMark: settings.decimalMark ?? ".", isStoredNumber: false };
    const marked = marker!.mark(response, settings.followThrough ? own : undefined);
    const hasCounted = marked.value !== "unreadable" && onScore(marked.score);
    if (hasCounted) keepOwnResult(own, marker!, response, marked);
    verdict.className = `verdict ${marked.correct ? "right" : marked.value === "ok" ? "partly" : ""}`;
    verdict.textContent = verdictText(marked, pointsOf(settings), hasCounted);
    reveal.hidden = isRevealed;
  });
  reveal.addEventListener("click", () => {
    // To see the solution is a try too.
    if (marker) onScore(0);
    const key = question.key(emptyBoard(true));
    const letters = key.right && !key.reason ? html`<p>The answer is ${key.text}.</p>` : "";
    const solution = elementOf(html`<div tabindex="-1">${letters}${trusted(keyHtml(key, writer))}</div>`);
    form.append(solution);
    reveal.hidden = isRevealed = true;
    solution.focus();
  });
  return form;
}
