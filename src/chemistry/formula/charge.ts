// In Ca2+ the digit is the charge, and in NH4+ it counts atoms.
import { fromSuperscript, isDigit } from "../../support/characters.js";
import { quote } from "../../support/errors.js";
import type { Flaw, Piece } from "./scan.js";

export interface Charged {
  readonly pieces: readonly Piece[];
  readonly charge: number;
  /** Why it cannot be used for a calculation. It can still be typeset, in its likeliest reading. */
  readonly flaw: Flaw | undefined;
}

const NONMETALS = new Set("H B C N O F Si P S Cl As Se Br Te I Xe".split(" "));
const MOLECULAR_ION = /^(?:(?:I|Br|Cl|F|O)\d-|[HNO]\d\+)$/;
const OXIDE_OR_NITRIDE = /^(?:O2|N3)-$/;

function spelled(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join("");
}

/** What the last digit is, in a formula that ends in a count and then a bare sign. */
export function lastDigitOf(pieces: readonly Piece[], sign: string): "count" | "charge" | "either" {
  const [stem, last] = [pieces.slice(0, -1), pieces.at(-1)];
  if (last?.kind !== "count") return "count";
  if (last.text.length > 1) return /[01]$/.test(last.text) ? "count" : "either";
  if (stem.length === 1) {
    const ion = spelled(pieces) + sign;
    if (OXIDE_OR_NITRIDE.test(ion)) return "either";
    return MOLECULAR_ION.test(ion) ? "count" : "charge";
  }
  if (stem.at(-1)?.text === "]") return "charge";
  const hasMetal = stem.some(({ kind, text }) => kind === "symbol" && !NONMETALS.has(text));
  return hasMetal && sign === "+" && stem.at(-1)?.kind === "symbol" && Number(last.text) < 4 ? "either" : "count";
}

function chargeOf(typed: string): number {
  const plain = fromSuperscript(typed);
  const size = Number(/\d/.exec(plain)?.[0] ?? plain.replace(/[^+-]/g, "").length);
  return plain.includes("-") ? -size : size;
}

/** `typed` is the charge as it stands in `text` at `at`. */
export function chargedBy(typed: string | undefined, pieces: readonly Piece[], text: string, at: number): Charged {
  const isBare = (typed === "+" || typed === "-") && isDigit(text[at - 1]);
  const meaning = isBare ? lastDigitOf(pieces, typed) : "count";
  if (typed === undefined || meaning === "count") return { pieces, charge: chargeOf(typed ?? ""), flaw: undefined };

  const digits = pieces.at(-1)!.text;
  const count: Piece[] = digits.length > 1 ? [{ kind: "count", text: digits.slice(0, -1) }] : [];
  const [stem, charge] = [[...pieces.slice(0, -1), ...count], digits.slice(-1) + typed];
  const [asCharge, asCount] = [quote(`${spelled(stem)}^${charge}`), quote(`${spelled(pieces)}^${typed}`)];
  const message = `write ${asCharge} if the last digit is the charge, or ${asCount} if it counts atoms`;
  const flaw: Flaw = { code: "ambiguous", message, start: at - digits.length, end: at + 1 };
  return { pieces: stem, charge: chargeOf(charge), flaw: meaning === "either" ? flaw : undefined };
}
