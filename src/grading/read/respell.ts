// Students' ways to write a number or a unit, each turned into the way that the reader of quantities knows.
import { Dec } from "../../number/decimal.js";
import type { Unit } from "../../units/unit.js";

type Row = readonly [pattern: RegExp, replacement: string];

export const COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMBER = String.raw`[+-]?[\d.][\d.,]*(?: *[eE][+-]?\d+| *[x×X*·] *10 *(?:\^|\*\*) *(?:[+-]?\d+|[({][+-]?\d+[)}]))?`;

const ANYWHERE: readonly Row[] = [
  [/^(?:negative|neg\.?|minus) +/i, "-"],
  [/^(?:positive|plus) +/i, ""],
  [/^["“'](.*)["']$/, "$1"],
  [/^[([]([^()[\]±]*)[)\]]\.?$/, "$1"],
  [new RegExp(String.raw`^\((${NUMBER})\) *(?![eEx×X*·^\d(])`), "$1 "],
  [/(?<=\d) *(?:EE|ee|ᴇ) *(?=[+-]?\d)/, "e"],
  [/(?<=\d) *(?:[x×X*·] *)?\((10 *\^ *[+-]?\d+)\)/, " x $1"],
  [/(?<=\d) +times +10(?= *\^)/, " x 10"],
  [/ *\( *(±|\+\/-) *([^()]+)\)/, " $1 $2"],
  [/(?<=\d)(pO?H)$/, " $1"],
  [/\bplus or minus\b/, "±"],
  [/(?<=\d) ?([kM]) +(?:[Oo]hms?|Ω)/, " $1Ω"],
  [/\bmm +of +(?:Hg|mercury)\b/, "mmHg"],
  [/(?<![\p{L}])(m[lL]|L|cc|cm|mm|km|mg|kJ)'?s\b(?![\^⁻-])/u, "$1"],
  [/\bcel[cs]{1,2}i[ou]s\b/i, "celsius"],
  [/\bfah?rh?enh?e?ite?\b/i, "fahrenheit"],
];

/** Against a key with a temperature in it and nothing electrical, a lone C or F is a degree, however its ring was typed. */
const BESIDE_DEGREES: readonly Row[] = [
  [
    /(?:(?<=[\d.]) ?\*|(?<![\p{L}])(?:o|deg\.?|degrees?) ?|(?<=[\d.] ?|\bk?g|mol)(?:o|\^o|'))([CF])(?![\p{L}\d])/u,
    "°$1",
  ],
  [/(?<=\/\(? ?(?:k?g|mol) ?)C(?![\p{L}\d])/u, "°C"],
];

/** Some books keep C° for a change, but against a temperature it can only be a misplaced ring. */
const BESIDE_A_READING: readonly Row[] = [[/(?<=[\d.] ?)([CF])°(?![\p{L}\d])/u, "°$1"]];

/** `200,` is to a decimal comma what `200.` is to a point. */
const CLOSING_COMMA = /(?<=^[+-]?)\d[\d.]*,(?!\d)/;
const TIMES_UNIT = /(?<=^[+-]?[\d.,]+(?:e[+-]?\d+)?) *\* *(?=\p{L})/iu;
const FRACTION = /^([+-]?)(\d{1,15}) ?\/ ?([1-9]\d{0,14})(?![\d.,^/]| *[x×*] *\d)/;
const VULGAR_FRACTION = /^([+-]?)([¼-¾⅐-⅞])/;
const FIGURES_OF_A_FRACTION = 15;

function inDigits(text: string): string {
  return text
    .replace(/^[a-z]+(?![\p{L}-])/iu, (word) =>
      COUNTS.includes(word.toLowerCase()) ? String(COUNTS.indexOf(word.toLowerCase())) : word,
    )
    .replace(
      VULGAR_FRACTION,
      (_, sign: string, fraction: string) => sign + fraction.normalize("NFKD").replace("⁄", "/"),
    )
    .replace(
      FRACTION,
      (_, sign: string, top: string, bottom: string) =>
        sign + new Dec(top).div(bottom).toSignificantDigits(FIGURES_OF_A_FRACTION).toFixed(),
    );
}

export function respelled(answer: string, { dimensions, isReading }: Unit, decimalMark: "." | "," | undefined): string {
  const hasDegrees = dimensions.has("K") && !dimensions.has("A");
  const rows = [...ANYWHERE, ...(hasDegrees ? BESIDE_DEGREES : []), ...(isReading ? BESIDE_A_READING : [])];
  const text = rows.reduce((each, [pattern, replacement]) => each.replace(pattern, replacement), answer);
  const withPoint = (digits: string): string => `${digits.replace(/[.,]/g, "")}.`;
  return inDigits(decimalMark === "," ? text.replace(CLOSING_COMMA, withPoint) : text).replace(TIMES_UNIT, " ");
}
