import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { COMMAND, sigfloat, started } from "../helpers/command.js";

const shell = (line) => spawnSync("sh", ["-c", line.replace("sigfloat", `"${COMMAND}"`)], { encoding: "utf8" });

test.runIf(process.platform !== "win32").each([
  ["yes 1.0+2.0 | sigfloat | head -1", /^3\.0\n$/],
  ["yes 1.0+2.0 | sigfloat --json | head -1", /"text":"3\.0"/],
  ["yes | sigfloat 2>&1 | head -1", /^error: line 1: /],
  ["yes '$' | sigfloat 2>&1 | tail -3", /^error: line 1000: /],
  ["yes 1.0+2.0 | sigfloat --steps 2>&1", /^error: the text is longer than/],
  ["yes 1 | tr -d '\\n' | sigfloat 2>&1", /^error: the text is longer than/],
])("%s prints and ends", (line, printed) => expect(shell(line).stdout).toMatch(printed));

test("each line is answered while the input is still open", async () => {
  const { child, ended } = started([]);
  const reply = async (lines, stream = child.stdout) => {
    child.stdin.write(lines);
    return String((await once(stream, "data"))[0]);
  };
  expect(await reply("x = 2.0 m\nx * 2\n")).toBe("4.0 m\n");
  expect(await reply("ans + x\n")).toBe("6.0 m\n");
  expect(await reply("2 mool\n", child.stderr)).toMatch(/^error: line 4: /);
  const last = once(child.stdout, "data");
  child.stdin.end("y = x / 2");
  expect([String((await last)[0]), (await ended)[0]]).toEqual(["1.0 m\n", 1]);
});

test.each([
  ["UTF-16", Buffer.from("\ufeffx = 2.0 µm\r\nx * 2\r\n", "utf16le"), "4.0 µm\n"],
  ["Windows-1252", Buffer.from("2.0 µm\n3.0 °C", "latin1"), "2.0 µm\n3.0 °C\n"],
  ["lone carriage returns", "2.0 m\r3.0 m\r", "2.0 m\n3.0 m\n"],
])("input in %s is read", (_, input, stdout) => {
  const result = sigfloat([], { input });
  expect(result.stdout).toBe(stdout);
  expect(result.stderr.match(/note:/g)?.length ?? 0).toBeLessThan(2);
});

test("a damaged character far down is named by its line", () => {
  const input = Buffer.concat([Buffer.from(`${"# a comment\n".repeat(20_000)}2 µm `), Buffer.from([0xb5, 0x0a])]);
  expect(sigfloat([], { input }).stderr).toContain("standard input:20001: ");
});

test.each(["", "# only a comment\n"])("the input %j has nothing to calculate", (input) =>
  expect(sigfloat([], { input })).toMatchObject({ status: 1, stderr: "error: there is nothing to calculate\n" }),
);
