import { SigFloatError } from "../support/errors.js";
import { UsageError } from "./arguments.js";
import { tell } from "./terminal.js";

/** `run` gives false if it has told of bad input itself. `help` is the command line that explains the usage. */
export async function exitWith(run: () => Promise<boolean | void>, help: string): Promise<void> {
  try {
    process.exitCode = (await run()) === false ? 1 : 0;
  } catch (thrown) {
    if (thrown instanceof UsageError) tell("error", `${thrown.message}\nRun "${help}" for the options.`);
    else if (thrown instanceof SigFloatError) tell("error", thrown.message);
    else throw thrown;
    process.exitCode = thrown instanceof UsageError ? 2 : 1;
  }
}
