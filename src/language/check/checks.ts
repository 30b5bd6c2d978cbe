// The notes and warnings on a statement that has run. Each rule stands alone; to add one, add it to a list.
import type { Note } from "../../support/notes.js";
import { scalarsOf } from "../evaluate/value.js";
import { nodesOf } from "../syntax.js";
import { ON_AN_ICE_TABLE, backwardAnswers, oddPowersBesideConstants } from "./equilibria.js";
import type { Check, Facts, ScalarCheck } from "./facts.js";
import { exactWholeNumbers, limitingCoefficients, limitingZeros, termsRoundedAway } from "./figures.js";
import { unlikelyConstants } from "./letter-constants.js";
import { AFTER_A_REACTION, lookAlikesInFormulas, lookAlikesInReaction } from "./substances.js";
import { readingsForChanges } from "./temperatures.js";
import { flattenedPowers, scaledDivisors, tightCommas, unsureExponentials } from "./typing.js";
import {
  bentRanges,
  hasPlusMinus,
  lostUncertainties,
  plusMinusAfterFactors,
  unstatedUncertainties,
} from "./uncertainty.js";
import {
  anglesInRadians,
  bareNumbersBesideAngles,
  coulombsAlone,
  doseConversions,
  hiddenVectors,
  lettersAfterDegrees,
  percentsInSums,
  revolutionsAsTwoPi,
  unlikelyUnits,
} from "./units.js";

const ON_EVERY_STATEMENT: readonly Check[] = [
  flattenedPowers,
  scaledDivisors,
  tightCommas,
  unsureExponentials,
  lookAlikesInFormulas,
  lookAlikesInReaction,
  bareNumbersBesideAngles,
  anglesInRadians,
  percentsInSums,
  doseConversions,
  plusMinusAfterFactors,
  lostUncertainties,
  readingsForChanges,
  lettersAfterDegrees,
];

/** A requirement has no result. */
const ON_EVERY_RESULT: readonly Check[] = [unstatedUncertainties, bentRanges, hiddenVectors, termsRoundedAway];
const ON_EACH_SCALAR: readonly ScalarCheck[] = [coulombsAlone, unlikelyConstants, unlikelyUnits, revolutionsAsTwoPi];

/** These are due only on an answer, and not if an uncertainty decides its digits. */
const ON_FIGURES: readonly ScalarCheck[] = [exactWholeNumbers, limitingZeros, limitingCoefficients];

function onEachScalar(checks: readonly ScalarCheck[], facts: Facts): Note[] {
  return checks.flatMap((check) => scalarsOf(facts.value).flatMap((value) => check({ ...facts, value })));
}

function onAnswer(facts: Facts): Note[] {
  return [
    ...onEachScalar([...(hasPlusMinus(facts.value) ? [] : ON_FIGURES), oddPowersBesideConstants], facts),
    ...backwardAnswers(facts),
  ];
}

export function notesOn(trial: Omit<Facts, "nodes">, isAnswer: boolean): Note[] {
  const facts = { ...trial, nodes: nodesOf(trial.statement) };
  const run = (checks: readonly Check[]): Note[] => checks.flatMap((check) => check(facts));
  const hasResult = facts.statement.kind !== "require";
  return [
    ...run(ON_EVERY_STATEMENT),
    ...run(facts.context.options.reaction ? [...AFTER_A_REACTION, ...ON_AN_ICE_TABLE] : []),
    ...(hasResult ? [...onEachScalar(ON_EACH_SCALAR, facts), ...run(ON_EVERY_RESULT)] : []),
    ...(isAnswer ? onAnswer(facts) : []),
  ];
}
