// What a record holds. The script that makes one and the test that checks it both look through these.
const GUARD_DIGITS = 12;

function described(quantity) {
  if (quantity.isExact) return `${quantity} exact`;
  const unrounded = quantity.value.toSignificantDigits(GUARD_DIGITS).toString();
  return `${quantity} from ${unrounded}`;
}

export function resultOf({ evaluate, SigFloatError }, text) {
  try {
    return described(evaluate(text));
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return `error: ${thrown.code}`;
    throw thrown;
  }
}

export function storedValueOf({ SigFloat }, json) {
  const value = SigFloat.fromJSON(json);
  return `${described(value)}, figures ${value.sigFigs}, place ${value.precision}`;
}

/** For each variant, the id and the answer of every part. */
export function answersOfSheet({ renderKey }, sheet, seed, variants) {
  const key = JSON.parse(renderKey(sheet, { format: "json", seed, variants }));
  return key.variants.map(({ problems }) =>
    problems.flatMap(({ parts }) => parts.map(({ id, answer }) => `${id}: ${answer}`)).join("; "),
  );
}

/** A row for each answer of a graded class, with the teacher's comment where the score is the teacher's. */
export function scoresOf({ students }) {
  return students.flatMap(({ student, marks }) =>
    marks.map(({ id, answer, score, byTeacher, feedback }) => [
      student,
      id,
      answer,
      `${score}`,
      byTeacher ? feedback : "-",
    ]),
  );
}
