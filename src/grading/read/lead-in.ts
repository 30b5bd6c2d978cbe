// What may stand before the value of an answer: working that ends in =, a sentence that ends in "is", and a hedge.

/** The text before the value and from it on, or else the words that keep it from being one value. */
export type Start = { readonly leadIn: string; readonly rest: string } | { readonly unread: string };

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

/** A bound or an inequality, wherever it stands. */
export function relationIn(answer: string): string | undefined {
  return RELATION.exec(answer.replace(/=>/g, "="))?.[0];
}

export function afterLeadIn(text: string): Start {
  const relation = relationIn(text);
  if (relation) return { unread: relation };
  const afterWorking = /[=≈:>→∴]/.test(text) ? (topLevel(text, END_OF_WORKING).at(-1) ?? 0) : 0;
  const value = text.slice(afterWorking).replace(/^>? */, "");
  const rest = value.replace(VERBAL, "");
  const leadIn = text.slice(0, text.length - rest.length);
  const unread = CHANGES_MEANING.exec(leadIn)?.[0];
  return unread === undefined ? { leadIn, rest } : { unread };
}
