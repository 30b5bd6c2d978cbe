// Writes KaTeX's stylesheet, with its fonts inside it, as a module. An HTML key then needs no network and no files.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const stylesheet = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
const { version } = JSON.parse(readFileSync(join(dirname(stylesheet), "../package.json"), "utf8"));
const css = readFileSync(stylesheet, "utf8").replace(/src:url\((fonts\/[^)]+\.woff2)\)[^}]*/g, (_, font) => {
  const data = readFileSync(join(dirname(stylesheet), font)).toString("base64");
  return `src:url(data:font/woff2;base64,${data}) format("woff2")`;
});
const credited = `/* KaTeX ${version}, MIT licence, copyright Khan Academy and other contributors */\n${css}`;
writeFileSync(
  "src/worksheet/print/html/katex-style.generated.ts",
  `export const KATEX_STYLE: string = ${JSON.stringify(credited)};\n`,
);
