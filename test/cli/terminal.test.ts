import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, scratchFolder, started } from "../helpers/command.js";
import { calcBlock } from "../helpers/sheets.js";

const cwd = scratchFolder();
// Its note on trailing zeros is written before the key is.
writeFileSync(join(cwd, "noted.md"), `## A${calcBlock("250 mL * 1.26 g/mL")}`);

/** Runs the command with some of its outputs going to a reader that has left. */
async function statusWithClosed(outputs, args, input = "") {
  const { child, ended } = started(args, { cwd });
  for (const name of outputs) child[name].destroy();
  child.stdin.end(input);
  return (await ended)[0];
}

test("a key is written although its notes have nowhere to go", async () => {
  expect(await statusWithClosed(["stdout", "stderr"], ["key", "noted.md", "-o", "key.md"])).toBe(0);
  expect(readFileSync(join(cwd, "key.md"), "utf8")).toContain("\\boxed{320");
  expect(readdirSync(cwd)).toEqual(["key.md", "noted.md"]);
});

test.each([
  [["stdout"], ["2.0 m"], "", 0],
  [["stdout"], [], "2.0 m\n2.0 mool", 1],
  [["stderr"], ["2.0 mool"], "", 1],
  [["stderr"], ["--latx"], "", 2],
  [["stderr"], ["key", "missing.md"], "", 1],
])("with %j closed, %j on %j keeps its status %i", async (outputs, args, input, status) => {
  expect(await statusWithClosed(outputs, args, input)).toBe(status);
});

test.runIf(existsSync("/dev/full"))("an answer that cannot be written is an error", () => {
  expect(spawnSync("sh", ["-c", `"${COMMAND}" 2.0 > /dev/full`], { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot write the output"),
  });
});
