import { unwrap } from "../../src/api/sigfloat.js";
import { vectorText } from "../../src/format/vector.js";
import { SigFloatError, evaluateAll } from "../../src/index.js";

/** The SigFloatError that `run` throws. Anything else fails the test. */
export function errorOf(run) {
  try {
    run();
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return thrown;
    throw thrown;
  }
  throw new Error("expected a SigFloatError, but nothing was thrown");
}

/** What a calculation prints, with "exact" after an exact result, or "error: code". */
export function outcome(text, options = {}) {
  try {
    const result = evaluateAll(text, {}, options).answer;
    if (Array.isArray(result)) return vectorText(result.map((each) => unwrap(each)));
    return result.isExact ? `${result} exact` : result.toString();
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return `error: ${thrown.code}`;
    throw thrown;
  }
}

export function notesOf(text, options = {}) {
  const notes = [];
  evaluateAll(text, {}, { ...options, onNote: (note) => notes.push(note) });
  return notes;
}

/** The outcome, with the code of each warning after a "!" and of each other note after a "?". Kelvins need no mention. */
export function reading(text, options = {}) {
  const notes = [];
  const result = outcome(text, { ...options, onNote: (note) => notes.push(note) });
  const marks = notes
    .filter(({ code }) => code !== "kelvin" && code !== "trailing-zeros")
    .map(({ code, level }) => `${level === "warning" ? "!" : "?"}${code}`);
  return [result, ...(result.startsWith("error") ? [] : marks)].join(" ");
}
