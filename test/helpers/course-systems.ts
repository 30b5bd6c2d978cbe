// Imports quizzes and gradebooks, and marks answers, by the rules of Canvas and Moodle. It shares no code with the exports.
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { exportQuiz } from "../../src/worksheet/index.js";

export const SYSTEMS = ["canvas", "moodle"];

export function parseXml(bytes) {
  const onError = (level, message) => {
    throw new Error(`${level}: ${message}`);
  };
  return new DOMParser({ onError }).parseFromString(strFromU8(bytes), "text/xml").documentElement;
}

export const all = (node, name) => [...node.getElementsByTagName(name)];
export const textIn = (node, name) => all(node, name)[0]?.textContent;

/** Canvas's box erases all but a plain number, and rounds that to four decimals. Every condition earns full marks. */
function canvasNumber(typed, conditions) {
  if (!/^-?\d*\.?\d*(?:e[+-]?\d+)?$/.test(typed)) return 0;
  const sent = Number(Number(typed).toFixed(4));
  return Number(conditions.some((each) => sent >= +textIn(each, "vargte") && sent <= +textIn(each, "varlte")));
}

function canvasQuestion(item) {
  const [type, points] = all(item, "fieldentry").map((entry) => entry.textContent);
  const conditions = all(item, "respcondition").filter((each) => all(each, "setvar").length > 0);
  const labels = all(item, "response_lid").flatMap((each) => all(each, "response_label"));
  const accepted = conditions
    .flatMap((each) => all(each, "varequal"))
    .flatMap((each) => (each.parentNode.tagName === "not" ? [] : each.textContent.toLowerCase()));
  const markChoices = (places) => Number(places.map((i) => labels[i].getAttribute("ident")).join() === accepted.join());
  const marks = {
    numerical_question: (typed) => canvasNumber(typed, conditions),
    short_answer_question: (typed) => Number(accepted.includes(typed.trim().toLowerCase())),
    multiple_choice_question: markChoices,
    multiple_answers_question: markChoices,
  };
  return {
    name: item.getAttribute("title"),
    type,
    points: Number(points),
    text: textIn(item, "mattext"),
    choices: labels.map((label) => label.textContent),
    feedback: textIn(item, "itemfeedback"),
    mark: marks[type],
  };
}

const MOODLE_NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:(?:e|E|[x×*]10(?:\^|\*\*))([+-]?\d+))?(.*)$/;
/** PHP keeps 14 digits when it stores a number as text. */
const asStored = (text) => Number(Number(text).toPrecision(14));

function isWithin(value, answer) {
  const [centre, tolerance] = [asStored(textIn(answer, "text")), asStored(textIn(answer, "tolerance"))];
  const slack = tolerance + 1e-14 * Math.max(tolerance, Math.abs(centre), 1e-14);
  return value >= centre - slack && value <= centre + slack;
}

const shareOf = (answer) => Number(answer?.getAttribute("fraction") ?? 0) / 100;

/** The first answer that matches counts, in the typed unit or else as a bare number. */
function moodleNumber(typed, question) {
  const [, digits, power = 0, unitName] = MOODLE_NUMBER.exec(typed.replace(/[ ,]/g, "")) ?? [];
  const value = Number(`${digits}e${power}`);
  const unit = all(question, "unit").find((each) => textIn(each, "unit_name") === unitName);
  const scaled = value / (unit ? Number(Number(textIn(unit, "multiplier")).toFixed(19)) : 1);
  const answer = all(question, "answer").find((each) => isWithin(scaled, each) || isWithin(value, each));
  const losesUnit = answer && textIn(question, "unitgradingtype") === "2" && !(unit && isWithin(scaled, answer));
  return Math.max(0, shareOf(answer) - (losesUnit ? Number(textIn(question, "unitpenalty")) : 0));
}

