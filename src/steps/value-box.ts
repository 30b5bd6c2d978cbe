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
export function givenBox(name: string | undefined, value: Value, style: StepStyle): Box {
  if (value.kind === "text") return namedValue(name, value, writtenBox(value));
  if (value.kind === "scalar") return namedValue(name, value, asGiven(value.quantity, style));
  const { polar } = value;
  const shown = polar ? polarBox(polar, asGiven, style) : vectorBox(value, asGiven, style);
  return namedValue(name, value, shown);
}

export function answerBox(name: string | undefined, value: Value, style: StepStyle): Box {
  if (value.kind === "text") return writtenBox(value);
  const boxOf: QuantityBox = (quantity) =>
    printedBox(holdsChange(name ?? "") ? asWrittenInBooks(quantity) : quantity, style);
  return namedValue(
    name,
    value,
    value.kind === "scalar" ? boxOf(value.quantity, style) : vectorBox(value, boxOf, style),
  );
}
