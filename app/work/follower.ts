import { type ReadonlySignal, computed, effect, signal } from "@preact/signals";
import type { InputOf, JobName, OutputOf } from "../worker/jobs.js";
import type { Outcome, Progress } from "../worker/protocol.js";
import { Runner } from "./runner.js";

/** A job is left to finish for so long, since a new worker starts cold. */
const PATIENCE_MS = 1500;

interface Answered<Name extends JobName> extends Outcome<OutputOf<Name>> {
  readonly input: InputOf<Name>;
}

/** Keeps a job's outcome up with its input, and skips the inputs that came and went while it was busy. */
export class Follower<Name extends JobName> {
  /** It may be for an earlier input. */
  readonly latest = signal<Answered<Name> | undefined>(undefined);
  readonly current = computed(() => (this.latest.value?.input === this.input.value ? this.latest.value : undefined));
  readonly progress = signal<Progress | undefined>(undefined);
  private readonly runner = new Runner();
  private isRunning = false;
  private impatience: ReturnType<typeof setTimeout> | undefined;

  /** Nothing runs while the input is undefined. */
  constructor(
    private readonly name: Name,
    private readonly input: ReadonlySignal<InputOf<Name> | undefined>,
  ) {
    effect(() => {
      if (input.value === undefined) this.runner.stop();
      else if (this.isRunning) this.impatience ??= setTimeout(() => this.runner.stop(), PATIENCE_MS);
      else void this.catchUp();
    });
  }

  /** The outcome for the present input, or undefined if it takes longer than a teacher would wait. */
  async soon(): Promise<Answered<Name> | undefined> {
    let stop = (): void => {};
    await new Promise((resolve) => {
      setTimeout(resolve, PATIENCE_MS);
      stop = this.current.subscribe((answered) => answered && resolve(answered));
    });
    stop();
    return this.current.peek();
  }

  private async catchUp(): Promise<void> {
    this.isRunning = true;
    for (let input = this.input.peek(); input && input !== this.latest.peek()?.input; input = this.input.peek()) {
      this.progress.value = undefined;
      const outcome = await this.runner.run(this.name, input, (progress) => (this.progress.value = progress));
      clearTimeout(this.impatience);
      this.impatience = undefined;
      if (outcome) this.latest.value = { ...outcome, input };
    }
    this.isRunning = false;
  }
}
