// Typesets a syntax tree, with only the brackets that it needs.
import { componentName } from "../language/evaluate/value.js";
import { methodOf } from "../language/functions.js";
import type { Expression, Link, Power, WithUnit } from "../language/syntax.js";
import { toSuperscript } from "../support/characters.js";
import {
  BINDING,
  type Box,
  LONG,
  TIMES,
  atLeast,
  box,
  bracketed,
  breakableRow,
  fraction,
  prefixed,
  row,
  sumBox,
} from "./box.js";
import { roundedBox, unroundedBox } from "./quantity-box.js";
import { type StepStyle, suffixOf } from "./unit-box.js";
import { isWord, symbolBox } from "./symbols.js";
import { alongAxis, atBox, tupleBox, vectorProductBox } from "./vectors/notation.js";

export interface Typesetter {
  readonly style: StepStyle;
  /** What to show in a node's place, such as the value of a variable. */
  readonly replace: (node: Expression) => Box | undefined;
}

const NEGATIVE = box("-", "-");
const [BESIDE, DOT, COMMA] = [box(" ", " ", BINDING.atom, 0), box(" \\cdot ", "·"), box(", ", ", ")];
const SHOWN_AS = new Map([["log10", "log"], ["trials", "mean"]]); // prettier-ignore
const TEX_OPERATORS = new Set("sin cos tan sec csc cot sinh cosh tanh coth ln log min max".split(" "));

/** Symbols stand side by side, words take a dot, and numbers a cross. */
function between(left: Box, right: Box): Box {
  const startsWithNumber = /^(?:[\d.]|\\frac)/.test(right.latex);
  const endsWithUnit = /\\; \\mathrm\{.*\}$|\\circ\}$/.test(left.latex) && left.binding <= BINDING.product;
  if (startsWithNumber || endsWithUnit || (left.binding === BINDING.fraction && left.endsOpen)) return TIMES;
  const gap = isWord(left) || isWord(right) ? DOT : BESIDE;
  return left.endsOpen ? { ...gap, text: TIMES.text } : gap;
}

export function productBox(factors: readonly Box[]): Box {
  if (factors.length === 1) return factors[0]!;
  const safe = factors.map((factor, i) => atLeast(i === 0 ? BINDING.negative : BINDING.product, factor));
  const pieces = safe.flatMap((factor, i) =>
    i === 0 ? (factor.pieces ?? [factor]) : prefixed(between(safe[i - 1]!, factor), factor),
  );
  return breakableRow(pieces, Math.min(safe[0]!.binding, BINDING.product));
}

/** A fraction too wide for a line becomes a product of narrower ones. */
function fractionBox(top: readonly Box[], bottom: readonly Box[]): Box {
  if (bottom.length === 0) return productBox(top);
  const whole = fraction(productBox(top), productBox(bottom));
  if (whole.width < LONG) return whole;
  if (top.length + bottom.length === 2) {
    const pieces = [
      ...(atLeast(BINDING.negative, top[0]!).pieces ?? [atLeast(BINDING.negative, top[0]!)]),
      ...prefixed(box(" \\div ", " / "), atLeast(BINDING.power, bottom[0]!)),
    ];
    return { ...whole, pieces };
  }
  const count = Math.max(top.length, bottom.length);
  const parts = Array.from({ length: count }, (_, i) => fractionBox([top[i] ?? box("1", "1")], bottom.slice(i, i + 1)));
  return { ...whole, pieces: productBox(parts).pieces };
}

/** `a * b / c * d` is a fraction and then a factor, as it was typed. */
function chainBox(links: readonly Link[], setter: Typesetter): Box {
  const groups: { top: Box[]; bottom: Box[] }[] = [];
  for (const { inverted, operand } of links) {
    if (groups.length === 0 || (!inverted && groups.at(-1)!.bottom.length > 0)) groups.push({ top: [], bottom: [] });
    const isPlainProduct = operand.kind === "product" && operand.links.every((link) => !link.inverted);
    const factors = isPlainProduct ? operand.links.map((link) => link.operand) : [operand];
    for (const factor of factors) groups.at(-1)![inverted ? "bottom" : "top"].push(expressionBox(factor, setter));
  }
  return productBox(groups.flatMap(({ top, bottom }) => (bottom.length === 0 ? top : [fractionBox(top, bottom)])));
}

