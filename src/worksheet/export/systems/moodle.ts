// A bank of questions as Moodle XML: a category for each problem, and one inside that for each of its parts.
import { Dec } from "../../../number/decimal.js";
import { SigFloatError } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import { base64Of } from "../../print/picture-file.js";
import { MOST_DIGITS, type Range } from "../accepted-values.js";
import type { Item, Pool } from "../bank.js";
import { type XmlNode, element, elementsOf, xmlFile } from "../files.js";
import type { Marking, NumberMarking } from "../marking.js";
import { type Quiz, type System, problemName } from "./system.js";

/** In percent. Any other share fails the whole import. */
const FRACTIONS = [
  100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20, 16.66667, 14.28571, 12.5, 11.11111, 10, 5,
  0,
];
const LONGEST_NAME = 100;
const [UNIT_TYPED, NO_UNIT_BOX] = [0, 3];
const [UNIT_UNMARKED, SHARE_OF_WHOLE_MARK] = [0, 2];

/** Writes an element of HTML, with the pictures that it shows. */
type RichText = (name: string, html: string, attributes?: Record<string, string>) => XmlNode;

function text(content: string): XmlNode {
  return element("text", {}, content);
}

function fractionUpTo(share: number): string {
  return String(FRACTIONS.find((each) => each <= share * 100 + 0.001));
}

/** Moodle would round longer numbers, and so push an edge of the range out. */
function asTolerance([low, high]: Range): [centre: string, tolerance: string] {
  const centre = low.plus(high).div(2).toSignificantDigits(MOST_DIGITS);
  const tolerance = Dec.max(high.minus(centre), centre.minus(low)).toSignificantDigits(MOST_DIGITS, Dec.ROUND_UP);
  return [centre.toString(), tolerance.toString()];
}

/** Moodle shows students the first of these as the right answer, so that must be the key's number and no midpoint. */
function rightAnswers({ right, printed }: NumberMarking): [centre: string, tolerance: string][] {
  const [ranges, shown] = [right.map(asTolerance), printed.toSignificantDigits(MOST_DIGITS).toString()];
  const first = ranges.find(([centre]) => centre === shown) ?? [shown, "0"];
  return [first, ...ranges.filter((range) => range !== first)];
}

/** The first answer that matches counts. */
function numberXml(marking: NumberMarking, rich: RichText): XmlNode[] {
  const { tooShort, units, unitShare, figuresShare } = marking;
  const answer = (fraction: string, value: string, tolerance: string, ...more: XmlNode[]): XmlNode =>
    element("answer", { fraction }, text(value), element("tolerance", {}, tolerance), more);
  const listed = units.map(({ spelling, perKeyUnit }) =>
    element("unit", {}, elementsOf({ multiplier: perKeyUnit.toFixed(), unit_name: spelling.replaceAll(" ", "") })),
  );
  return [
    ...rightAnswers(marking).map((right) => answer("100", ...right)),
    ...tooShort.map((value) =>
      answer(
        fractionUpTo(1 - figuresShare),
        value.toString(),
        "0",
        rich("feedback", "<p>Keep more significant figures.</p>"),
      ),
    ),
    ...(units.length > 0 ? [element("units", {}, listed)] : []),
    ...elementsOf({
      unitgradingtype: units.length > 0 ? SHARE_OF_WHOLE_MARK : UNIT_UNMARKED,
      unitpenalty: Number(unitShare.toFixed(3)),
      showunits: units.length > 0 ? UNIT_TYPED : NO_UNIT_BOX,
      unitsleft: 0,
    }),
  ];
}

