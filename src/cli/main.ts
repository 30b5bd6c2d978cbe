// The calculator. The other commands are a file of their own, since even reading their code would slow each start.
import { UNIT_STYLES } from "../units/unit-text.js";
import { readArguments } from "./arguments.js";
import { CALCULATOR_FLAGS, Calculator } from "./calculator.js";
import { exitWith } from "./exit.js";
import { helpOn, isCommand } from "./help.js";
import { repl } from "./repl.js";
import { piecesOfInput } from "./standard-input.js";
import { print } from "./terminal.js";

/** Set by the build. */
declare const VERSION: string;

/** `--latex` may stand with or without a style, which the argument parser cannot express. */
function withLatexStyle(args: readonly string[]): string[] {
  return args.map((arg, i) =>
    arg === "--latex" && !UNIT_STYLES.some((style) => style === args[i + 1]) ? "--latex=exponent" : arg,
  );
}

async function calculate(args: readonly string[]): Promise<boolean> {
  const { values, words } = readArguments(withLatexStyle(args), CALCULATOR_FLAGS);
  const calculator = new Calculator(values);
  if (words.length > 0) return calculator.answer(words.join(" "));
  if (!process.stdin.isTTY) return calculator.answerLines(piecesOfInput(values.steps === true));
  await repl(calculator);
  return true;
}

async function main(args: readonly string[]): Promise<void> {
  const [first = "", ...rest] = args;
  if (first === "help") print(helpOn(rest[0]));
  else if (args.includes("--help") || args.at(-1) === "-h") print(helpOn(first));
  else if (args.includes("--version")) print(VERSION);
  else if (isCommand(first)) await (await import("./commands.js")).runCommand(first, rest);
  else await exitWith(() => calculate(args), "sigfloat --help");
}

void main(process.argv.slice(2));
