import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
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
