import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, sigfloat } from "../helpers/command.js";

const cwd = scratchFolder();

test.each([
  [[], "sigfloat-app.html"],
  [["-o", "mine.htm"], "mine.htm"],
])("app %j writes %s", (args, name) => {
  expect(sigfloat(["app", ...args], { cwd }).stderr).toContain(`open ${name} in a browser`);
  expect(readFileSync(join(cwd, name)).equals(readFileSync("dist/app.html"))).toBe(true);
});

test.each([
  [["sheet.md"], 2, "app takes only -o FILE"],
  [["-o", "sheet.md"], 2, "must end in .html"],
  [["-o", "missing/app.html"], 1, "cannot write missing/app.html"],
])("app %j is refused", (args, status, message) =>
  expect(sigfloat(["app", ...args], { cwd })).toMatchObject({ status, stderr: expect.stringContaining(message) }),
);
