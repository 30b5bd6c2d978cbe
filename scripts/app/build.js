// Builds the app as one HTML file.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { examples, sampleClass } from "./examples.js";
import { licencesPage, manualPages } from "./manual.js";

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    legalComments: "none",
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** Only the page's own script runs, and no address can be reached. The worker and the frames inherit this. */
function policyFor(script) {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export async function appHtml() {
  const [page, worker, style] = await Promise.all(
    ["main.tsx", "worker/main.ts", "style/main.css"].map((file) => bundle(`app/${file}`)),
  );
  const contents = {
    // The library holds fonts and a second copy of itself for practice pages, which together would pass 3 MB.
    worker: gzipSync(worker.code, { level: 9 }).toString("base64"),
    examples: examples(),
    sampleClass: sampleClass(),
    manual: [...manualPages(), licencesPage([...page.inputs, ...worker.inputs])],
  };
  // Inside a script element, the start of a comment changes where the browser thinks that the script ends.
  const script = page.code.replaceAll("<!--", "\\x3c!--");
  const json = JSON.stringify(contents).replace(/<(?=!|\/?script)/gi, "\\u003c");
  const fillings = {
    policy: policyFor(script),
    style: `<style>${style.code}</style>`,
    scripts: `<script type="application/json" id="contents">${json}</script>\n<script>${script}</script>`,
  };
  return readFileSync("app/index.html", "utf8").replace(/(?:<!--)?\{\{(\w+)\}\}(?:-->)?/g, (_, name) => fillings[name]);
}
