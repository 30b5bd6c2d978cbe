import { join } from "node:path";
import { UsageError, readArguments } from "./arguments.js";
import { readInput } from "./inputs.js";
import { deliver, extensionOf } from "./output.js";
import { tell } from "./terminal.js";

export async function appCommand(args: readonly string[]): Promise<void> {
  const { values, words } = readArguments(args, { output: "text" });
  const { output = "sigfloat-app.html" } = values;
  if (words.length > 0) throw new UsageError("app takes only -o FILE; open a sheet from inside the app");
  if (!["html", ""].includes(extensionOf(output))) throw new UsageError("the output's name must end in .html");
  // The command is built as dist/bin/sigfloat.cjs.
  await deliver(output, [await readInput(join(__dirname, "../app.html"), output)]);
  tell("info", `open ${output} in a browser`);
}
