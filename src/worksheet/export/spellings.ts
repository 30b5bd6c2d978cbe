// The ways to type an answer, for a system that only compares texts. Our own marker has the last word on each.
import { layOutQuantity, numberText } from "../../format/text.js";
import { COUNTS } from "../../grading/read/respell.js";
import type { Quantity } from "../../quantity/quantity.js";
import { toSubscript, toSuperscript } from "../../support/characters.js";
import { unitText } from "../../units/unit-text.js";
import type { Unit } from "../../units/unit.js";
import type { Marker } from "../kinds/kind.js";

function isRightBy({ mark }: Marker, text: string, decimalMark: "." | "," = "."): boolean {
  return mark({ text, decimalMark, isStoredNumber: false }, undefined).correct;
}

function pluralOf(name: string): string {
  return /[sxz]$| /.test(name) ? name : name + (name.endsWith("ch") ? "es" : "s");
}

type Respelling = (text: string) => string;

/** Each is tried on all that the earlier ones gave. */
function respelt(texts: readonly string[], respellings: readonly Respelling[]): string[] {
  return respellings.reduce((found, respell) => [...new Set([...found, ...found.map(respell)])], [...texts]);
}

const UNIT_RESPELLINGS: readonly Respelling[] = [
  (text) => text.replace(/^Δ/, ""),
  (text) => text.replace(/(?<=[/(*·])°C/, "K"),
  (text) => text.replace(/\((\P{P}+)([*·])(\P{P}+)\)/u, "($3$2$1)"),
  (text) => text.replace(/^(\p{L}+)\^-1$/u, "/$1"),
  (text) => text.replaceAll("*", " "),
  (text) => text.replace(/[()]/g, ""),
  (text) => text.replaceAll("^", ""),
  (text) => text.replaceAll("°", ""),
  (text) => text.replace("Ω", "ohm"),
  (text) => text.replace(/ohm$/, "ohms"),
];

/** In plain letters first. */
export function unitSpellings(unit: Unit): string[] {
  const styles = (["slash", "exponent"] as const).flatMap((style) => [
    unitText(unit, style),
    unitText(unit, style, true),
  ]);
  const plain = styles[0]!.replace(/^Δ/, "").replaceAll("µ", "u");
  const name = unit.single?.name;
  const all = [
    ...respelt([plain, ...styles], UNIT_RESPELLINGS),
    ...(/^°[CF]$/.test(plain) ? ["º", "deg ", "degrees "].map((degrees) => plain.replace("°", degrees)) : []),
    ...(unit.single?.symbol === "deg" ? ["°"] : []),
    ...(name ? [name, name.replace(/re$/, "er")].flatMap((each) => [each, pluralOf(each)]) : []),
  ];
  return [...new Set(all)];
}

function numberSpellings(key: Quantity, rounding: Parameters<typeof layOutQuantity>[1]["rounding"]): string[] {
  const plain = layOutQuantity(key, { notation: "plain", rounding });
  const { exponent = 0, ...mantissa } = layOutQuantity(key, { notation: "scientific", rounding });
  const [whole, digits] = [numberText(plain, {}), numberText({ ...mantissa, exponent: undefined }, {})];
  const signed = `${exponent < 0 ? "-" : "+"}${Math.abs(exponent)}`;
  const withLetter = [String(exponent), signed, signed.replace(/(?<=\D)\d$/, "0$&")].flatMap((power) => [
    `e${power}`,
    `E${power}`,
  ]);
  const withTen = ["x", " x ", "×", " × ", "*", " * "].flatMap((times) => [
    `${times}10^${exponent}`,
    `${times}10${toSuperscript(String(exponent))}`,
  ]);
  const plainForms =
    Math.abs(exponent) > 20
      ? []
      : [whole, whole.replace(/\.$/, ""), whole.replace(/^(-?)0\./, "$1."), numberText(plain, { grouping: true })];
  return [...new Set([...plainForms, ...[...withLetter, ...withTen].map((power) => digits + power)])];
}

/** Each spelling of the key's own digits that is right, alone and with its unit. */
export function digitSpellings(key: Quantity, marker: Marker, decimalMark: "." | ","): string[] {
  const [unit] = key.unit.terms.length > 0 ? unitSpellings(key.unit) : [];
  const withMark = (text: string): string =>
    decimalMark === "," ? text.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : text;
  return numberSpellings(key, marker.specification!.demands.rounding)
    .map(withMark)
    .filter((number) => isRightBy(marker, unit ? `${number} ${unitText(key.unit)}` : number, decimalMark))
    .flatMap((number) => (unit ? [number, `${number} ${unit}`, number + unit] : number));
}

/** Nm is another unit than nm although NM is none, so each short word is also tried with one letter changed. */
function recased(text: string): string[] {
  const letters = [...text.matchAll(/(?<!\p{L}{3})\p{L}(?!\p{L}{3})/gu)];
  const flipped = letters.map(({ 0: letter, index }) => {
    const other = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    return text.slice(0, index) + other + text.slice(index + letter.length);
  });
  return [text.toLowerCase(), text.toUpperCase(), ...flipped];
}

export function countsCase(texts: readonly string[], marker: Marker): boolean {
  return texts.flatMap(recased).some((text) => !isRightBy(marker, text));
}

const WORD_RESPELLINGS: readonly Respelling[] = [
  (text) => (/^\d+$/.test(text) ? (COUNTS[Number(text)] ?? text) : text),
  (text) => text.replace(/^([+-])(\d+)$/, "$2$1"),
  (text) => text.replace(/^\+/, ""),
  (text) => text.replace(/(?<=[A-Za-z)])\d+/g, toSubscript),
  (text) => text.replace(/\^([-+]?\d+[-+]?|[-+])/g, (_, raised: string) => toSuperscript(raised)),
  (text) => text.replaceAll("×", "x"),
  (text) => text.replaceAll("'", "’"),
  (text) => text.replace(/(?<=[a-z])\(/g, " ("),
  (text) => text.replaceAll(" ", ""),
  (text) => text.toLowerCase(),
  (text) => text.charAt(0).toUpperCase() + text.slice(1),
  (text) => text.replace(/\.?$/, "."),
];

export function wordSpellings(texts: readonly string[], marker: Marker): string[] {
  return respelt(texts, WORD_RESPELLINGS).filter((text) => isRightBy(marker, text));
}
