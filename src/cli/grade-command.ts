import { basename, extname } from "node:path";
import { DECIMAL_MARKS } from "../number/read-number.js";
import { counted } from "../format/text.js";
import { SigFloatError } from "../support/errors.js";
import { pendingIds } from "../worksheet/class/grade-class.js";
import { ROLES } from "../worksheet/class/read/headers.js";
import { isZip } from "../worksheet/class/read/workbook.js";
import { GRADEBOOKS } from "../worksheet/class/write/gradebook.js";
import {
  type ChosenColumns,
  type ClassResult,
  type Weights,
  gradeClass,
  gradebookCsv,
  readWorkbook,
  resultsCsv,
  resultsXlsx,
  streamResultsHtml,
} from "../worksheet/index.js";
import { readWeights } from "../worksheet/settings.js";
import { UsageError, readArguments } from "./arguments.js";
import { readInput, readSheetFile } from "./inputs.js";
import { deliver, extensionOf, onWarning } from "./output.js";
import { picturesBeside } from "./pictures.js";
import { tell } from "./terminal.js";

const FORMATS = ["csv", "xlsx", "html"] as const;

/** A name with no ending, such as that of a device, gets CSV. */
function formatOf(output: string | undefined): (typeof FORMATS)[number] {
  const extension = extensionOf(output ?? "") || "csv";
  const format = FORMATS.find((each) => each === extension);
  if (!format) throw new UsageError("the output's name must end in .csv, .xlsx or .html");
  return format;
}

function weightsFrom(flag: string | undefined): Weights | undefined {
  try {
    return flag === undefined ? undefined : readWeights(flag);
  } catch (thrown) {
    throw thrown instanceof SigFloatError ? new UsageError(thrown.message) : thrown;
  }
}

/** In any case, as `2A` and `firstname` are. */
function keyOf(typed: string): string {
  const key = typed.toLowerCase();
  return ROLES.find((role) => role.toLowerCase() === key) ?? key;
}

/** A header may have commas of its own. */
function columnsFrom(flag: string | undefined): ChosenColumns | undefined {
  const pairs = flag?.split(/,(?= *\w+ *=)/).map((pair) => /^ *(\w+) *=(.+)$/s.exec(pair));
  if (pairs?.includes(null)) throw new UsageError('--columns takes pairs such as 1=C,2a="Find the mass",student=B');
  return pairs && Object.fromEntries(pairs.map((pair) => [keyOf(pair![1]!), pair![2]!.trim()]));
}

function tellOfReviews({ students }: ClassResult, where: string): void {
  const count = students.flatMap(({ marks }) => marks.filter(({ review }) => review)).length;
  if (count > 0) tell("info", `${counted(count, "answer")} to review; see ${where}`);
}

/** A gradebook has warned of them already. */
function tellOfWrittenParts(result: ClassResult, isGradebook: boolean): void {
  const ids = pendingIds(result);
  if (ids.length === 0) return;
  const lack = `the scores lack the written ${ids.join(", ")}, which you are left to mark`;
  tell("info", isGradebook ? `put your marks in a column "${ids[0]!} score" and grade again` : lack);
}

export async function gradeCommand(args: readonly string[]): Promise<void> {
  const { values, words } = readArguments(args, {
    output: "text",
    seed: "text",
    weights: "text",
    columns: "text",
    gradebook: GRADEBOOKS,
    "decimal-mark": DECIMAL_MARKS,
  });
  const { output, seed, gradebook, "decimal-mark": decimalMark } = values;
  const [fileName, answersName] = words;
  if (fileName === undefined || answersName === undefined || words.length > 2)
    throw new UsageError(
      "grade takes a worksheet and a class's file, as in: sigfloat grade sheet.md answers.csv --seed 7",
    );
  if (fileName === "-" && answersName === "-") throw new UsageError("only one of the two files can be standard input");
  const format = formatOf(output);
  if (gradebook && format !== "csv")
    throw new UsageError("a gradebook imports CSV, so the output's name must end in .csv");
  const options = {
    fileName,
    answersName,
    seed,
    decimalMark,
    weights: weightsFrom(values.weights),
    columns: columnsFrom(values.columns),
    onWarning,
  };

  const [sheet, bytes] = [await readSheetFile(fileName, output), await readInput(answersName, output)];
  const graded = gradeClass(sheet, isZip(bytes) ? await readWorkbook(bytes, answersName) : bytes, options);
  const result = { ...graded, title: graded.title ?? basename(fileName, extname(fileName)) };
  if (format === "html")
    await deliver(
      output,
      streamResultsHtml(sheet, result, { fileName, onWarning, pictures: picturesBeside(fileName) }),
    );
  else if (format === "xlsx") await deliver(output, [await resultsXlsx(result)]);
  else {
    const csv = gradebook ? gradebookCsv(result, { to: gradebook, onWarning }) : resultsCsv(result);
    // Without a byte-order mark, Excel garbles accents and degree signs.
    await deliver(output, [output !== undefined && !gradebook && /[^ -~\n]/.test(csv) ? `\ufeff${csv}` : csv]);
  }
  tellOfWrittenParts(result, gradebook !== undefined);
  tellOfReviews(
    result,
    gradebook ? "the results, without --gradebook" : format === "html" ? '"To review"' : 'the column "remark"',
  );
}
