// Splits a student's vector into texts that are each one quantity.
import { AXES } from "../../quantity/vectors.js";
import { afterLeadIn } from "./lead-in.js";
import { plainAnswer } from "./read-answer.js";

export type WrittenVector =
  { readonly components: readonly string[]; readonly unit: string } | { readonly size: string; readonly angle: string };

/** Such a word changes what a number means, and would pass for a label. */
const DIRECTION = /\b(?:up|down|left|right|north|south|east|west|forward|back|above|below)/i;
const BRACKETED = /^[([<⟨](?<list>.*[,;].*?)[)\]>⟩](?<unit>[^,;]*)$/;
const SIZE_AND_ANGLE = /^(?<size>.+?)(?: at |, | ?[@∠] ?)(?<angle>[^\p{L}]+(?:°|deg|degrees?|rad))$/u;
const NAMED_COMPONENT = /^[\p{L}\d_.]*(?<axis>[xyz]) *=(?<value>.*)$/u;
const UNIT_VECTOR_TERM = /(?<sign>[+-]?) *(?<number>\d[\d.,]*(?:e[+-]?\d+)?) *(?<letter>[ijk])\u0302?(?!\p{L}) */guy;

function split(list: string): string[] {
  const mark = [";", ", "].find((each) => list.includes(each)) ?? ",";
  return list.split(mark).map((each) => each.trim());
}

/** `vx = 3 m/s, vy = 4 m/s`, in any order. */
function byNames(text: string): WrittenVector | undefined {
  const found = split(text).map((part) => NAMED_COMPONENT.exec(part)?.groups);
  const components = AXES.slice(0, found.length).map((axis) => found.find((each) => each?.axis === axis)?.value);
  const isWhole = found.length > 1 && found.length <= AXES.length && components.every((each) => each !== undefined);
  return isWhole ? { components, unit: "" } : undefined;
}

/** `3.0i - 4.0j N`, where an axis that is left out is zero. */
function byUnitVectors(given: string): WrittenVector | undefined {
  const text = given.replace(/^\((.*)\)/, "$1 ");
  const terms = [...text.matchAll(UNIT_VECTOR_TERM)];
  const letters = terms.map(({ groups }) => groups!.letter);
  if (terms.length === 0 || new Set(letters).size < letters.length) return undefined;
  const components = [..."ijk"].map((letter) => {
    const { sign = "", number = "0" } = terms[letters.indexOf(letter)]?.groups ?? {};
    return sign + number;
  });
  return { components, unit: text.slice(terms.map(([term]) => term).join("").length).trim() };
}

export function readVector(answer: string): WrittenVector | undefined {
  const whole = plainAnswer(answer).replace(/(?<=[^\d]|\.\d+)\.$/, "");
  if (DIRECTION.test(whole)) return undefined;
  const named = byNames(whole);
  if (named) return named;
  const start = afterLeadIn(whole);
  if ("unread" in start) return undefined;
  const text = start.rest;
  const { list, unit = "" } = BRACKETED.exec(text)?.groups ?? {};
  if (list !== undefined) return { components: split(list), unit: unit.trim() };
  const { size, angle } = SIZE_AND_ANGLE.exec(text)?.groups ?? {};
  if (size !== undefined && angle !== undefined) return { size, angle };
  return (
    byUnitVectors(text) ??
    (text.includes(", ") && !text.includes("=") ? { components: split(text), unit: "" } : undefined)
  );
}
