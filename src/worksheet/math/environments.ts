// Every environment that a worksheet's math may use, and how a PDF prints it.

export interface Environment {
  /** The environment that pdflatex is given. */
  readonly latex: string;
  /** What follows `\begin{…}`: a letter for each column, one for all of them, or a number of pairs. */
  readonly takes?: "columns" | "[alignment]" | "alignment" | "count";
  /** How the columns of an `array` are aligned, unless it is told otherwise. Centred by default. */
  readonly alignment?: string;
  readonly between?: readonly [left: string, right: string];
  readonly isDisplayStyle?: boolean;
  /** It can fill a display by itself, with a number or a tag beside each row. */
  readonly rows?: "numbered" | "tagged";
}

// prettier-ignore
const MATRICES: Readonly<Record<string, readonly [string, string]>> = {
  matrix: [".", "."], pmatrix: ["(", ")"], bmatrix: ["[", "]"], Bmatrix: ["\\{", "\\}"], vmatrix: ["|", "|"],
  Vmatrix: ["\\|", "\\|"],
};

const CASES = { latex: "array", alignment: "l" };

export const ENVIRONMENTS: ReadonlyMap<string, Environment> = new Map<string, Environment>([
  ...Object.entries(MATRICES).flatMap(([name, between]): [string, Environment][] => [
    [name, { latex: "array", between }],
    [`${name}*`, { latex: "array", takes: "[alignment]", between }],
  ]),
  ["smallmatrix", { latex: "smallmatrix" }],
  ["subarray", { latex: "subarray", takes: "alignment" }],
  ["array", { latex: "array", takes: "columns" }],
  ["darray", { latex: "array", takes: "columns", isDisplayStyle: true }],
  ["cases", { ...CASES, between: ["\\{", "."] }],
  ["dcases", { ...CASES, between: ["\\{", "."], isDisplayStyle: true }],
  ["rcases", { ...CASES, between: [".", "\\}"] }],
  ["drcases", { ...CASES, between: [".", "\\}"], isDisplayStyle: true }],
  ["aligned", { latex: "aligned" }],
  ["split", { latex: "aligned" }],
  ["align", { latex: "aligned", rows: "numbered" }],
  ["align*", { latex: "aligned", rows: "tagged" }],
  ["alignedat", { latex: "alignedat", takes: "count" }],
  ["alignat", { latex: "alignedat", takes: "count", rows: "numbered" }],
  ["alignat*", { latex: "alignedat", takes: "count", rows: "tagged" }],
  ["gathered", { latex: "gathered" }],
  ["gather", { latex: "gathered", rows: "numbered" }],
  ["gather*", { latex: "gathered", rows: "tagged" }],
  ["equation", { latex: "gathered", rows: "numbered" }],
  ["equation*", { latex: "gathered", rows: "tagged" }],
]);

export const HTML_ONLY_ENVIRONMENTS: readonly string[] = ["CD"];
