// Builds the manual, the API reference and the playground into build/site. Any warning fails the build.
import { cpSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { Application, JSX } from "typedoc";

const OUT = "build/site";

// The README's table of pages sets their order.
const pages = [...new Set(readFileSync("README.md", "utf8").match(/(?<=^\| \[.*\]\()docs\/[\w-]+\.md/gm))];

const app = await Application.bootstrapWithPlugins({
  entryPoints: ["src/index.ts", "constants/index.ts", "src/worksheet/index.ts", "src/mathjs/index.ts"],
  projectDocuments: pages,
  headings: { readme: false },
  sortEntryPoints: false,
  sort: ["documents-first", "source-order"],
  highlightLanguages: ["bash", "console", "javascript", "typescript", "json", "markdown", "yaml", "csv"],
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
});
app.renderer.hooks.on("sidebar.begin", (context) =>
  JSX.createElement(
    "a",
    { href: context.relativeURL("playground/index.html") },
    JSX.createElement("strong", null, "Playground"),
  ),
);
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, OUT);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);

// A classic script, since a browser refuses modules on a page that is opened as a file.
await build({
  entryPoints: ["playground/main.ts"],
  outfile: `${OUT}/playground/main.js`,
  bundle: true,
  minify: true,
  format: "iife",
});
for (const file of ["index.html", "style.css"]) cpSync(`playground/${file}`, `${OUT}/playground/${file}`);
console.log(`Open ${OUT}/index.html, or ${OUT}/playground/index.html for the playground.`);
