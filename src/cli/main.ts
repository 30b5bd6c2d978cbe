import { SigFloatError } from "../support/errors.js";
import { UNIT_STYLES } from "../units/unit-text.js";
import { UsageError, readArguments } from "./arguments.js";
import { CALCULATOR_FLAGS, Calculator } from "./calculator.js";
import { HELP } from "./help.js";
import { print, tell } from "./terminal.js";

/** Set by the build. */
declare const VERSION: string;

/** `--latex` may stand with or without a style, which the argument parser cannot express. */
function withLatexStyle(args: readonly string[]): string[] {
  return args.map((arg, i) =>
    arg === "--latex" && !UNIT_STYLES.some((style) => style === args[i + 1]) ? "--latex=exponent" : arg,
  );
}

async function standardInput(): Promise<string> {
  const [{ buffer }, { decode }] = await Promise.all([
    import("node:stream/consumers"),
    import("../worksheet/decode.js"),
  ]);
  return decode(await buffer(process.stdin), "standard input", (message) => tell("info", message));
}

async function calculate(args: readonly string[]): Promise<boolean> {
  const { values, words } = readArguments(withLatexStyle(args), CALCULATOR_FLAGS);
  const calculator = new Calculator(values);
  if (words.length > 0) return calculator.answer(words.join(" "));
  if (!process.stdin.isTTY) return calculator.answerLines(await standardInput());
  await (await import("./repl.js")).repl(calculator);
  return true;
}

/** Everything but the calculator loads only when it is used. */
async function run(args: readonly string[]): Promise<boolean> {
  const [command, ...rest] = args;
  if (args.includes("--help") || args.at(-1) === "-h" || command === "help") print(HELP);
  else if (args.includes("--version")) print(VERSION);
  else if (command === "key") await (await import("./key-command.js")).keyCommand(rest);
  else if (command === "export") await (await import("./export-command.js")).exportCommand(rest);
  else if (command === "grade") await (await import("./grade-command.js")).gradeCommand(rest);
  else if (command === "app") await (await import("./app-command.js")).appCommand(rest);
  else if (command === "constants") (await import("./catalogues.js")).listConstants(readArguments(rest, {}).words);
  else if (command === "units") (await import("./catalogues.js")).listUnits(readArguments(rest, {}).words);
  else return calculate(args);
  return true;
}

function report(thrown: unknown): number {
  if (thrown instanceof UsageError)
    tell("error", `${thrown.message}\nRun "sigfloat --help" for the commands and options.`);
  else if (thrown instanceof SigFloatError) tell("error", thrown.message);
  else throw thrown;
  return thrown instanceof UsageError ? 2 : 1;
}

void run(process.argv.slice(2))
  .then((allWell) => (allWell ? 0 : 1), report)
  .then((status) => (process.exitCode = status));
