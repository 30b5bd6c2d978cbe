import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { streamKey } from "../worksheet/index.js";
import { nameInLatex } from "../worksheet/print/latex/picture.js";
import { UsageError, readArguments, variantsFrom } from "./arguments.js";
import { readSheetFile } from "./inputs.js";
import { deliver, extensionOf, onWarning, progressOnTerminal } from "./output.js";
import { compilePdf } from "./pdf.js";
import { picturesBeside } from "./pictures.js";
import { tell } from "./terminal.js";

const FORMATS = ["pdf", "html", "tex", "md", "json"] as const;

function formatOf(output: string | undefined): (typeof FORMATS)[number] {
  const extension = output === undefined ? "md" : extensionOf(output);
  const format = FORMATS.find((each) => each === extension);
  if (!format)
    throw new UsageError(
      `the output's name must end in one of ${FORMATS.map((each) => `.${each}`).join(", ")}, or give --format`,
    );
  return format;
}

/** These formats only name their pictures. */
function tellOfPictures(names: readonly string[], output: string, isLatex: boolean): void {
  const lacking = names.flatMap((name) => {
    const wanted = isLatex ? nameInLatex(name) : name;
    if (existsSync(join(dirname(output), wanted))) return [];
    return wanted === name ? name : `${name}, under the name ${wanted}`;
  });
  if (lacking.length > 0) tell("info", `${output} needs a copy of each of these beside it: ${lacking.join("; ")}`);
}

export async function keyCommand(args: readonly string[]): Promise<void> {
  const { values, words } = readArguments(args, {
    output: "text",
    format: FORMATS,
    questions: "switch",
    answers: "switch",
    strict: "switch",
    variants: "text",
    seed: "text",
  });
  const { output, questions, answers, seed, format = formatOf(output) } = values;
  const [fileName] = words;
  if (fileName === undefined || words.length > 1)
    throw new UsageError("key takes one worksheet, as in: sigfloat key sheet.md -o key.pdf");
  const variants = variantsFrom(values.variants);
  if (questions && answers) throw new UsageError("give --questions or --answers, not both");
  const pictures = new Map<string, Uint8Array>();
  const chunks = streamKey(await readSheetFile(fileName, output), {
    fileName,
    format: format === "pdf" ? "tex" : format,
    questions,
    answers,
    pictures: picturesBeside(fileName, pictures),
    strict: values.strict,
    seed,
    variants,
    onWarning,
    onProgress: progressOnTerminal(),
    onSeed: (picked) =>
      tell(
        "info",
        `the seed is ${picked}; give --seed ${picked} to get the same numbers for the key, the questions and grading`,
      ),
  });
  await deliver(output, format === "pdf" ? [await compilePdf(chunks, pictures)] : chunks);
  if (output !== undefined && format !== "pdf" && format !== "html")
    tellOfPictures([...pictures.keys()], output, format === "tex");
}
