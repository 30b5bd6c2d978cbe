// mathjs's `format` and `toTex` for SigFloats.
import type { MathJsInstance, MathNode } from "mathjs" with { "resolution-mode": "import" };
import { SigFloat } from "../api/sigfloat.js";
import type { Notation } from "../format/layout.js";
import type { FormatOptions } from "../format/text.js";
import { isMatrix } from "./values.js";

const NOTATIONS: Readonly<Record<string, Notation>> = { fixed: "plain", exponential: "scientific" };

function elementsOf(value: unknown): unknown[] | undefined {
  const plain = isMatrix(value) ? value.valueOf() : value;
  return Array.isArray(plain) ? plain : undefined;
}

/** A SigFloat keeps its own figures, whatever precision is asked for. `plain` prints all else. */
export function formatValue(value: unknown, options: unknown, plain: (value: unknown) => string): string {
  if (!SigFloat.isSigFloat(value)) {
    const elements = elementsOf(value);
    return elements ? `[${elements.map((each) => formatValue(each, options, plain)).join(", ")}]` : plain(value);
  }
  if (typeof options === "function") return String((options as (value: SigFloat) => unknown)(value));
  const given = (typeof options === "object" ? options : {}) as FormatOptions;
  return value.format({ ...given, notation: NOTATIONS[given.notation ?? ""] ?? given.notation });
}

export function valueTex(value: unknown, math: MathJsInstance): string {
  if (SigFloat.isSigFloat(value)) return value.toLatex();
  const rows = elementsOf(value)?.map((row) =>
    (elementsOf(row) ?? [row]).map((each) => valueTex(each, math)).join(" & "),
  );
  return rows ? `\\begin{bmatrix}${rows.join(" \\\\ ")}\\end{bmatrix}` : math.parse(math.format(value)).toTex();
}

/** Typesets `sf("3.0 N")` in an expression as the quantity that it makes. */
export function callTex(name: string, make: (...args: never[]) => SigFloat): (node: { args: MathNode[] }) => string {
  return ({ args }) => {
    const constants = args.map((arg) => (arg as { value?: unknown }).value);
    if (constants.includes(undefined))
      return `\\mathrm{${name}}\\left(${args.map((arg) => arg.toTex()).join(",")}\\right)`;
    // The node may be the base of a power, which must not land on the unit.
    const latex = make(...(constants as never[])).toLatex();
    return /^[\d.]+$/.test(latex) ? latex : `\\left(${latex}\\right)`;
  };
}

/** Makes a `ConstantNode` that holds a SigFloat typeset it. Each instance has its own node classes. */
export function teachConstantNodes(math: MathJsInstance): void {
  type Typesetting = { value: unknown; _toTex: (this: Typesetting, options?: unknown) => string };
  const prototype = (math.ConstantNode as unknown as { prototype: Typesetting } | undefined)?.prototype;
  if (!prototype) return;
  const original = prototype._toTex;
  prototype._toTex = function (options): string {
    return SigFloat.isSigFloat(this.value) ? this.value.toLatex() : original.call(this, options);
  };
}
