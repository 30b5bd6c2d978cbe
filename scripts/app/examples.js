// The example sheets, as the app holds them.
import { readFileSync, readdirSync } from "node:fs";
import { parse } from "yaml";

/** These show the most kinds of question, so they come first. */
const FIRST = ["unit-test", "significant-figures"];

export function examples() {
  const files = readdirSync("examples");
  const names = files.filter((file) => file.endsWith(".md")).map((file) => file.slice(0, -".md".length));
  return [...new Set([...FIRST, ...names])].map((name) => {
    const text = readFileSync(`examples/${name}.md`, "utf8");
    const pictures = files
      .filter((file) => text.includes(`](${file})`))
      .map((file) => [file, readFileSync(`examples/${file}`, "base64")]);
    return { name, title: parse(text.split("---")[1]).title, text, pictures };
  });
}

export function sampleClass() {
  return { example: "gas-laws", seed: "7", answers: readFileSync("examples/gas-laws-answers.csv", "utf8") };
}
