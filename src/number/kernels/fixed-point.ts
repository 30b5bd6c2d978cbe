// Numbers as BigInts with a fixed binary point, in which a series is far quicker than in decimal.js.
import { once } from "../../support/cache.js";
import { Dec, type Decimal, WORD_DIGITS, WORKING_DIGITS, ZERO } from "../decimal.js";

const WORD = 10n ** BigInt(WORD_DIGITS);
const FLOAT_BITS = 60;

const powersOfTen: bigint[] = [];

function tenTo(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

/** Arithmetic on numbers that are scaled by 2^`bits`. */
export class FixedPoint {
  readonly one: bigint;
  private readonly shift: bigint;
  private readonly shiftToFloat: bigint;

  constructor(readonly bits: number) {
    this.shift = BigInt(bits);
    this.shiftToFloat = BigInt(bits - FLOAT_BITS);
    this.one = 1n << this.shift;
  }

  times(a: bigint, b: bigint): bigint {
    return (a * b) >> this.shift;
  }

  over(a: bigint, b: bigint): bigint {
    return (a << this.shift) / b;
  }

  toFloat(a: bigint): number {
    return Number(a >> this.shiftToFloat) / 2 ** FLOAT_BITS;
  }

  fromFloat(a: number): bigint {
    return BigInt(Math.round(a * 2 ** FLOAT_BITS)) << this.shiftToFloat;
  }

  /** `x` / 10^`exponent`. */
  fromDecimal({ s: sign, e: lead, d: words }: Decimal, exponent: number = 0): bigint {
    if (lead - exponent < -this.bits) return 0n;
    const digits = words.reduce((whole, word) => whole * WORD + BigInt(word), 0n) << this.shift;
    // The words are cut at the decimal point.
    const place = (Math.floor(lead / WORD_DIGITS) - words.length + 1) * WORD_DIGITS - exponent;
    const size = place < 0 ? digits / tenTo(-place) : digits * tenTo(place);
    return sign < 0 ? -size : size;
  }

  /** `a` × 10^`exponent`, rounded to the working digits. So a result that is truly short, as √4 is, comes out exact. */
  toDecimal(a: bigint, exponent: number = 0): Decimal {
    if (a === 0n) return ZERO;
    const size = a < 0n ? -a : a;
    const estimate = Math.floor(Math.log10(Number(size)) - this.bits * Math.log10(2));
    const scaled = (lead: number): bigint => (size * tenTo(WORKING_DIGITS - lead)) >> this.shift;
    // Next to a power of ten, the estimate can be one off either way.
    let [lead, digits] = [estimate, scaled(estimate)];
    if (digits >= tenTo(WORKING_DIGITS + 1)) digits = scaled(++lead);
    else if (digits < tenTo(WORKING_DIGITS)) digits = scaled(--lead);
    return new Dec(`${a < 0n ? "-" : ""}${(digits + 5n) / 10n}e${exponent + lead + 1 - WORKING_DIGITS}`);
  }

  /** From the highest power down. */
  polynomial(coefficients: readonly bigint[], x: bigint): bigint {
    let total = 0n;
    for (const coefficient of coefficients) total = ((total * x) >> this.shift) + coefficient;
    return total;
  }

  /** x + x³/3 + x⁵/5 + …, which is atanh; with alternating signs, it is atan. */
  oddSeries(x: bigint, signs: "same" | "alternating"): bigint {
    const square = signs === "same" ? this.times(x, x) : -this.times(x, x);
    let total = 0n;
    // A shift rounds down, so a negative power ends at -1 and not at 0.
    for (let [power, n] = [x, 1n]; power !== 0n && power !== -1n; n += 2n) {
      total += power / n;
      power = this.times(power, square);
    }
    return total;
  }

  /** 1/n! for each n, as far as those matter to a series in a number up to `largest`. */
  inverseFactorials(largest: number): bigint[] {
    const terms = [this.one];
    for (let [n, size] = [1, 1]; size > 2 ** -this.bits; n++) {
      terms.push(terms[n - 1]! / BigInt(n));
      size *= largest / n;
    }
    return terms;
  }
}

/** 67 digits, which leaves the working digits whole after rounding errors and a cancellation of seven. */
export const USUAL = new FixedPoint(224);
/** For what cancels further, as a logarithm does next to 1 and a sine next to π, and for a large argument. */
const WIDE = new FixedPoint(448);

const LEAST_USUAL_RESULT = USUAL.one >> 24n;
const MOST_USUAL_POWER_OF_TEN = 3;

export function precisionFor({ e: lead }: Decimal): FixedPoint {
  return lead > MOST_USUAL_POWER_OF_TEN ? WIDE : USUAL;
}

/** A result that comes out near zero has lost its digits to the fixed point, and is computed again with more. */
export function toAllDigits(compute: (fixed: FixedPoint) => bigint, first: FixedPoint = USUAL): Decimal {
  const result = compute(first);
  const isWhole = first === WIDE || result > LEAST_USUAL_RESULT || result < -LEAST_USUAL_RESULT;
  return isWhole ? first.toDecimal(result) : WIDE.toDecimal(compute(WIDE));
}

/** Makes a kernel's constants for each precision when it is first used. */
export function tablesOf<Tables>(make: (fixed: FixedPoint) => Tables): (fixed: FixedPoint) => Tables {
  const [usual, wide] = [once(() => make(USUAL)), once(() => make(WIDE))];
  return (fixed) => (fixed === USUAL ? usual() : wide());
}
