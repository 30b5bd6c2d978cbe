// The script of the practice page. The build bundles it, with the library, into script.generated.ts.
import { counted } from "../../../../format/text.js";
import { pointsOf } from "../../../../grading/specification.js";
import { Dec } from "../../../../number/decimal.js";
import { html, trusted } from "../../../class/write/report/html.js";
import { seededRandom } from "../../../draw/seeded-random.js";
import { type Posed, type Variant, variantOf } from "../../../draw/variant.js";
import { emptyBoard } from "../../../kinds/kind.js";
import { htmlWriter } from "../../../print/html/text.js";
import { pictureSource } from "../../../print/pictures.js";
import { readSheet } from "../../../read/read-sheet.js";
import { type Part, type Problem, partsOf } from "../../../sheet.js";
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

function variantAt(turn: number): Variant {
  return variantOf(sheet, contents.seed, ((firstVariant + turn) % contents.variants) + 1);
}

function introductionHtml({ preamble: { scene, problem } }: Variant): string {
  return writer.block(scene.fill(problem.closing, false));
}

/** The ids of the parts whose answers differ. */
function renewedParts(before: Posed, after: Posed): string[] {
  const answerOf = ({ questions }: Posed, part: Part): string => questions.get(part)!.key(emptyBoard(true)).text;
  return partsOf(before.problem).flatMap((part) => (answerOf(before, part) === answerOf(after, part) ? [] : part.id));
}

function newNumbersButton(problem: Problem, posed: Posed, section: HTMLElement): HTMLElement {
  const button = elementOf(
    html`<button type="button" class="again">New numbers<span class="unseen"> for problem ${problem.number}</span></button>`,
  );
  button.addEventListener("click", () => {
    const next = variantAt(progress.turnOf(problem.number) + 1).problems[problem.number - 1]!;
    progress.nextTurn(problem.number, renewedParts(posed, next));
    keepProgress();
    const replacement = problemSection(problem);
    section.replaceWith(replacement);
    replacement.querySelector("h2")!.focus();
  });
  return button;
}

function problemSection(problem: Problem): HTMLElement {
  const variant = variantAt(progress.turnOf(problem.number));
  const posed = variant.problems[problem.number - 1]!;
  const { scene, questions } = posed;
  const title = trusted(writer.inline(scene.fill(problem.title, false)));
  const section = elementOf(
    html`<section data-variant="${variant.number}"><h2 tabindex="-1">${problem.number}. ${title}</h2></section>`,
  );
  const own: Asking["own"] = new Map();
  const addText = (text: string): void => section.insertAdjacentHTML("beforeend", text);
  if (sheet.preamble.isRandom) addText(introductionHtml(variant));
  for (const { text, parts, isLettered } of problem.groups) {
    addText(writer.block(scene.fill(text, false)));
    for (const part of parts) {
      const onScore = (earned: number): boolean => {
        const hasCounted = progress.record(part.id, earned);
        keepProgress();
        return hasCounted;
      };
      section.append(
        partForm({ part, label: isLettered ? "" : part.letter, question: questions.get(part)!, writer, own, onScore }),
      );
    }
  }
  addText(writer.block(scene.fill(problem.closing, false)));
  if (contents.variants > 1 && (problem.isRandom || sheet.preamble.isRandom))
    section.append(newNumbersButton(problem, posed, section));
  return section;
}

function header(): HTMLElement {
  const variant = variantAt(0);
  const heading = writer.inline(variant.preamble.scene.fill(sheet.preamble.title, false));
  const unreported = contents.reportsScore && !course ? " No course was found, so your score is not reported." : "";
  return elementOf(html`<div><header><h1>${sheet.settings.title ?? (heading ? trusted(heading) : "Worksheet")}</h1>
<p class="notice">This page holds its own answers, so it is for practice and not for exams.${unreported}</p>
<p class="notice">Type a value with its unit, as in 1.20e-3 mol/L. Your first try at each question counts, and new numbers give you another.</p>
</header>${trusted(sheet.preamble.isRandom ? "" : introductionHtml(variant))}</div>`);
}

document.querySelector("main")!.replaceChildren(header(), ...sheet.problems.map(problemSection), score);
showScore();
