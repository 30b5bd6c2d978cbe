// Builds the manual, the API reference and the app into build/site. Any warning fails the build.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Application, JSX } from "typedoc";
import { appHtml } from "./app/build.js";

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
  JSX.createElement("a", { href: context.relativeURL("app.html") }, JSX.createElement("strong", null, "Open the app")),
);
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, OUT);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);

writeFileSync(`${OUT}/app.html`, await appHtml());

// Links to the playground hold their calculation after the #, which only a script can pass on.
mkdirSync(`${OUT}/playground`, { recursive: true });
writeFileSync(
  `${OUT}/playground/index.html`,
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>sigfloat</title>
<script>location.replace("../app.html" + (location.hash || "#tab=calculation"));</script>
<a href="../app.html">Open the app</a>
</html>
`,
);
console.log(`Open ${OUT}/index.html for the manual, or ${OUT}/app.html for the app.`);
