import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SigFloatError } from "../support/errors.js";
import { writeChunks } from "./files.js";

const HTML_INSTEAD = "or write HTML instead (-o key.html) and print that from a browser";

function failure(log: string): SigFloatError {
  const missing = /File `([\w-]+)\.sty' not found/.exec(log)?.[1];
  if (missing)
    return new SigFloatError(
      "domain",
      `pdflatex lacks the package ${missing}; install it (on Debian: texlive-science), ${HTML_INSTEAD}`,
    );
  const complaint = /^! .*(?:\n.+){0,3}/m.exec(log)?.[0] ?? "it gave no reason";
  return new SigFloatError("domain", `pdflatex failed; mend the math that it shows, ${HTML_INSTEAD}\n${complaint}`);
}

/** Runs the user's pdflatex in a folder of its own, where it can run no program and open no file elsewhere. */
export function compilePdf(latex: Iterable<string>): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), "sigfloat-"));
  try {
    writeChunks(join(folder, "key.tex"), latex);
    const { error, status } = spawnSync(
      "pdflatex",
      ["-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "key.tex"],
      {
        cwd: folder,
        stdio: "ignore",
        env: { ...process.env, openin_any: "p", openout_any: "p" },
      },
    );
    if (error) {
      throw new SigFloatError(
        "domain",
        `a PDF needs pdflatex, which was not found; install TeX Live (on Debian: texlive-latex-base), MacTeX or MiKTeX, ${HTML_INSTEAD}`,
      );
    }
    const [pdf, log] = [join(folder, "key.pdf"), join(folder, "key.log")];
    if (status !== 0 || !existsSync(pdf)) throw failure(existsSync(log) ? readFileSync(log, "latin1") : "");
    return readFileSync(pdf);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
