// The jobs that follow the typing.
import type { Rule, UnitStyle } from "../../src/index.js";
import { type SheetDescription, type Typeset, renderCalculation, renderKey } from "../../src/worksheet/index.js";
import { pageOf } from "./page.js";
import type { Page, Reporting, SheetInput } from "./protocol.js";
import { descriptionOf, optionsFor } from "./sheet-options.js";

export interface Calculation {
  readonly calculation: string;
  readonly units: UnitStyle;
  readonly rule: Rule;
}

export function calculate(
  { calculation, units, rule }: Calculation,
  { onWarning }: Reporting,
): { answer: Typeset; page: Page } | undefined {
  if (calculation.trim() === "") return undefined;
  const { answer, html } = renderCalculation(calculation, {}, { units, rule, unicode: true, onNote: onWarning });
  return { answer, page: pageOf(html) };
}

interface PreviewOrder {
  /** Which of the teacher's sheets it is. */
  readonly id: string;
  readonly sheet: SheetInput;
  readonly isKey: boolean;
  readonly version: number;
}

export function preview(
  { sheet, isKey, version }: PreviewOrder,
  { onWarning }: Reporting,
): { description: SheetDescription; page: Page } {
  const description = descriptionOf(sheet);
  const html = renderKey(sheet.text, {
    ...optionsFor(sheet, description),
    questions: !isKey,
    firstVariant: description?.isRandom ? version : undefined,
    onWarning,
  });
  return { description: description!, page: pageOf(html) };
}
