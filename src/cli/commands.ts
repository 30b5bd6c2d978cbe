// Each command loads its libraries only when it is used.
import { readArguments } from "./arguments.js";
import { exitWith } from "./exit.js";
import type { Command } from "./help.js";

const COMMANDS: Readonly<Record<Command, (args: readonly string[]) => Promise<void>>> = {
  app: async (args) => (await import("./app-command.js")).appCommand(args),
  key: async (args) => (await import("./key-command.js")).keyCommand(args),
  grade: async (args) => (await import("./grade-command.js")).gradeCommand(args),
  export: async (args) => (await import("./export-command.js")).exportCommand(args),
  constants: async (args) => (await import("./catalogues.js")).listConstants(readArguments(args, {}).words),
  units: async (args) => (await import("./catalogues.js")).listUnits(readArguments(args, {}).words),
};

export function runCommand(name: Command, args: readonly string[]): Promise<void> {
  return exitWith(() => COMMANDS[name](args), `sigfloat ${name} --help`);
}
