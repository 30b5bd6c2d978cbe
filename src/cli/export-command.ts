import { MARKINGS, TARGETS, exportQuiz } from "../worksheet/export/export-quiz.js";
import { UsageError, readArguments, variantsFrom } from "./arguments.js";
import { readSheetFile } from "./inputs.js";
import { deliver, extensionOf, onWarning, progressOnTerminal } from "./output.js";
import { picturesBeside } from "./pictures.js";
import { tell } from "./terminal.js";

const EXTENSIONS: Readonly<Record<(typeof TARGETS)[number], string>> = {
  canvas: "zip",
  moodle: "xml",
  practice: "html",
  scorm: "zip",
};

function asShellWord(word: string): string {
  return /^[\w./\\:-]+$/.test(word) ? word : `"${word}"`;
}

export async function exportCommand(args: readonly string[]): Promise<void> {
  const { values, words } = readArguments(args, {
    output: "text",
    to: TARGETS,
    marking: MARKINGS,
    strict: "switch",
    variants: "text",
    seed: "text",
  });
  const { output, to, marking, seed, strict } = values;
  const [fileName] = words;
  if (fileName === undefined || words.length > 1 || to === undefined || output === undefined)
    throw new UsageError(
      "export takes one worksheet, --to and -o, as in: sigfloat export sheet.md --to canvas -o quiz.zip",
    );
  if (![EXTENSIONS[to], ""].includes(extensionOf(output)))
    throw new UsageError(`for --to ${to}, the output's name must end in .${EXTENSIONS[to]}`);
  let usedSeed = seed;
  const bytes = exportQuiz(await readSheetFile(fileName, output), {
    fileName,
    to,
    marking,
    seed,
    strict,
    variants: variantsFrom(values.variants),
    pictures: picturesBeside(fileName),
    onWarning,
    onProgress: progressOnTerminal(),
    onSeed: (picked) =>
      tell("info", `the seed is ${(usedSeed = picked)}; give --seed ${picked} to get the same quiz again`),
  });
  await deliver(output, [bytes]);
  if (marking !== "later") return;
  const grading = [
    "sigfloat",
    "grade",
    fileName,
    "responses.csv",
    ...(usedSeed === undefined ? [] : ["--seed", usedSeed]),
  ];
  const detail = to === "moodle" ? " with their question text" : "";
  tell("info", `to mark it, download the responses${detail}, and run: ${grading.map(asShellWord).join(" ")}`);
}
