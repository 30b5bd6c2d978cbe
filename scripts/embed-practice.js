// Bundles the script of the practice page, with the library, and writes it as a module. The page then needs no other file.
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const FOLDER = "src/worksheet/export/practice";

const { outputFiles } = buildSync({
  entryPoints: [`${FOLDER}/browser/main.ts`],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  write: false,
});
// Inside a script element, the start of a comment changes where the browser thinks that the script ends.
const script = outputFiles[0].text.replaceAll("<!--", "\\x3c!--");
writeFileSync(`${FOLDER}/script.generated.ts`, `export const PRACTICE_SCRIPT: string = ${JSON.stringify(script)};\n`);