export function raisedBox(base: Box, exponent: Box): Box {
  const isSimpleFraction = /^\d+\/\d+$/.test(exponent.text);
  const text = /^-?\d+$/.test(exponent.text)
    ? toSuperscript(exponent.text)
    : `^${exponent.binding === BINDING.atom ? exponent.text : `(${exponent.text})`}`;
  const above = box(
    `^{${isSimpleFraction ? exponent.text : exponent.latex}}`,
    text,
    BINDING.atom,
    Math.ceil(exponent.width * 0.7),
  );
  const below = atLeast(BINDING.atom, base);
  const whole = row([below, above], BINDING.power);
  return below.pieces
    ? { ...whole, pieces: [...below.pieces.slice(0, -1), row([below.pieces.at(-1)!, above], BINDING.power)] }
    : whole;
}

function powerBox({ base, exponent }: Power, setter: Typesetter): Box {
  return raisedBox(expressionBox(base, setter), expressionBox(exponent, setter));
}

export function rootBox(radicand: Box, degree: 2 | 3): Box {
  const latex = `\\sqrt${degree === 3 ? "[3]" : ""}{${radicand.latex}}`;
  const text = (degree === 3 ? "∛" : "√") + atLeast(BINDING.atom, radicand).text;
  const root = { ...box(latex, text, BINDING.power, radicand.width + 2), endsOpen: radicand.binding === BINDING.atom };
  // A root sign cannot span lines.
  return root.width < LONG
    ? root
    : { ...root, pieces: raisedBox(radicand, box(`1/${degree}`, `1/${degree}`, BINDING.fraction)).pieces };
}

export function callBox(name: string, boxes: readonly Box[]): Box {
  const [first, second] = boxes as [Box, Box?];
  const method = methodOf(name);
  if (name === "exact" || name === "measured") return first;
  if (second && (name === "dot" || name === "cross")) return vectorProductBox(name, first, second);
  if (method === "sqrt" || method === "cbrt") return rootBox(first, method === "sqrt" ? 2 : 3);
  if (method === "abs") return box(`\\left|${first.latex}\\right|`, `|${first.text}|`, BINDING.atom, first.width + 2);
  if (method === "exp10") return raisedBox(box("10", "10"), first);
  if (method === "exp" && !first.latex.includes("\\frac")) return raisedBox(box("e", "e"), first);

  const shown = SHOWN_AS.get(method ?? name) ?? method ?? name;
  const inverted = method?.startsWith("a") ? shown.slice(1) : undefined;
  const operator = (word: string): string =>
    TEX_OPERATORS.has(word) || word === "exp" ? `\\${word}` : `\\mathop{\\mathrm{${word}}}\\nolimits`;
  const head = box(inverted ? `${operator(inverted)}^{-1}` : operator(shown), shown);
  const list =
    boxes.length === 1
      ? first
      : breakableRow(
          boxes.map((each, i) => (i < boxes.length - 1 ? row([each, COMMA], each.binding) : each)),
          BINDING.sum,
        );
  return breakableRow(prefixed(head, bracketed(list)), BINDING.power);
}

function attachBox(node: WithUnit, setter: Typesetter): Box {
  const { latex, text } = suffixOf(node, setter.style);
  const amount = atLeast(BINDING.fraction, expressionBox(node.operand, setter));
  const closed = amount.endsOpen ? { ...amount, text: `(${amount.text})` } : amount;
  return row([closed, box(latex, text)], BINDING.product);
}

export function expressionBox(node: Expression, setter: Typesetter): Box {
  const replaced = setter.replace(node);
  if (replaced) return replaced;
  switch (node.kind) {
    case "literal":
      return (node.quantity.measure.uncertainty ? unroundedBox : roundedBox)(node.quantity, setter.style);
    case "name":
      return symbolBox(node.name);
    case "molarMass":
      return symbolBox(`molarMass(${node.formula})`);
    case "massPercent":
      return symbolBox(`%${node.part}`);
    case "sum":
      return sumBox(node.links.map(({ operand, inverted }) => [expressionBox(operand, setter), inverted]));
    case "product":
      return chainBox(node.links, setter);
    case "power":
      return powerBox(node, setter);
    case "call":
      return callBox(
        node.name,
        node.args.map((arg) => expressionBox(arg, setter)),
      );
    case "negate":
      return breakableRow(
        prefixed(NEGATIVE, atLeast(BINDING.product, expressionBox(node.operand, setter))),
        BINDING.negative,
      );
    case "attach":
      return attachBox(node, setter);
    case "tuple":
      return tupleBox(
        node.components.map((each) => expressionBox(each, setter)),
        setter.style,
      );
    case "polar":
      return atBox(expressionBox(node.size, setter), expressionBox(node.angle, setter));
    case "component":
      return node.operand.kind === "name"
        ? symbolBox(componentName(node.operand.name, node.axis))
        : alongAxis(expressionBox(node.operand, setter), node.axis);
    case "plusMinus":
    case "change":
    case "convert":
      return expressionBox(node.operand, setter);
  }
}
