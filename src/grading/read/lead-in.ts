// What may stand before the value of an answer: working that ends in =, a sentence that ends in "is", and a hedge.

/** The text from the value on, or else the words that keep it from being one value. */
export type Start = { readonly rest: string } | { readonly unread: string };

const RELATION = /[<>!]=|=\/=|[≤≥≠]|(?<!-)[<>](?![^<>]*,[^<>]*>)(?<!<[^<>]*,[^<>]*>)/;
/** These would make the value a bound, one of several, or another value. */
const CHANGES_MEANING =
  /\b(?:or|not|no|never|isn'?t|less|more|than|over|under|above|below|least|most|between|half|twice|double|times)\b/i;

const HEDGE = String.raw`(?:about|approx(?:imately|\.)?|roughly|around|exactly|ca\.|equal to|~) *`;
const PART_LABEL = String.raw`\(?[a-h]\) +`;
const SENTENCE = String.raw`\D*?(?:\b(?:is|are|was|were|be|equals|has|have|get|got|need|takes?)|'s) +`;
/** The subject may have a formula or a number in it. */
const LONG_SENTENCE = String.raw`(?:the|a|my) .*\b(?:is|are|was|were|be|equals) +`;
const NAME = String.raw`(?:(?:final )?answer|ans\.?|result|so|pO?H|pK[abw]|mass|volume|density|speed|velocity|time) +`;
const VERBAL = new RegExp(`^(?:${PART_LABEL})?(?:${LONG_SENTENCE}|${SENTENCE}|${NAME})?(?:${HEDGE})*`, "i");

/** Where the sign stands outside all brackets. */
function topLevel(text: string, sign: RegExp): number[] {
  const places: number[] = [];
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(new RegExp(`[()]|${sign.source}`, "gu"))) {
    if (found === "(" || found === ")") depth = Math.max(0, depth + (found === "(" ? 1 : -1));
    else if (depth === 0) places.push(index + found.length);
  }
  return places;
}

/** A colon between digits is a ratio or a time. */
const END_OF_WORKING = /[=≈]|(?<!\d):|:(?= *\D)|=>|->|→|∴/u;
const ASSIGNMENT = /(?:^|[,;] *| and )(?<name>[\p{L}[][^\s=,;]*) *[=≈]/gu;

/** Of `T = 36.8 N, a = 2.45 m/s^2`, the part that gives `wanted`, or else the last. Undefined if a name has two values. */
function ownAssignment(text: string, wanted: string | undefined): string | undefined {
  const found = [...text.matchAll(ASSIGNMENT)];
  const own = found.filter(({ groups }) => groups!.name === (wanted ?? found.at(-1)!.groups!.name));
  const [start, ...again] = own.length > 0 ? own : found.slice(-1);
  if (!start || found.length < 2) return text;
  // Working may name its result on each line, as long as those lines hold more than a number.
  const stretch = (each: RegExpExecArray): string => text.slice(each.index, found[found.indexOf(each) + 1]?.index);
  const values = [start, ...again]
    .map(stretch)
    .filter((each) => /^[^=≈]*[=≈] *-?[\d.,]+ *[\p{L}°%/^²³\d ]*$/u.test(each));
  return values.length > 1 ? undefined : stretch(again.at(-1) ?? start);
}

/** `name` is that of the value that was asked for. */
export function afterLeadIn(answer: string, name: string | undefined): Start {
  const relation = RELATION.exec(answer.replace(/=>/g, "="))?.[0];
  if (relation) return { unread: relation };
  const text = /[=≈]/.test(answer) ? ownAssignment(answer, name) : answer;
  if (text === undefined) return { unread: answer };
  const afterWorking = /[=≈:>→∴]/.test(text) ? (topLevel(text, END_OF_WORKING).at(-1) ?? 0) : 0;
  const value = text.slice(afterWorking).replace(/^>? */, "");
  const rest = value.replace(VERBAL, "");
  const unread = CHANGES_MEANING.exec(text.slice(0, text.length - rest.length))?.[0];
  return unread === undefined ? { rest } : { unread };
}
