import { SigFloatError } from "../support/errors.js";
import { namesReadBy, namesSetBy } from "./dependencies.js";
import type { Broken } from "./read/tree.js";
import type { Parsed } from "./resolve/grammar/statement.js";

/** Lets a run go on after a mistake, and skips what depends on it, so that each mistake is reported once. */
export class Casualties {
  private readonly names: Set<string>;

  constructor(
    private readonly report: (error: SigFloatError) => void,
    names: Iterable<string> = [],
  ) {
    this.names = new Set(names);
  }

  /** The variables that have no value because of a mistake. */
  get lost(): ReadonlySet<string> {
    return this.names;
  }

  /** The result of `run`, or undefined when the statement fails or cannot be tried. */
  attempt<Result>(statement: Parsed | Broken, run: (statement: Parsed) => Result): Result | undefined {
    const assigned = namesSetBy(statement);
    try {
      if (statement.kind === "broken") throw statement.error;
      if (this.names.size === 0 || !namesReadBy(statement).some((name) => this.names.has(name))) {
        const result = run(statement);
        for (const name of assigned) this.names.delete(name);
        return result;
      }
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      this.report(thrown);
    }
    for (const name of assigned) this.names.add(name);
    return undefined;
  }
}
