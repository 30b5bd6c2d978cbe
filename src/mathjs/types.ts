import type { MathCollection, MathType } from "mathjs" with { "resolution-mode": "import" };
import type { MakeOptions } from "../api/make.js";
import type { Operand, SigFloat } from "../api/sigfloat.js";
import type { UnitMap } from "../units/read/parse-unit.js";

/** A scalar that can stand beside a SigFloat. */
export type Scalar = SigFloat | Exclude<MathType, MathCollection>;

/** Two scalars, of which at least one is a SigFloat. */
export interface Binary<Result> {
  (a: SigFloat, b: Scalar): Result;
  (a: Scalar, b: SigFloat): Result;
}

/** Two scalars, or two vectors or matrices element by element. */
export interface Elementwise extends Binary<SigFloat> {
  (a: SigFloat[], b: Scalar | Scalar[]): SigFloat[];
  (a: SigFloat[][], b: Scalar | Scalar[][]): SigFloat[][];
}

/** A statistic of several values, or of a matrix along one dimension. */
export interface Statistic {
  (first: SigFloat, ...rest: Scalar[]): SigFloat;
  (values: SigFloat[] | SigFloat[][], normalization?: "unbiased" | "uncorrected" | "biased"): SigFloat;
  (rows: SigFloat[][], dimension: number): SigFloat[];
}

/** The functions that take one quantity and give one. */
export type UnaryName =
  | `${"" | "a"}${"sin" | "cos" | "tan" | "sec" | "csc" | "cot"}${"" | "h"}`
  | ("abs" | "sqrt" | "cbrt" | "exp" | "log" | "log2" | "log10" | "square" | "cube" | "unaryMinus" | "unaryPlus");

/** The functions and overloads that {@link installSigFloat} adds to an instance. */
export type SigFloatMath = Record<UnaryName, (x: SigFloat) => SigFloat> &
  Record<"add" | "subtract" | "dotMultiply" | "dotDivide" | "dotPow", Elementwise> &
  Record<"pow" | "nthRoot" | "atan2" | "log", Binary<SigFloat>> &
  Record<"smaller" | "smallerEq" | "larger" | "largerEq" | "equal" | "unequal", Binary<boolean>> &
  Record<"sum" | "prod" | "mean" | "median" | "min" | "max" | "variance" | "std", Statistic> & {
    readonly SigFloat: typeof SigFloat;
    sf(value: Operand | Scalar, units?: string | UnitMap, options?: MakeOptions): SigFloat;
    exact(value: Operand | Scalar, units?: string | UnitMap): SigFloat;
    /** LaTeX for a quantity, a vector or a matrix. */
    toTex(value: Scalar | Scalar[] | Scalar[][] | MathCollection): string;
    compare: Binary<number>;
    multiply: Binary<SigFloat> & {
      (a: SigFloat[], b: Scalar): SigFloat[];
      (a: Scalar, b: SigFloat[]): SigFloat[];
      (a: SigFloat[], b: Scalar[]): SigFloat;
      (a: SigFloat[][], b: Scalar[]): SigFloat[];
      (a: SigFloat[][], b: Scalar | Scalar[][]): SigFloat[][];
    };
    divide: Binary<SigFloat> & ((a: SigFloat[], b: Scalar) => SigFloat[]);
    to(quantity: SigFloat, unit: string): SigFloat;
    dot(a: SigFloat[], b: Scalar[]): SigFloat;
    cross(a: SigFloat[], b: Scalar[]): SigFloat[];
    norm(vector: SigFloat | SigFloat[], order?: number): SigFloat;
    det(rows: SigFloat[][]): SigFloat;
    inv(rows: SigFloat[][]): SigFloat[][];
    lusolve(rows: Scalar[][], right: SigFloat[] | SigFloat[][]): SigFloat[][];
  };
