// A quiz as the QTI 1.2 zip that Canvas imports: a group for each part, from which it draws one variant.
import { Dec } from "../../../number/decimal.js";
import { SigFloatError } from "../../../support/errors.js";
import { type Range, merged } from "../accepted-values.js";
import type { Item, Pool } from "../bank.js";
import { type XmlNode, element, elementsOf, xmlFile, zipFile } from "../files.js";
import type { Marking } from "../marking.js";
import { type Quiz, type System, poolTitle } from "./system.js";

/** The answer box rounds what is typed to this many decimals. */
const DECIMALS_KEPT = 4;
/** Canvas replaces a longer text by a notice. */
const LONGEST_TEXT = 16_384;
/** With longer feedback, a question cannot be edited any more. */
const LONGEST_FEEDBACK = 5120;
const RESPONSE = { respident: "response1" };

function html(content: string): XmlNode {
  return element("material", {}, element("mattext", { texttype: "text/html" }, content));
}

function field(label: string, entry: string | number): XmlNode {
  return element("qtimetadatafield", {}, element("fieldlabel", {}, label), element("fieldentry", {}, entry));
}

function typeOf(marking: Marking): string {
  if (marking.kind === "choices")
    return marking.right.length > 1 ? "multiple_answers_question" : "multiple_choice_question";
  return { number: "numerical_question", texts: "short_answer_question", open: "essay_question" }[marking.kind];
}

function choiceIdent(place: number): string {
  return String(1001 + place);
}

function responseOf({ plan: { marking }, choices }: Item): XmlNode {
  if (marking.kind !== "choices") {
    const box = element(
      "render_fib",
      marking.kind === "number" ? { fibtype: "Decimal" } : {},
      element("response_label", { ident: "answer1" }),
    );
    return element("response_str", { ident: RESPONSE.respident, rcardinality: "Single" }, box);
  }
  const labels = choices.map((choice, place) => element("response_label", { ident: choiceIdent(place) }, html(choice)));
  const rcardinality = marking.right.length > 1 ? "Multiple" : "Single";
  return element("response_lid", { ident: RESPONSE.respident, rcardinality }, element("render_choice", {}, labels));
}

/** What the box makes of the values in a range. */
function asKept([low, high]: Range): Range {
  const first = low.toDecimalPlaces(DECIMALS_KEPT, Dec.ROUND_CEIL);
  const last = high.toDecimalPlaces(DECIMALS_KEPT, Dec.ROUND_FLOOR);
  if (first.lte(last)) return [first, last];
  // The range lies between two such numbers. In floats, a tie may go to either.
  return [
    low.toDecimalPlaces(DECIMALS_KEPT, Dec.ROUND_HALF_FLOOR),
    high.toDecimalPlaces(DECIMALS_KEPT, Dec.ROUND_HALF_CEIL),
  ];
}

/** Each of these earns full marks, whatever score it is given. */
function conditionsOf({ plan: { marking }, choices }: Item): XmlNode[][] {
  const equals = (text: string): XmlNode => element("varequal", RESPONSE, text);
  if (marking.kind === "open") return [];
  if (marking.kind === "texts")
    return [[...new Map(marking.texts.map((text) => [text.toLowerCase(), text])).values()].map(equals)];
  if (marking.kind === "choices") {
    const each = choices.map((_, place) =>
      marking.right.includes(place) ? equals(choiceIdent(place)) : element("not", {}, equals(choiceIdent(place))),
    );
    return [[marking.right.length > 1 ? element("and", {}, each) : equals(choiceIdent(marking.right[0]!))]];
  }
  return merged(marking.right.map(asKept)).map(([low, high]) => [
    element("vargte", RESPONSE, low.toFixed()),
    element("varlte", RESPONSE, high.toFixed()),
  ]);
}

