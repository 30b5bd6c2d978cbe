// The notes and warnings on a statement that has run. Each rule stands alone; to add one, add it to a list.
import type { Note } from "../../support/notes.js";
import { scalarsOf } from "../evaluate/value.js";
import { nodesOf } from "../syntax.js";
import { ON_AN_ICE_TABLE, backwardAnswers, oddPowersBesideConstants } from "./equilibria.js";
import type { Check, Facts, ScalarCheck } from "./facts.js";
import { exactWholeNumbers, limitingCoefficients, limitingZeros } from "./figures.js";
import { AFTER_A_REACTION, lookAlikesInFormulas, lookAlikesInReaction } from "./substances.js";
import { flattenedPowers, scaledDivisors, tightCommas, unsureExponentials } from "./typing.js";
import { bentRanges, lostUncertainties, plusMinusAfterFactors, unstatedUncertainties } from "./uncertainty.js";
import {
  anglesInRadians,
  coulombsAlone,
  doseConversions,
  hiddenVectors,
  percentsInSums,
  revolutionsAsTwoPi,
  unlikelyConstants,
  unlikelyUnits,
} from "./units.js";

function onEachScalar(check: ScalarCheck): Check {
  return (facts) => scalarsOf(facts.value).flatMap((value) => check({ ...facts, value }));
}

/** An uncertainty decides the digits by itself. */
function onFigures(check: ScalarCheck): Check {
  return onEachScalar((facts) => (facts.value.quantity.measure.uncertainty ? [] : check(facts)));
}

const ON_EVERY_STATEMENT: readonly Check[] = [
  flattenedPowers,
  scaledDivisors,
  tightCommas,
  unsureExponentials,
  lookAlikesInFormulas,
  lookAlikesInReaction,
  anglesInRadians,
  percentsInSums,
  doseConversions,
  plusMinusAfterFactors,
  lostUncertainties,
];

/** A requirement has no result. */
const ON_EVERY_RESULT: readonly Check[] = [
  ...[coulombsAlone, unlikelyConstants, unlikelyUnits, revolutionsAsTwoPi].map(onEachScalar),
  unstatedUncertainties,
  bentRanges,
  hiddenVectors,
];

/** These are due only on a result that is shown. */
const ON_AN_ANSWER: readonly Check[] = [
  ...[exactWholeNumbers, limitingZeros, limitingCoefficients].map(onFigures),
  onEachScalar(oddPowersBesideConstants),
  backwardAnswers,
];

export function notesOn(trial: Omit<Facts, "nodes">, isAnswer: boolean): Note[] {
  const facts = { ...trial, nodes: nodesOf(trial.statement) };
  const hasResult = facts.statement.kind !== "require";
  const chemistry = facts.context.options.reaction ? [...AFTER_A_REACTION, ...ON_AN_ICE_TABLE] : [];
  const checks = [
    ...ON_EVERY_STATEMENT,
    ...chemistry,
    ...(hasResult ? ON_EVERY_RESULT : []),
    ...(isAnswer ? ON_AN_ANSWER : []),
  ];
  return checks.flatMap((check) => check(facts));
}
