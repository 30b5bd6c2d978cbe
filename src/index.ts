/**
 * Quantities that know their significant figures and units, the calculation language, and grading.
 *
 * @module sigfloat
 */
export { type FormatNumberOptions, formatNumber } from "./format/format-number.js";
export type { Notation, NumberOptions } from "./format/layout.js";
export type { FormatOptions, LabelOptions, PrintOptions } from "./format/text.js";
export { type GivenAnswer, grade } from "./grading/grade.js";
export type { GradeOptions, Slip, Verdict } from "./grading/verdict.js";
export { type Answer, type Evaluation, calc, evaluate, evaluateAll } from "./language/evaluate-text.js";
export type { EvaluateOptions } from "./language/options.js";
export type { Input, Scope } from "./language/program.js";
export type { Rule } from "./language/evaluate/scalar.js";
export { type MakeOptions, exact, molarMass, roundSig, sf } from "./api/make.js";
export { type BalancedEquation, type EquationTerm, balance } from "./api/balance.js";
export type { AtomicWeights, WeightOptions } from "./chemistry/elements.js";
export type { ReadingOptions } from "./number/read-number.js";
export type { RoundingMode, RoundingOptions } from "./number/rounding.js";
export type { Propagation } from "./number/uncertainty/uncertainty.js";
export type { UncertaintyOptions } from "./quantity/plus-minus.js";
export type { SigFloatJSON } from "./quantity/json.js";
export type { RandomOptions } from "./quantity/random.js";
export { type Operand, type ProductOptions, SigFloat, type Tolerance } from "./api/sigfloat.js";
export { type ErrorCode, SigFloatError, type Span } from "./support/errors.js";
export type { Note, NoteCode, NoteOptions } from "./support/notes.js";
export type { UnitMap } from "./units/read/parse-unit.js";
export type { UnitStyle } from "./units/unit-text.js";
