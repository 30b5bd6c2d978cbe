import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join, resolve } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { fakePdflatex, scratchFolder, started } from "../helpers/command.js";

describe.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s", (signal) => {
  const cwd = scratchFolder();
  // The pipe opens when this pdflatex starts, and ends only when it does.
  const pipe = join(scratchFolder(), "pipe");
  const env = { PATH: fakePdflatex(`exec sleep 600 > "${pipe}"`), TMPDIR: cwd };
  const start = (...flags) => started(["key", resolve("examples/gas-laws.md"), "--seed", "1", ...flags], { cwd, env });

  async function interrupt({ child, ended }) {
    child.kill(signal);
    expect(await ended).toEqual([null, signal]);
  }

  test("stops pdflatex, and removes its folder", async () => {
    execFileSync("mkfifo", [pipe]);
    const run = start("-o", "key.pdf");
    const reader = await open(pipe);
    await interrupt(run);
    await reader.readFile();
    await reader.close();
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("leaves the old key, and no draft", async () => {
    writeFileSync(join(cwd, "key.md"), "old");
    const run = start("--variants", "10000", "-o", "key.md");
    await vi.waitUntil(() => readdirSync(cwd).some((name) => name.endsWith(".tmp")), { timeout: 60_000 });
    await interrupt(run);
    expect([readdirSync(cwd), readFileSync(join(cwd, "key.md"), "utf8")]).toEqual([["key.md"], "old"]);
  });
});
