/**
 * `SigFloat` as a mathjs type.
 *
 * @module sigfloat/mathjs
 */
export { installSigFloat } from "./install.js";
export type { Binary, Elementwise, Scalar, SigFloatMath, Statistic, UnaryName } from "./types.js";
export { fromMathjsUnit, toMathjsUnit } from "./units.js";
