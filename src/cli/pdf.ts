import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { SigFloatError } from "../support/errors.js";
import { nameInLatex } from "../worksheet/print/latex/picture.js";
import { withCleanUp } from "./clean-up.js";
import { explaining, writeChunks } from "./files.js";

/** By name. It is whole only once all of the LaTeX has been written. */
type Pictures = ReadonlyMap<string, Uint8Array>;

const HTML_INSTEAD = "or write HTML instead (-o key.html) and print that from a browser";
const FLAGS = ["-no-shell-escape", "-interaction=batchmode", "-halt-on-error"];

const LEAST_SECONDS = 60;
const BYTES_PER_FURTHER_SECOND = 50_000;
/** What sticks out by more than the page's margin is off the paper. */
const MARGIN_IN_POINTS = 65;
const OVERFLOW = /^Overfull \\[hv]box \((?<points>[\d.]+)pt too (?<way>wide|high)\).*\n(?<content>.*)/gm;

function failure(log: string): SigFloatError {
  const missing = /File `([\w-]+)\.sty' not found/.exec(log)?.[1];
  if (missing)
    return new SigFloatError(
      "domain",
      `pdflatex lacks the package ${missing}; install it (on Debian: texlive-latex-base), ${HTML_INSTEAD}`,
    );
  const complaint = /^! .*(?:\n.+){0,3}/m.exec(log)?.[0] ?? "it gave no reason";
  return new SigFloatError("domain", `pdflatex failed; mend the math that it shows, ${HTML_INSTEAD}\n${complaint}`);
}

/** TeX only warns of what it sets beyond the edge of the paper. */
function refuseLostContent(log: string): void {
  const lost = [...log.matchAll(OVERFLOW)].find(({ groups }) => Number(groups?.points) > MARGIN_IN_POINTS)?.groups;
  if (!lost) return;
  const words = (lost.content ?? "").replace(/\\\S+ ?|\[\]|[|$]/g, "").trim();
  const what = words === "" ? "something" : `the line with "${words}"`;
  throw new SigFloatError("limit", `${what} is too ${lost.way} for the page; break it up, ${HTML_INSTEAD}`);
}

/** Returns whether pdflatex succeeded. It can run no program, and open no file outside its folder. */
async function runPdflatex(folder: string, seconds: number): Promise<boolean> {
  const pdflatex = spawn("pdflatex", [...FLAGS, "key.tex"], {
    cwd: folder,
    stdio: "ignore",
    env: { ...process.env, openin_any: "p", openout_any: "p" },
  });
  const stop = (): void => void pdflatex.kill("SIGKILL");
  const timer = setTimeout(stop, seconds * 1000);
  try {
    await withCleanUp(stop, () => once(pdflatex, "exit"));
  } catch {
    throw new SigFloatError(
      "domain",
      `a PDF needs pdflatex, which was not found; install TeX Live (on Debian: texlive-latex-base), MacTeX or MiKTeX, ${HTML_INSTEAD}`,
    );
  } finally {
    clearTimeout(timer);
  }
  if (pdflatex.killed)
    throw new SigFloatError(
      "limit",
      `pdflatex was stopped after ${seconds} seconds; write LaTeX (-o key.tex) and compile it yourself, ${HTML_INSTEAD}`,
    );
  return pdflatex.exitCode === 0;
}

async function compileIn(folder: string, latex: Iterable<string>, pictures: Pictures): Promise<Uint8Array> {
  const source = join(folder, "key.tex");
  await writeChunks(source, latex);
  for (const [name, bytes] of pictures) {
    const path = join(folder, nameInLatex(name));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
  const seconds = LEAST_SECONDS + Math.floor(statSync(source).size / BYTES_PER_FURTHER_SECOND);
  const hasSucceeded = await runPdflatex(folder, seconds);
  const logFile = join(folder, "key.log");
  const log = existsSync(logFile) ? readFileSync(logFile, "latin1") : "";
  const pdf = join(folder, "key.pdf");
  if (!hasSucceeded || !existsSync(pdf)) throw failure(log);
  refuseLostContent(log);
  return readFileSync(pdf);
}

/** Runs the user's pdflatex in a folder of its own. */
export function compilePdf(latex: Iterable<string>, pictures: Pictures = new Map()): Promise<Uint8Array> {
  return explaining(`write in ${tmpdir()}`, () => {
    const folder = mkdtempSync(join(tmpdir(), "sigfloat-"));
    const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    return withCleanUp(remove, () => compileIn(folder, latex, pictures));
  });
}
