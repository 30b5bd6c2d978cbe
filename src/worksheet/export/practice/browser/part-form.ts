// The form in which a student answers one part, and then sees its verdict and its solution.
import { pointsOf } from "../../../../grading/specification.js";
import type { Quantity } from "../../../../quantity/quantity.js";
import type { Entry } from "../../../../steps/entry.js";
import { type Html, html, trusted } from "../../../class/write/report/html.js";
import { keepOwnResult } from "../../../kinds/follow-through.js";
import { type Marked, type Question, type Response, emptyBoard } from "../../../kinds/kind.js";
import { choiceLetter } from "../../../kinds/mark-choice.js";
import { CHOOSE_SEVERAL } from "../../../print/format.js";
import { keyHtml } from "../../../print/html/part.js";
import type { PassageWriter } from "../../../print/passage-writer.js";
import type { Part } from "../../../sheet.js";
import type { Step } from "./progress.js";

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
  /** Told each step, with its score if it is a try. Returns the step to show, unless the form has been replaced. */
  readonly onStep: (step: Step, score?: number) => Step | undefined;
}

export interface PartForm {
  readonly form: HTMLFormElement;
  /** Shows a step that was taken before the form was made. */
  readonly restore: (step: Step) => void;
}

const BETWEEN_CHOICES = ", ";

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

function answerIn(form: HTMLFormElement): string {
  return (new FormData(form).getAll("answer") as string[]).join(BETWEEN_CHOICES);
}

function fillIn(form: HTMLFormElement, text: string): void {
  for (const field of form.querySelectorAll<HTMLInputElement>('[name="answer"]')) {
    if (field.closest("fieldset")) field.checked = text.split(BETWEEN_CHOICES).includes(field.value);
    else field.value = text;
  }
}

export function partForm(asking: Asking): PartForm {
  const { part, question, writer, own, isSpent, onStep } = asking;
  const { settings } = part.task;
  const marker = question.marker?.(undefined);
  const form = elementOf<HTMLFormElement>(html`<form id="part-${part.id}">
<div class="entry">${fieldsHtml(asking)}${marker ? html`<button type="submit">Check</button>` : ""}<button type="button" ${marker ? "hidden" : ""}>Show ${marker ? "solution" : "model answer"}</button></div>
<p class="verdict spent" role="status">${isSpent ? "You have had your try at this, so another will not count." : ""}</p></form>`);
  const verdict = form.querySelector(".verdict")!;
  const reveal = form.querySelector<HTMLButtonElement>('[type="button"]')!;
  let solution: HTMLElement | undefined;

  const responseOf = (text: string): Response => ({
    text,
    decimalMark: settings.decimalMark ?? ".",
    isStoredNumber: false,
  });
  const mark = (text: string): Marked => marker!.mark(responseOf(text), settings.followThrough ? own : undefined);

  function showVerdict(text: string, hasCounted: boolean): void {
    const marked = mark(text);
    if (hasCounted) keepOwnResult(own, marker!, responseOf(text), marked);
    verdict.className = `verdict ${marked.correct ? "right" : marked.value === "ok" ? "partly" : ""}`;
    verdict.textContent = verdictText(marked, pointsOf(settings), hasCounted);
    reveal.hidden = solution !== undefined;
  }

  function showSolution(): void {
    const key = question.key(emptyBoard(true));
    const letters = key.right && !key.reason ? html`<p>The answer is ${key.text}.</p>` : "";
    form.append((solution = elementOf(html`<div tabindex="-1">${letters}${trusted(keyHtml(key, writer))}</div>`)));
    reveal.hidden = true;
  }

  function show([, action, text]: Step): void {
    if (action === "revealed") showSolution();
    else if (action !== "typed" && marker) showVerdict(text, action === "counted");
  }

  function take(action: Step[1], text: string, score?: number): void {
    const step = onStep([part.id, action, text], score);
    if (step) show(step);
  }

  form.addEventListener("input", () => take("typed", answerIn(form)));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const text = answerIn(form);
    const { value, score } = mark(text);
    take("checked", text, value === "unreadable" ? undefined : score);
  });
  reveal.addEventListener("click", () => {
    // To see the solution is a try too.
    take("revealed", "", marker ? 0 : undefined);
    solution?.focus();
  });
  const restore = (step: Step): void => {
    if (step[1] !== "revealed") fillIn(form, step[2]);
    show(step);
  };
  return { form, restore };
}
