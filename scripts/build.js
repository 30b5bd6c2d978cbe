// Builds dist/: bundled ES modules, which start quickly, a CommonJS copy, and the types of each.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import "./embed-katex.js";

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const common = { target: "es2022", platform: "node", charset: "utf8", logLevel: "warning" };

rmSync("dist", { recursive: true, force: true });

await build({
  ...common,
  entryPoints: Object.fromEntries(
    Object.entries({
      index: "src/index.ts",
      constants: "constants/index.ts",
      worksheet: "src/worksheet/index.ts",
      mathjs: "src/mathjs/index.ts",
      cli: "src/cli/main.ts",
    }).filter(([, f]) => existsSync(f)),
  ),
  outdir: "dist/esm",
  format: "esm",
  bundle: true,
  splitting: true,
  packages: "external",
  define: { VERSION: JSON.stringify(version) },
});
if (existsSync("dist/esm/cli.js")) chmodSync("dist/esm/cli.js", 0o755);
if (process.argv.includes("--quick")) process.exit();

// CommonJS cannot share chunks, so it keeps one file for each module and every entry sees the same classes.
const modules = ["src", "constants"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith(".ts") && !/^src\/cli[\\/]/.test(file));
await build({ ...common, entryPoints: modules, outdir: "dist/cjs", outbase: ".", format: "cjs" });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');

execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
cpSync("dist/types", "dist/cjs", { recursive: true });