function markingXml(marking: Marking, choices: readonly string[], rich: RichText): [type: string, content: XmlNode[]] {
  switch (marking.kind) {
    case "number":
      return ["numerical", numberXml(marking, rich)];
    case "texts": {
      // A bare star would match anything.
      const answers = marking.texts.map((each) =>
        element("answer", { fraction: "100" }, text(each.replaceAll("*", "\\*"))),
      );
      return ["shortanswer", [...elementsOf({ usecase: Number(marking.countsCase) }), ...answers]];
    }
    case "choices": {
      const { right } = marking;
      const wrong = right.length > 1 ? "-100" : "0";
      const answers = choices.map((choice, place) =>
        rich("answer", choice, { fraction: right.includes(place) ? fractionUpTo(1 / right.length) : wrong }),
      );
      return [
        "multichoice",
        [
          ...elementsOf({ single: String(right.length === 1), shuffleanswers: "false", answernumbering: "none" }),
          ...answers,
        ],
      ];
    }
    case "open":
      return [
        "essay",
        elementsOf({
          responseformat: "plain",
          responserequired: 1,
          responsefieldlines: marking.isLong ? 10 : 2,
          attachments: 0,
        }),
      ];
  }
}

/**
 * Moodle puts the answer box in the place of the first five underscores, which may be another part's blank. An unseen word
 * joiner breaks each run up. Inside a tag that could spoil an address, so there an underscore is spelt as an entity.
 */
function withoutBoxMarks(html: string): string {
  return html.replace(/<[^>]*>|_{4}(?=_)/g, (found) =>
    found.startsWith("<") ? found.replaceAll("_____", "____&#95;") : `${found}\u2060`,
  );
}

function questionXml(item: Item, { points }: Pool, rich: RichText): XmlNode {
  const [type, content] = markingXml(item.plan.marking, item.choices, rich);
  const hasBox = type === "numerical" || type === "shortanswer";
  const texts = [
    rich("questiontext", hasBox ? withoutBoxMarks(item.text) : item.text),
    rich("generalfeedback", item.feedback),
  ];
  return element(
    "question",
    { type },
    element("name", {}, text(item.name)),
    texts,
    elementsOf({ defaultgrade: points }),
    content,
  );
}

function categoryXml(title: string, { problem, part }: Pool): XmlNode {
  const names = [title, `${problem.number}. ${problemName(problem)}`, ...(part.letter ? [part.id] : [])];
  // A slash is doubled to be itself, and would be lost at the edge of a name.
  const path = names.map((name) =>
    name
      .slice(0, LONGEST_NAME)
      .replace(/^[\s/]+|[\s/]+$/g, "")
      .replaceAll("/", "//"),
  );
  return element(
    "question",
    { type: "category" },
    element("category", {}, text(["$course$", "top", ...path].join("/"))),
  );
}

function write({ title, pools, pictures }: Quiz): Uint8Array {
  const encoded = new Map([...pictures.names.keys()].map((picture) => [picture, base64Of(picture)]));
  let total = 0;
  const rich: RichText = (name, html, attributes = {}) => {
    const files = pictures.shownIn(html).map(([picture, file]) => {
      total += picture.bytes.length;
      if (total > LIMITS.allPictureBytes)
        throw new SigFloatError(
          "limit",
          `Moodle needs a copy of a picture in each question, which here comes to over ${LIMITS.allPictureBytes / 1e6} MB; use smaller pictures or fewer variants`,
        );
      return element("file", { name: file, path: "/", encoding: "base64" }, encoded.get(picture));
    });
    return element(name, { ...attributes, format: "html" }, text(html), files);
  };
  return xmlFile(
    element(
      "quiz",
      {},
      pools.map((pool) => [categoryXml(title, pool), pool.items.map((item) => questionXml(item, pool, rich))]),
    ),
  );
}

export const MOODLE: System = {
  name: "Moodle",
  // It computes in floats, widens every tolerance by at least 1e-28, and has shares only for up to ten right choices.
  abilities: { marksUnits: true, marksCase: true, finestPlace: 20, highestPower: 300, mostRightChoices: 10 },
  pictureFolder: "@@PLUGINFILE@@",
  write,
};
