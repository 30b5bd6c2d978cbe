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
import { NOWHERE, browserKeeper } from "./keeper.js";
import { type Asking, type PartForm, elementOf, partForm } from "./part-form.js";
import { Progress } from "./progress.js";
import { joinCourse } from "./scorm.js";

const contentsJson = document.getElementById(CONTENTS_ID)!.textContent;
const contents = JSON.parse(contentsJson) as Contents;
const sheet = readSheet(contents.sheet, {}, undefined, contents.settings);
const pictures = new Map(
  contents.pictures.map(([name, data]) => [name, Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]),
);
const writer = htmlWriter(pictureSource(sheet.source, { pictures: (name) => pictures.get(name) }, true), false);

/** A variant has all problems, so they share one draw of it. */
const drawn = new Map<number, Variant>();

const scored = sheet.problems.flatMap(partsOf).filter(({ task }) => !task.isForTeacher);
const ids = scored.map(({ id }) => id);
const points = Dec.sum(0, ...scored.map(({ task }) => pointsOf(task.settings))).toNumber();
const score = elementOf(html`<p class="score" role="status"></p>`);
const unkept = elementOf(html`<p class="notice unkept" role="status"></p>`);

const pageId = Math.floor(seededRandom(contentsJson)() * 2 ** 53).toString(36);
// Students of a course may share a computer, so a package never uses the browser's storage.
const keeper = contents.reportsScore ? (joinCourse(ids.length > 0) ?? NOWHERE) : browserKeeper(pageId);
const UNKEPT =
  keeper === NOWHERE
    ? "No course was found, so your score is not reported, and your work is not kept."
    : `${contents.reportsScore ? "The course" : "This browser"} does not keep your work, so it is lost when you leave this page.`;

/** In a course, the student's id decides the first numbers. */
function progressFrom(saved: string): Progress {
  const random = keeper.student === undefined ? Math.random : seededRandom(keeper.student);
  return new Progress(saved, pageId, Math.floor(random() * contents.variants));
}

const savedAtStart = keeper.news();
let progress = progressFrom(savedAtStart ?? "");

function showScore(): void {
  score.textContent = `Score: ${progress.scoreOn(ids)} of ${counted(points, "point")}`;
}

function keepProgress(): void {
  const notice = keeper.keep(progress) ? "" : UNKEPT;
  // A screen reader would otherwise say it again at each keystroke.
  if (unkept.textContent !== notice) unkept.textContent = notice;
}

function reportScore(): void {
  showScore();
  keeper.report?.(points > 0 ? (progress.scoreOn(ids) / points) * 100 : 0, progress.hasTried(ids));
}

/** Takes over what another tab has kept, so that this one never writes over it. Returns whether there was any. */
function catchUp(): boolean {
  const saved = keeper.news();
  if (saved !== undefined) progress = progressFrom(saved);
  return saved !== undefined;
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
  const number = ((progress.firstVariant + turn) % contents.variants) + 1;
  if (!drawn.has(number)) drawn.set(number, variantOf(sheet, contents.seed, number));
  return drawn.get(number)!;
}

/** `show` puts the new numbers on the page. */
function newNumbersButton(problems: readonly Problem[], caption: Html, show: () => void): HTMLElement {
  const button = elementOf(html`<button type="button" class="again">${caption}</button>`);
  button.addEventListener("click", () => {
    const wasBehind = catchUp();
    const [now, next] = [variantFor(problems[0]!), variantFor(problems[0]!, 1)];
    const renewed = problems.flatMap(({ number }) =>
      renewedParts(now.problems[number - 1]!, next.problems[number - 1]!),
    );
    const cleared = problems.flatMap(partsOf).map(({ id }) => id);
    progress.nextTurn(turnKeyOf(problems[0]!), cleared, renewed);
    keepProgress();
    reportScore();
    show();
    if (wasBehind) showPage();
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
  const forms = new Map<string, PartForm>();
  const onStep: Asking["onStep"] = (step, earned) => {
    const wasBehind = catchUp();
    // Another tab may have drawn new numbers, which this step is no answer to.
    const taken = variantFor(problem) === variant ? progress.take(step, earned) : undefined;
    keepProgress();
    if (earned !== undefined) reportScore();
    if (wasBehind) showPage();
    return wasBehind ? undefined : taken;
  };
  const addText = (text: string): void => section.insertAdjacentHTML("beforeend", text);
  for (const { text, parts, isLettered } of problem.groups) {
    addText(writer.block(scene.fill(text, false)));
    for (const part of parts) {
      const [label, question] = [isLettered ? "" : part.letter, questions.get(part)!];
      const made = partForm({ part, label, question, writer, own, isSpent: progress.isSpent(part.id), onStep });
      forms.set(part.id, made);
      section.append(made.form);
    }
  }
  for (const step of progress.stepsIn([...forms.keys()])) forms.get(step[0])!.restore(step);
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
  const top =
    elementOf(html`<div><header><h1 tabindex="-1">${sheet.settings.title ?? (heading ? trusted(heading) : "Worksheet")}</h1>
<p class="notice">This page holds its own answers, so it is for practice and not for exams.</p>
<p class="notice">Type a value with its unit. ${howToTypePowers(sheet.settings.decimalMark ?? ".")} Your first try counts${contents.variants > 1 ? ", and new numbers give you another" : ""}.</p>
</header>${trusted(writer.block(scene.fill(problem.closing, false)))}</div>`);
  top.querySelector("header")!.append(unkept);
  return top;
}

function showPageFromTop(): void {
  showPage();
  document.querySelector("h1")!.focus();
}

/** For the next student at a shared computer. */
function startAgainButton(): HTMLElement {
  const button = elementOf(html`<button type="button" class="again">Start again</button>`);
  button.addEventListener("click", () => {
    if (!confirm("Erase all answers and the score on this page?")) return;
    progress = progressFrom("");
    keepProgress();
    showPageFromTop();
  });
  return button;
}

function showPage(): void {
  const main = document.querySelector("main")!;
  const focused = document.activeElement?.id ?? "";
  main.replaceChildren(header(), ...sheet.problems.map(problemSection), score);
  if (contents.variants > 1 && sheet.preamble.isRandom)
    main.append(newNumbersButton(sheet.problems, html`New numbers for all problems`, showPageFromTop), " ");
  if (!contents.reportsScore) main.append(startAgainButton());
  document.getElementById(focused)?.focus({ preventScroll: true });
  showScore();
}

// A tab that is out of sight waits until it is looked at, since the other writes at each keystroke.
for (const event of ["storage", "focus", "visibilitychange"])
  addEventListener(event, () => !document.hidden && catchUp() && showPage());

// The first numbers must outlast a reload too.
if (savedAtStart === undefined) keepProgress();
showPage();
