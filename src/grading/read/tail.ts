// The words after a value. None is dropped unless it is known to be harmless.
import { formulaEnd, formulaOrNull } from "../../chemistry/formula/formula.js";
import { matchAt } from "../../support/characters.js";
import { DIMENSION, keyOf } from "../../units/dimensions.js";
import { spellingOf } from "../../units/spellings.js";
import { NO_UNIT, type Unit } from "../../units/unit.js";

export interface Tail {
  /** The formula that it names, if any. */
  readonly substance: string | undefined;
  /** Whether it has a word such as `released` or `west`, which may stand for a sign. */
  readonly mayBeSign: boolean;
}

export interface Setting {
  /** That of the key. */
  readonly unit: Unit;
  /** Where the same value ends, if it is stated again at this place. */
  readonly restatementEnd: (at: number) => number | undefined;
}

function phrases(...sources: string[]): RegExp {
  return new RegExp(String.raw`(?:${sources.join("|")})(?![\p{L}\d])`, "iuy");
}

const ON_FIGURES = phrases(
  String.raw`(?:rounded )?(?:to |with )?(?:(?:\d{1,2}|one|two|three|four|five) ?)?(?:s\.? ?f\.?s?|sig\.? ?figs?|significant (?:figure|digit)s?|d\.? ?p|decimal places?|figures?|digits?)`,
  "rounded|approx(?:imately)?|roughly|exactly|no units?|unitless|dimensionless",
);

const COMPASS = "(?:north|south)[ -]?(?:east|west)?|east|west";
const SIGNED = phrases(
  `(?:to the |due |of )?(?:${COMPASS}|up|down|left|right|forward|back)(?:wards?)?(?: (?:of )?the [a-z]+)?`,
  "(?:counter|anti)?-?clockwise|(?:in|out)wards?|(?:into|out of) the page|(?:towards?|away from) the [a-z]+",
  "(?:above|below|from|to|with) (?:the )?(?:horizontal|vertical|normal|(?:positive |[+])?[xy][ -]axis)",
  "in the (?:positive |[+])?[xyz][ -]direction|(?:in front of|behind) the (?:lens|mirror)",
  "absorbed|released|lost|gained|given off|evolved|exothermic|endothermic|increase|decrease|attractive|repulsive",
);

const WHAT_WAS_MEASURED = phrases(
  "left ?over|remain(?:s|ing)?|(?:in )?excess|(?:in )?total|net|(?:theoretical |percent )?yield|error|efficien(?:t|cy)",
  "(?:(?:is|are|was|were) )?(?:produced|formed|made|needed|required|used|consumed|reacted|dissolved|added|done)",
  "by (?:mass|weight|volume)|w/w|v/v|m/m|(?:of )?(?:heat|energy|work|force|mass|time)|at STP|aq|pO?H|acidic|basic",
  "long|high|tall|wide|deep|away|apart",
);

/** Only these kinds have a direction, so only after them is N north. */
const DIRECTED = new Set(["", "m", "m s-1", "m s-2", "kg m s-1", "kg m s-2", "kg m s-3 A-1", "kg s-2 A-1"].map(keyOf));
const COMPASS_LETTERS = /(?:of )?(?:[NS][EW]?|[EW])(?![\p{L}\d/^*·-])/uy;

const IS_OF_A_SUBSTANCE = new Set([
  ...[DIMENSION.pure, DIMENSION.mass, DIMENSION.amount, DIMENSION.volume, DIMENSION.concentration, DIMENSION.pressure],
  ...["mol kg-1", "kg mol-1", "kg m-3", "kg m2 s-2", "kg m2 s-2 mol-1"].map(keyOf),
]);
const SUBSTANCE_NAME = phrases(
  String.raw`[a-z]{3,}(?:[aeiy]ne|ide|(?<!m)ate|(?<!s)ite|ose|ium|[ae][nr]ol|gen)s?|[a-z]{3,}(?:ic|ous)(?= [a-z])`,
  "carbon|boron|neon|argon|krypton|xenon|radon|silicon|sul(?:f|ph)ur|phosphorus|iron|cobalt|nickel|copper|zinc|silver|gold",
  "lead|mercury|platinum|tungsten|arsenic|antimony|bismuth|manganese|aluminum|oxide|I{1,3}|IV",
  "water|steam|vapou?r|ammonia|acetone|ozone|sugar|acid|solid|liquid|solute|solvent|solution|sample|product|precipitate",
);
/** After "of", a word of three letters or more names a substance. */
const AFTER_OF = /of (?:the )?[a-z]{3,}(?![\p{L}\d])/uy;
const GAP = /[ ,;.!?()[\]]*/y;

function wordEnd(pattern: RegExp, text: string, at: number): number | undefined {
  const found = matchAt(pattern, text, at);
  return found ? at + found[0].length : undefined;
}

/** Also one in small letters, if a digit shows that it is no word. */
function formulaAt(text: string, at: number): { formula: string; end: number } | undefined {
  const end = formulaEnd(text, at);
  if (end !== undefined) return { formula: text.slice(at, end), end };
  const word = matchAt(/[a-z]+\d[a-z\d]*/y, text, at)?.[0];
  return word && formulaOrNull(word.toUpperCase()) ? { formula: word.toUpperCase(), end: at + word.length } : undefined;
}

function substanceNameEnd(text: string, at: number, named: number): number | undefined {
  const word = matchAt(/[A-Za-z]+(?![\p{L}\d])/uy, text, named)?.[0].toLowerCase() ?? "";
  const { labels, counts } = spellingOf(word) ?? {};
  if (labels === false) return undefined;
  return labels || counts ? named + word.length : (wordEnd(SUBSTANCE_NAME, text, named) ?? wordEnd(AFTER_OF, text, at));
}

/** Undefined unless all of the text from `start` is harmless. `takesFormula` is false where a letter could be a unit. */
export function readTail(text: string, start: number, takesFormula: boolean, setting: Setting): Tail | undefined {
  const { unit } = setting;
  const isDirected = DIRECTED.has(unit.dimension) && unit !== NO_UNIT && unit.single?.symbol !== "%";
  const hasSubstance = IS_OF_A_SUBSTANCE.has(unit.dimension);
  let substance: string | undefined;
  let mayBeSign = false;
  for (let at = wordEnd(GAP, text, start)!; at < text.length;) {
    const named = text.startsWith("of ", at) ? at + "of ".length : at;
    const plain = wordEnd(ON_FIGURES, text, at) ?? wordEnd(WHAT_WAS_MEASURED, text, at) ?? setting.restatementEnd(at);
    const signed = wordEnd(SIGNED, text, at) ?? (isDirected ? wordEnd(COMPASS_LETTERS, text, at) : undefined);
    const formula = hasSubstance && takesFormula ? formulaAt(text, named) : undefined;
    const end = plain ?? signed ?? formula?.end ?? (hasSubstance ? substanceNameEnd(text, at, named) : undefined);
    if (end === undefined) return undefined;
    mayBeSign ||= end === signed;
    if (plain === undefined && signed === undefined) substance ??= formula?.formula;
    at = wordEnd(GAP, text, end)!;
  }
  return { substance, mayBeSign };
}
