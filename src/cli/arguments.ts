import { type ParseArgsConfig, parseArgs } from "node:util";
import { closest, didYouMean } from "../support/suggest.js";

/** The command was used wrongly, as opposed to being given bad input. */
export class UsageError extends Error {}

/** A flag is a switch, takes any text, or takes one of a list. */
export type Flags = Readonly<Record<string, "switch" | "text" | readonly string[]>>;

export type FlagValues<Known extends Flags> = {
  readonly [Name in keyof Known]?: Known[Name] extends "switch"
    ? boolean
    : Known[Name] extends readonly (infer Choice)[]
      ? Choice
      : string;
};

/** `-log(x)` and `-5 °C` are calculations. The parser would take them for flags, so they pass it behind a mark. */
const NOT_A_FLAG = /^-(?!-[a-z][\w-]*(?:=|$)|-$|[oh]$)/i;
const MARK = "\0";

export function readArguments<Known extends Flags>(
  args: readonly string[],
  flags: Known,
): { values: FlagValues<Known>; words: string[] } {
  const options: ParseArgsConfig["options"] = Object.fromEntries(
    Object.entries(flags).map(([name, kind]) => [
      name,
      { type: kind === "switch" ? "boolean" : "string", ...(name === "output" && { short: "o" }) },
    ]),
  );
  const { tokens } = parseArgs({
    args: args.map((arg) => (NOT_A_FLAG.test(arg) ? MARK + arg : arg)),
    options,
    strict: false,
    tokens: true,
  });
  const values: Record<string, string | boolean> = {};
  const words: string[] = [];
  for (const token of tokens) {
    const value = token.kind === "option-terminator" ? undefined : token.value?.replace(MARK, "");
    if (token.kind === "positional") words.push(value!);
    if (token.kind !== "option") continue;
    const kind = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    if (!kind)
      throw new UsageError(
        `unknown option ${token.rawName}${didYouMean(
          closest(
            token.rawName,
            Object.keys(flags).map((name) => `--${name}`),
          ),
        )}`,
      );
    if (kind === "switch" && value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
    if (kind === "text" && (!value || (!token.inlineValue && value.startsWith("--"))))
      throw new UsageError(`${token.rawName} needs a value`);
    if (typeof kind !== "string" && !kind.includes(value!))
      throw new UsageError(`${token.rawName} takes one of: ${kind.join(" | ")}`);
    values[token.name] = value ?? true;
  }
  return { values: values as FlagValues<Known>, words };
}

export function variantsFrom(flag: string | undefined): number | undefined {
  if (flag !== undefined && !/^0*[1-9]\d*$/.test(flag))
    throw new UsageError("--variants takes a whole number from 1 up");
  return flag === undefined ? undefined : Number(flag);
}