function moodleText(typed, question) {
  const matches = (answer) => {
    const pieces = textIn(answer, "text").split(/(?<!\\)\*/);
    const literal = pieces.map((piece) => piece.replaceAll("\\*", "*").replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    return new RegExp(`^${literal.join(".*")}$`, textIn(question, "usecase") === "1" ? "" : "i").test(typed.trim());
  };
  return shareOf(all(question, "answer").find(matches));
}

function moodleQuestion(question) {
  const [type, answers] = [question.getAttribute("type"), all(question, "answer")];
  const firstRight = answers.find((answer) => shareOf(answer) === 1);
  const html = (name) => textIn(all(question, name)[0], "text");
  const marks = {
    numerical: (typed) => moodleNumber(typed, question),
    shortanswer: (typed) => moodleText(typed, question),
    multichoice: (places) => places.reduce((sum, i) => sum + shareOf(answers[i]), 0),
  };
  return {
    name: html("name"),
    type,
    points: Number(textIn(question, "defaultgrade")),
    text: html("questiontext"),
    choices: type === "multichoice" ? answers.map((answer) => textIn(answer, "text")) : [],
    feedback: html("generalfeedback"),
    /** What Moodle shows after "The correct answer is". It stores a number as a float. */
    shownAnswer:
      type === "numerical"
        ? asStored(textIn(firstRight, "text"))
        : firstRight && textIn(firstRight, "text").replaceAll("\\*", "*"),
    /** The text before the answer box, which takes the place of the first five underscores, or else comes last. */
    beforeBox: html("questiontext").split(/_{5}/)[0],
    mark: marks[type] && ((typed) => Math.max(0, Number(marks[type](typed).toFixed(4)))),
  };
}

/** Each file of a zip by its name, with the quiz's own name as Q. */
export function canvasFiles(bytes) {
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, file]) => [name.replace(/\bq[0-9a-z]+\b/g, "Q"), file]),
  );
}

/** `mark` gives the share of the points for a text or for the places of choices. It is undefined where the teacher marks. */
export function questionsIn(bytes, to) {
  if (to === "canvas") return all(parseXml(canvasFiles(bytes)["Q/Q.xml"]), "item").map(canvasQuestion);
  return all(parseXml(bytes), "question")
    .filter((question) => question.getAttribute("type") !== "category")
    .map(moodleQuestion);
}

export function exported(sheet, to, options = {}) {
  return questionsIn(exportQuiz(sheet, { to, seed: 1, variants: 1, ...options }), to);
}

/** What a student reads in the last paragraph of a question. */
export function instructionOf({ text }) {
  return /<p>((?:(?!<p>)[^])*)<\/p>\s*$/
    .exec(text)[1]
    .replace("<sup>", "^")
    .replace(/<[^>]*>/g, "");
}

/** A value in the key's unit, typed as the question asks. */
export function asAsked(number, question) {
  const instruction = instructionOf(question);
  const power = /N × 10\^(−?\d+)/.exec(instruction)?.[1].replace("−", "-");
  const unit = /its unit \((.*?)\)[.,]/.exec(instruction)?.[1];
  return power ? number.times(`1e${-power}`).toFixed() : `${number} ${unit ?? ""}`.trim();
}

/** The scores that Canvas gives to the users of a course, by name. It tries its own id, the school's, the login and the name. */
export function importIntoCanvas(csv, users) {
  const [, ...rows] = Papa.parse(csv.trim()).data;
  const imported = { points: undefined, scores: {} };
  for (const [name, id, sisId, login, , score] of rows) {
    const keys = { id: id && parseInt(id), sisId, login, name };
    const user = Object.entries(keys)
      .map(([field, key]) => key && users.find((each) => each[field] === key))
      .find(Boolean);
    if (name.includes("Points Possible")) imported.points = Number(score);
    else if (user && score !== "") imported.scores[user.name] = Number(score);
  }
  return imported;
}

/** The share of the points that Moodle gives each user. A new grade item is out of 100, and one unknown row stops it all. */
export function importIntoMoodle(csv, users, { by, column, maximum = 100 }) {
  const { data } = Papa.parse(csv.trim(), { header: true });
  const shares = data.flatMap((row) => {
    const user = row[by] && users.find((each) => each[by]?.toLowerCase() === row[by].toLowerCase());
    if (!user) throw new Error(`User mapping error: could not find "${row[by]}"`);
    return row[column] === "" ? [] : [[user.name, Number(row[column]) / maximum]];
  });
  return Object.fromEntries(shares);
}
