// The script of the practice page. The build bundles it, with the library, into script.generated.ts.
import { counted } from "../../../../format/text.js";
import { pointsOf } from "../../../../grading/specification.js";
import { Dec } from "../../../../number/decimal.js";
import { type Html, html, trusted } from "../../../class/write/report/html.js";
import { seededRandom } from "../../../draw/seeded-random.js";
import { type Posed, type Variant, variantOf } from "../../../draw/variant.js";
import { emptyBoard } from "../../../kinds/kind.js";
import { htmlWriter } from "../../../print/html/text.js";
import { pictureSource } from "../../../print/pictures.js";
import { readSheet } from "../../../read/read-sheet.js";
import { type Part, type Problem, partsOf } from "../../../sheet.js";
import { howToTypePowers } from "../../instructions.js";
import { CONTENTS_ID, type Contents } from "../contents.js";
import { type Asking, elementOf, partForm } from "./part-form.js";
import { Progress } from "./progress.js";
import { joinCourse } from "./scorm.js";

const contents = JSON.parse(document.getElementById(CONTENTS_ID)!.textContent) as Contents;
const sheet = readSheet(contents.sheet, {});
const pictures = new Map(
  contents.pictures.map(([name, data]) => [name, Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]),
);
const writer = htmlWriter(pictureSource(sheet.source, { pictures: (name) => pictures.get(name) }, true), false);

const course = contents.reportsScore ? joinCourse() : undefined;
const progress = new Progress(course?.saved ?? "");
/** In a course, a student comes back to the same numbers. */
const firstVariant = Math.floor((course ? seededRandom(course.student) : Math.random)() * contents.variants);
/** A variant has all problems, so they share one draw of it. */
const drawn = new Map<number, Variant>();

const scored = sheet.problems.flatMap(partsOf).filter(({ task }) => !task.isForTeacher);
const ids = scored.map(({ id }) => id);
const points = Dec.sum(0, ...scored.map(({ task }) => pointsOf(task.settings))).toNumber();
const score = elementOf(html`<p class="score" role="status"></p>`);

function showScore(): void {
  score.textContent = `Score: ${progress.scoreOn(ids)} of ${counted(points, "point")}`;
}

function keepProgress(): void {
  showScore();
  course?.report(points > 0 ? (progress.scoreOn(ids) / points) * 100 : 0, progress.hasTried(ids), String(progress));
}

/** The ids of the parts whose answers differ. */
function renewedParts(before: Posed, after: Posed): string[] {
  const answerOf = ({ questions }: Posed, part: Part): string => questions.get(part)!.key(emptyBoard(true)).text;
  return partsOf(before.problem).flatMap((part) => (answerOf(before, part) === answerOf(after, part) ? [] : part.id));
}

/** Problems that share random values must change together, under the number 0. */
function turnKeyOf({ number }: Problem): number {
  return sheet.preamble.isRandom ? 0 : number;
}

function variantFor(problem: Problem, turnsAhead: number = 0): Variant {
  const turn = progress.turnOf(turnKeyOf(problem)) + turnsAhead;
  const number = ((firstVariant + turn) % contents.variants) + 1;
  if (!drawn.has(number)) drawn.set(number, variantOf(sheet, contents.seed, number));
  return drawn.get(number)!;
}

/** `show` puts the new numbers on the page. */
function newNumbersButton(problems: readonly Problem[], caption: Html, show: () => void): HTMLElement {
  const button = elementOf(html`<button type="button" class="again">${caption}</button>`);
  button.addEventListener("click", () => {
    const [now, next] = [variantFor(problems[0]!), variantFor(problems[0]!, 1)];
    const renewed = problems.flatMap(({ number }) =>
      renewedParts(now.problems[number - 1]!, next.problems[number - 1]!),
    );
    progress.nextTurn(turnKeyOf(problems[0]!), renewed);
    keepProgress();
    show();
  });
  return button;
}

function problemSection(problem: Problem): HTMLElement {
  const variant = variantFor(problem);
  const { scene, questions } = variant.problems[problem.number - 1]!;
  const title = trusted(writer.inline(scene.fill(problem.title, false)));
  const section = elementOf(
    html`<section data-variant="${variant.number}"><h2 tabindex="-1">${problem.number}. ${title}</h2></section>`,
  );
  const own: Asking["own"] = new Map();
  const addText = (text: string): void => section.insertAdjacentHTML("beforeend", text);
  for (const { text, parts, isLettered } of problem.groups) {
    addText(writer.block(scene.fill(text, false)));
    for (const part of parts) {
      const onScore = (earned: number): boolean => {
        const hasCounted = progress.record(part.id, earned);
        keepProgress();
        return hasCounted;
      };
      const [label, question] = [isLettered ? "" : part.letter, questions.get(part)!];
      section.append(partForm({ part, label, question, writer, own, isSpent: progress.isSpent(part.id), onScore }));
    }
  }
  addText(writer.block(scene.fill(problem.closing, false)));
  const showAnew = (): void => {
    const replacement = problemSection(problem);
    section.replaceWith(replacement);
    replacement.querySelector("h2")!.focus();
  };
  const caption = html`New numbers<span class="unseen"> for problem ${problem.number}</span>`;
  if (contents.variants > 1 && problem.isRandom && !sheet.preamble.isRandom)
    section.append(newNumbersButton([problem], caption, showAnew));
  return section;
}

function header(): HTMLElement {
  const { scene, problem } = variantFor(sheet.preamble).preamble;
  const heading = writer.inline(scene.fill(problem.title, false));
  const unreported = contents.reportsScore && !course ? " No course was found, so your score is not reported." : "";
  return elementOf(html`<div><header><h1 tabindex="-1">${sheet.settings.title ?? (heading ? trusted(heading) : "Worksheet")}</h1>
<p class="notice">This page holds its own answers, so it is for practice and not for exams.${unreported}</p>
<p class="notice">Type a value with its unit. ${howToTypePowers(sheet.settings.decimalMark ?? ".")} Your first try counts${contents.variants > 1 ? ", and new numbers give you another" : ""}.</p>
</header>${trusted(writer.block(scene.fill(problem.closing, false)))}</div>`);
}

function showPage(): void {
  const main = document.querySelector("main")!;
  main.replaceChildren(header(), ...sheet.problems.map(problemSection), score);
  const showAnew = (): void => {
    showPage();
    main.querySelector("h1")!.focus();
  };
  if (contents.variants > 1 && sheet.preamble.isRandom)
    main.append(newNumbersButton(sheet.problems, html`New numbers for all problems`, showAnew));
  showScore();
}

showPage();
