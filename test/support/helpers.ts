import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";
import { SigFloatError, evaluate } from "../../src/index.js";

export const COMMAND = resolve("dist/bin/sigfloat.cjs");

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
    const result = evaluate(text, {}, options);
    return result.isExact ? `${result} exact` : result.toString();
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return `error: ${thrown.code}`;
    throw thrown;
  }
}

export function notesOf(text, options = {}) {
  const notes = [];
  evaluate(text, {}, { ...options, onNote: (note) => notes.push(note) });
  return notes;
}

/** Rows of cells from lines with " => " between them. */
export function table(text) {
  return text
    .trim()
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => line.split("=>").map((cell) => cell.trim()));
}

/** Park and Miller's generator, so that every run sees the same inputs. */
export function seeded(seed) {
  let state = seed * 7919;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const whole = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[whole(0, items.length - 1)];
  const digits = (count) => Array.from({ length: count }, () => pick([..."00123456789999"])).join("");
  const number = () => `${pick(["", "", "-"])}${whole(1, 9)}.${digits(whole(0, 7))}e${whole(-8, 8)}`;
  return { next, whole, pick, digits, number };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sigfloat-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function sigfloat(args, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", input: "", maxBuffer: 1e8, ...options });
}

export function calcBlock(code, settings = "") {
  return `\n\`\`\`calc ${settings}\n${code}\n\`\`\`\n`;
}
