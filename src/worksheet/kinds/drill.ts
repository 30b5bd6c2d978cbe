// A `drill` block: one short calculation a line, each a part that is asked in words and must match to the digit.
import { isPi } from "../../language/names.js";
import { type Expression, type Literal, factorPairs, nodesOf } from "../../language/syntax.js";
import { questionOf } from "../../steps/drill/asking.js";
import type { Form } from "../../steps/drill/exercise.js";
import { reasonFor } from "../../steps/drill/reasons.js";
import { SigFloatError } from "../../support/errors.js";
import { passageOf } from "../passage.js";
import { type Excerpt, linesIn, spanOf, trimmed } from "../read/excerpt.js";
import { type Settings, styleOf } from "../settings.js";
import type { Line } from "../sheet.js";
import { briefKey } from "./calculation.js";
import type { Block, BlockKind, Question, Scene, Task } from "./kind.js";
import { specificationOf, valueMarker } from "./mark-value.js";

const IN_FORM = /^(?<opening>(?<form>scientific|plain) *\()(?<inside>.*)\)\s*(?:#.*)?$/i;

const BULLET = /^[-*•] +/;
/** `300. s` is a measurement, so a number or a function must follow. */
const LIST_NUMBER = /^\(?(?:\d{1,3}|[a-z])[.)] +(?=-?[\d.(]|[A-Za-z]{3,} ?\()/;

function drawItem(line: Line, scene: Scene): Question {
  const { settings } = line;
  const [entry, style] = [scene.entryOf(line), styleOf(settings)];
  const { value, statement } = entry.outcome;
  if (value.kind !== "scalar")
    throw new SigFloatError(
      "domain",
      "a drill's answer is one number; put this in a calc block",
      line.inFile(statement),
    );
  return {
    prompt: { form: "item", text: passageOf(questionOf(entry, settings.form, style)), space: settings.space ?? 0 },
    key: () => ({ ...briefKey(entry, settings), reason: passageOf(reasonFor(entry, settings.form, style)) }),
    marker: () => valueMarker({ ...specificationOf(entry, settings, scene), isAllOrNothing: true }, settings),
  };
}

/** A sheet's own leniency, form and room to write are meant for its longer problems. */
function settingsOf({ settings, ownSettings: own }: Block, form: Form | undefined): Settings {
  return {
    ...settings,
    integers: own.integers ?? "measured",
    tolerance: own.tolerance ?? { digits: 0 },
    sigFigs: own.sigFigs,
    space: own.space,
    form: form ?? own.form,
  };
}

/** The 100 % of a percentage, and the 2 of 2π. */
function factorsMeantAsExact(nodes: readonly Expression[]): Expression[] {
  const isOneFigure = (node: Expression): node is Literal =>
    node.kind === "literal" && node.whole && node.quantity.measure.figures === 1;
  return factorPairs(nodes).flatMap(([{ operand: left }, { operand: right }]) => {
    if (isOneFigure(left) && right.kind === "name" && isPi(right.name)) return left;
    return isOneFigure(right) && right.quantity.measure.value.eq(100) && right.quantity.unit.single?.symbol === "%"
      ? right
      : [];
  });
}

function readItem(typed: Excerpt, block: Block): Task[] {
  const { opening = "", form, inside = typed.text } = IN_FORM.exec(typed.text)?.groups ?? {};
  const settings = settingsOf(block, form?.toLowerCase() as Form | undefined);
  const [line, another] = block.readLines({ text: inside, offset: typed.offset + opening.length }, settings);
  const statement = line?.statement;
  const isOne = statement?.kind === "broken" || (statement?.kind === "calculation" && statement.name === undefined);
  if (!line || another || !isOne) {
    const message = "each line of a drill is one calculation, with no name; set variables in a calc block above it";
    block.reporter.error("syntax", message, spanOf(typed));
    return [];
  }
  const nodes = line.statement.kind === "broken" ? [] : nodesOf(line.statement);
  for (const node of factorsMeantAsExact(nodes))
    block.reporter.warn(
      "in a drill this is a measurement of one figure; put it in exact(…) if it is not",
      line.inFile(node),
    );
  const names = nodes.filter((node) => node.kind === "name");
  return [
    {
      kind: "drill",
      settings,
      answer: line,
      asksForFigures: true,
      asked: typed.text,
      givens: names.map((node) => ({ name: node.name, span: line.inFile(node) })),
      draw: (scene) => drawItem(line, scene),
    },
  ];
}

/** Without the numbers or the bullets of a list, which the language would take for factors and signs. */
function itemsIn(body: Excerpt): Excerpt[] {
  const lines = linesIn(body).filter(({ text }) => !text.startsWith("#"));
  const hasBullets = lines.every(({ text }) => BULLET.test(text));
  return lines.map((line) => trimmed(line, hasBullets ? BULLET : LIST_NUMBER));
}

export const DRILL: BlockKind = {
  holdsCode: true,
  needs: { pattern: /^\s*[^\s#]/m, what: "one calculation on each line" },
  read: (block) => itemsIn(block.body).flatMap((line) => readItem(line, block)),
};
