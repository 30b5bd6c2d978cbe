// A whole value of any kind: as a given, and as an answer.
import type { Value } from "../language/evaluate/value.js";
import { holdsChange } from "../language/name-suggests.js";
import { asWrittenInBooks } from "../quantity/temperature.js";
import { equated } from "./board.js";
import type { Box } from "./box.js";
import { writtenBox } from "./chemistry/formula-box.js";
import { measurementBox, printedBox, unroundedBox } from "./quantity-box.js";
import { symbolBox, vectorSymbolBox } from "./symbols.js";
import type { StepStyle } from "./unit-box.js";
import { type QuantityBox, polarBox, vectorBox } from "./vectors/vector-box.js";

export function nameBox(name: string, { kind }: Value): Box {
  return kind === "vector" ? vectorSymbolBox(name) : symbolBox(name);
}

export function named(name: string | undefined, value: Box): Box {
  return name === undefined ? value : equated(symbolBox(name), value);
}

function namedValue(name: string | undefined, value: Value, shown: Box): Box {
  return name === undefined ? shown : equated(nameBox(name, value), shown);
}

const asGiven: QuantityBox = (quantity, style) =>
  (quantity.measure.uncertainty ? measurementBox : unroundedBox)(quantity, style);

/** A size and a direction stay as they were typed. */
export function asGivenBox(value: Value, boxOf: QuantityBox, style: StepStyle): Box {
  if (value.kind === "text") return writtenBox(value);
  if (value.kind === "scalar") return boxOf(value.quantity, style);
  return value.polar ? polarBox(value.polar, boxOf, style) : vectorBox(value, boxOf, style);
}

export function givenBox(name: string | undefined, value: Value, style: StepStyle): Box {
  return namedValue(name, value, asGivenBox(value, asGiven, style));
}

/** The name only says whether a temperature is a change. */
export function resultBox(name: string | undefined, value: Value, style: StepStyle): Box {
  if (value.kind === "text") return writtenBox(value);
  const asAsked = { ...style, notation: style.answerNotation ?? style.notation };
  const boxOf: QuantityBox = (quantity) =>
    printedBox(holdsChange(name ?? "") ? asWrittenInBooks(quantity) : quantity, asAsked);
  return value.kind === "scalar" ? boxOf(value.quantity, style) : vectorBox(value, boxOf, style);
}

export function answerBox(name: string | undefined, value: Value, style: StepStyle): Box {
  return namedValue(value.kind === "text" ? undefined : name, value, resultBox(name, value, style));
}
