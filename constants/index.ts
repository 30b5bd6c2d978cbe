/**
 * Physical constants as quantities, and the CODATA 2022 catalogue.
 *
 * @module sigfloat/constants
 */
export * from "./named.js";
export { type Constant, catalogue, constant } from "./catalogue.js";