function itemXml(item: Item, { points }: Pool, ident: string): XmlNode {
  if (item.text.length > LONGEST_TEXT)
    throw new SigFloatError(
      "limit",
      `question ${item.name} is longer than the ${LONGEST_TEXT} characters that Canvas keeps; split its problem`,
    );
  const scored = conditionsOf(item).map((condition) =>
    element(
      "respcondition",
      { continue: "No" },
      element("conditionvar", {}, condition),
      element("setvar", { action: "Set", varname: "SCORE" }, 100),
    ),
  );
  const showsFeedback = element(
    "respcondition",
    { continue: "Yes" },
    element("conditionvar", {}, element("other", {})),
    element("displayfeedback", { feedbacktype: "Response", linkrefid: "general_fb" }),
  );
  const score = element("decvar", { varname: "SCORE", vartype: "Decimal", minvalue: "0", maxvalue: "100" });
  const feedback = item.feedback.length > LONGEST_FEEDBACK ? item.briefFeedback : item.feedback;
  return element(
    "item",
    { ident: `${ident}v${item.variant}`, title: item.name },
    element(
      "itemmetadata",
      {},
      element("qtimetadata", {}, field("question_type", typeOf(item.plan.marking)), field("points_possible", points)),
    ),
    element("presentation", {}, html(item.text), responseOf(item)),
    element("resprocessing", {}, element("outcomes", {}, score), showsFeedback, scored),
    element("itemfeedback", { ident: "general_fb" }, element("flow_mat", {}, html(feedback))),
  );
}

function groupXml(pool: Pool, quizIdent: string): XmlNode {
  const ident = `${quizIdent}p${pool.part.id}`;
  const selection = element(
    "selection",
    {},
    element("selection_number", {}, 1),
    element("selection_extension", {}, element("points_per_item", {}, pool.points)),
  );
  return element(
    "section",
    { ident, title: poolTitle(pool) },
    element("selection_ordering", {}, selection),
    pool.items.map((item) => itemXml(item, pool, `${ident}_`)),
  );
}

function manifestXml(ident: string, pictures: readonly string[]): XmlNode {
  const file = (href: string): XmlNode => element("file", { href });
  const meta = `${ident}/assessment_meta.xml`;
  const resources = [
    element(
      "resource",
      { identifier: ident, type: "imsqti_xmlv1p2" },
      file(`${ident}/${ident}.xml`),
      element("dependency", { identifierref: `${ident}meta` }),
    ),
    element(
      "resource",
      { identifier: `${ident}meta`, type: "associatedcontent/imscc_xmlv1p1/learning-application-resource", href: meta },
      file(meta),
    ),
    ...pictures.map((href, i) =>
      element("resource", { identifier: `${ident}picture${i + 1}`, type: "webcontent", href }, file(href)),
    ),
  ];
  const attributes = { identifier: `${ident}manifest`, xmlns: "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1" };
  return element("manifest", attributes, element("organizations", {}), element("resources", {}, resources));
}

function write({ title, ident, pools, pictures, warn }: Quiz): Uint8Array {
  const cut = pools.filter(({ items }) => items.some(({ feedback }) => feedback.length > LONGEST_FEEDBACK));
  if (cut.length > 0)
    warn(
      `the steps of ${cut.map(({ part }) => part.id).join(", ")} are too long for Canvas, so the feedback is only the answer`,
    );
  const root = element(
    "section",
    { ident: "root_section" },
    pools.map((pool) => groupXml(pool, ident)),
  );
  const questions = element(
    "questestinterop",
    { xmlns: "http://www.imsglobal.org/xsd/ims_qtiasiv1p2" },
    element("assessment", { ident, title }, root),
  );
  const settings = {
    title,
    description: "",
    quiz_type: "assignment",
    points_possible: Dec.sum(0, ...pools.map(({ points }) => points)).toFixed(),
    shuffle_answers: "false",
    allowed_attempts: "1",
  };
  const meta = element(
    "quiz",
    { identifier: ident, xmlns: "http://canvas.instructure.com/xsd/cccv1p0" },
    elementsOf(settings),
  );
  const files = [...pictures.names].map(([{ bytes }, name]) => [`images/${name}`, bytes] as const);
  return zipFile({
    "imsmanifest.xml": xmlFile(
      manifestXml(
        ident,
        files.map(([path]) => path),
      ),
    ),
    [`${ident}/assessment_meta.xml`]: xmlFile(meta),
    [`${ident}/${ident}.xml`]: xmlFile(questions),
    ...Object.fromEntries(files),
  });
}

export const CANVAS: System = {
  name: "Canvas",
  // One decimal is spare, so that a digit too many is still seen. Its box erases "6.02 x 10^23".
  abilities: {
    marksUnits: false,
    marksCase: false,
    finestPlace: DECIMALS_KEPT - 1,
    highestPower: 6,
    mostRightChoices: Infinity,
  },
  pictureFolder: "$IMS-CC-FILEBASE$/images",
  write,
};
