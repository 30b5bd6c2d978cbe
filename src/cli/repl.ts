import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { valueText } from "../language/print-value.js";
import { wordsOfLanguage } from "../language/vocabulary.js";
import type { Calculator } from "./calculator.js";
import { print } from "./terminal.js";

const HISTORY_LINES = 500;
const GUIDE = `Type a calculation, such as 2.50 g / 1.2 mL, or n = 0.50 mol, or solve 2 x = 5.0 for x.
"ans" is the last answer, Tab completes names, "vars" lists variables, and "exit" leaves.`;

export function completions(line: string, variables: Iterable<string>): [string[], string] {
  const stem = /[\p{L}_][\p{L}\d_]*$/u.exec(line)?.[0] ?? "";
  const words = wordsOfLanguage().map(({ text, kind }) => (kind === "function" ? `${text}(` : text));
  const names = new Set([...variables, ...words]);
  return [stem === "" ? [] : [...names].filter((name) => name.startsWith(stem)), stem];
}

/** History is a convenience, so a home folder that cannot be read or written is no error. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export async function repl(calculator: Calculator): Promise<void> {
  const [{ homedir }, { createInterface }] = await Promise.all([import("node:os"), import("node:readline")]);
  const { interpreter } = calculator;
  const historyFile = process.env.SIGFLOAT_HISTORY ?? join(homedir(), ".sigfloat_history");
  const history =
    quietly(() => readFileSync(historyFile, "utf8").split("\n").filter(Boolean).slice(-HISTORY_LINES)) ?? [];
  quietly(() => writeFileSync(historyFile, history.map((line) => `${line}\n`).join(""), { mode: 0o600 }));
  const lines = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: "> ",
    history: history.reverse(),
    historySize: HISTORY_LINES,
    completer: (line: string) => completions(line, interpreter.variables.keys()),
  });
  // Lines typed before Ctrl-D still arrive after it, when Node 24 throws at a prompt.
  let isOpen = true;
  lines.once("close", () => (isOpen = false));
  print(GUIDE);
  lines.prompt();
  for await (const line of lines) {
    const command = interpreter.isDefined(line.trim()) ? undefined : line.replace(/#.*/, "").trim();
    if (command === "exit" || command === "quit") break;
    if (command !== "") quietly(() => appendFileSync(historyFile, `${line}\n`));
    if (command === "help") print(GUIDE);
    else if (command === "vars")
      for (const [name, value] of interpreter.variables) print(`${name} = ${valueText(value)}`);
    else if (command !== "") calculator.answer(line);
    if (isOpen) lines.prompt();
  }
  lines.close();
}
