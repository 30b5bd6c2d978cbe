import type { FormatOptions } from "../../../format/text.js";
import { valueLatex, valueText } from "../../../language/print-value.js";
import { type Scope, withScope } from "../../../language/program.js";
import type { Typeset } from "../../../steps/lines.js";
import { type WorkOutOptions, workOutWith } from "../../../steps/work-out.js";
import { constantsHtml, openingHtml } from "./format.js";
import { solutionHtml } from "./part.js";
import { SOLUTION_STYLE } from "./style.js";

/** What {@link renderCalculation} returns. */
export interface RenderedCalculation {
  /** Without its name. It may also be a vector, a formula or an equation. */
  readonly answer: Typeset;
  /** The worked solution, as a page that needs no network. */
  readonly html: string;
}

/** Typesets one calculation as a key would. */
export function renderCalculation(
  text: string,
  scope: Scope = {},
  options: WorkOutOptions & Pick<FormatOptions, "unicode"> = {},
): RenderedCalculation {
  const [solution, { value }] = withScope(scope, { ...options, strikesTypedUnits: true }, (interpreter, filled) =>
    workOutWith(text, interpreter, filled),
  );
  const body = `<article>\n${solutionHtml(solution)}${constantsHtml(solution.constants)}</article>\n`;
  return {
    answer: { text: valueText(value, options), latex: valueLatex(value, options) },
    html: `${openingHtml("Calculation", options.locale ?? "en", SOLUTION_STYLE)}${body}</body>\n</html>\n`,
  };
}
