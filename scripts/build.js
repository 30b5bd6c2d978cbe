// Builds dist/: ES modules, a CommonJS copy, the types of each, the command and the app.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { appHtml } from "./app/build.js";
import "./embed-katex.js";
import "./embed-practice.js";

const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const common = { target: "es2022", platform: "node", logLevel: "warning" };

rmSync("dist", { recursive: true, force: true });

await build({
  ...common,
  entryPoints: {
    index: "src/index.ts",
    constants: "constants/index.ts",
    worksheet: "src/worksheet/index.ts",
    mathjs: "src/mathjs/index.ts",
    // No entry of the package. It puts what `sf` needs into a chunk of its own, so that a bundler can drop the language.
    quantities: "src/api/make.ts",
  },
  outdir: "dist/esm",
  format: "esm",
  bundle: true,
  splitting: true,
  packages: "external",
  charset: "utf8",
});

// CommonJS cannot share chunks, so it keeps one file for each module, and every entry sees the same classes.
const modules = ["src", "constants"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith(".ts") && !/^src\/cli[\\/]|[\\/]browser[\\/]/.test(file));
await build({ ...common, entryPoints: modules, outdir: "dist/cjs", outbase: ".", format: "cjs", charset: "utf8" });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');

// The command loads the fonts and the practice page's script from the library, and only when it needs them.
const generatedFromLibrary = {
  name: "generated-from-library",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\.generated\.js$/ }, ({ path, resolveDir }) => ({
      path: `../cjs/${relative(".", join(resolveDir, path)).replaceAll("\\", "/")}`,
      external: true,
    })),
};

const commandsApart = {
  name: "commands-apart",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/commands\.js$/ }, ({ importer }) =>
      /cli[\\/]main\.ts$/.test(importer) ? { path: "./commands.cjs", external: true } : undefined,
    ),
};

// The calculator is one file and the other commands another, since finding and loading many would double their time.
await build({
  ...common,
  entryPoints: { sigfloat: "src/cli/main.ts", commands: "src/cli/commands.ts" },
  outdir: "dist/bin",
  outExtension: { ".js": ".cjs" },
  banner: { js: "#!/usr/bin/env node" },
  format: "cjs",
  bundle: true,
  minify: true,
  external: Object.keys(dependencies).filter((name) => name !== "decimal.js"),
  plugins: [generatedFromLibrary, commandsApart],
  supported: { "dynamic-import": false },
  define: { VERSION: JSON.stringify(version) },
});
chmodSync("dist/bin/sigfloat.cjs", 0o755);

writeFileSync("dist/app.html", await appHtml());

if (!process.argv.includes("--quick")) {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", "tsconfig.build.json"], { stdio: "inherit" });
  cpSync("dist/types", "dist/cjs", { recursive: true });
}
