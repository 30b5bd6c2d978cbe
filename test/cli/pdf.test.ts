import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { compilePdf } from "../../src/cli/pdf.js";
import { fakePdflatex, scratchFolder, sigfloat } from "../helpers/command.js";
import { calcBlock } from "../helpers/sheets.js";

const cwd = scratchFolder();
writeFileSync(join(cwd, "sheet.md"), `## A${calcBlock("2.0 m")}`);
const endless = fakePdflatex("exec sleep 600");

test.each([
  [0, 60],
  [500_000, 70],
])("pdflatex on %i bytes is stopped after %i seconds", async (bytes, seconds) => {
  vi.stubEnv("PATH", endless);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  try {
    const failure = compilePdf(["x".repeat(bytes)]).catch((error) => error);
    while (vi.getTimerCount() === 0) await new Promise(setImmediate);
    vi.advanceTimersByTime(seconds * 1000);
    expect(await failure).toMatchObject({ code: "limit", message: expect.stringContaining(`${seconds} seconds`) });
  } finally {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  }
});

const logging = (log, status) => fakePdflatex(`echo PDF > key.pdf; printf '%s\\n' ${log} > key.log; exit ${status}`);

test.each([
  [logging(String.raw`'! LaTeX Error: File ${"`"}color.sty'"'"' not found.'`, 1), "lacks the package color"],
  [logging("'! Double superscript.'", 1), "! Double superscript."],
  [logging(String.raw`'Overfull \vbox (66.0pt too high) has occurred' ''`, 0), "something is too high for the page"],
  [logging(String.raw`'Overfull \hbox (90.1pt too wide)' '[]\OT1/cmr/m/n/10 WWW|'`, 0), '"WWW" is too wide'],
])("a failure of pdflatex is explained, case %#", (PATH, message) => {
  expect(sigfloat(["key", "sheet.md", "-o", "key.pdf"], { cwd, env: { PATH } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, "key.pdf"))).toBe(false);
});

const reporting = fakePdflatex('echo "$* $openin_any $openout_any" > key.pdf');

test("pdflatex may run no program, and open no file elsewhere", () => {
  const { stdout } = sigfloat(["key", "sheet.md", "--format", "pdf"], { cwd, env: { PATH: reporting } });
  expect(stdout).toBe("-no-shell-escape -interaction=batchmode -halt-on-error key.tex p p\n");
});
