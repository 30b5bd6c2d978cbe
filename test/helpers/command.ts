import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const COMMAND = resolve("dist/bin/sigfloat.cjs");

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sigfloat-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function sigfloat(args, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", input: "", maxBuffer: 1e8, ...options });
}

/** Starts the command, and leaves it running. `ended` gives its exit status and the signal that ended it. */
export function started(args, options = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], options);
  return { child, ended: once(child, "exit") };
}

/** A folder for PATH whose pdflatex is this shell script. */
export function fakePdflatex(script) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "pdflatex"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return `${folder}:${process.env.PATH}`;
}
