// The page's end of a worker.
import { CONTENTS, bytesOf } from "../contents.js";
import type { InputOf, JobName, OutputOf } from "../worker/jobs.js";
import type { Outcome, Progress, Reply } from "../worker/protocol.js";

function failure(text: string): Outcome<never> {
  return { messages: [{ level: "error", text }] };
}

async function unpackScript(): Promise<string> {
  const script = new Blob([bytesOf(CONTENTS.worker)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return URL.createObjectURL(new Blob([await new Response(script).blob()], { type: "text/javascript" }));
}

const scriptAddress = unpackScript();

/** Runs one job at a time, in a worker that it starts when it first needs one. */
export class Runner {
  private worker: Promise<Worker> | undefined;
  private finish: ((outcome: undefined) => void) | undefined;

  /** Gives undefined if it is stopped. A job that is still running is stopped first. */
  run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Outcome<OutputOf<Name>> | undefined> {
    this.stop();
    const started = (this.worker ??= scriptAddress.then((address) => new Worker(address)));
    return new Promise((resolve) => {
      const finish = (outcome: Outcome<unknown> | undefined): void => {
        if (this.finish !== finish) return;
        this.finish = undefined;
        resolve(outcome as Outcome<OutputOf<Name>> | undefined);
      };
      const fail = (): void => {
        finish(failure("the browser could not do this work, or ran out of memory; your text is as it was"));
        if (this.worker === started) this.close();
      };
      this.finish = finish;
      started
        .then((worker) => {
          worker.onmessage = ({ data }: MessageEvent<Reply>) =>
            "outcome" in data ? finish(data.outcome) : onProgress?.(data.progress);
          worker.onerror = fail;
          worker.postMessage({ name, input });
        })
        .catch(fail);
    });
  }

  /** A worker hears nothing while it computes, so it is ended. */
  stop(): void {
    if (!this.finish) return;
    this.finish(undefined);
    this.close();
  }

  close(): void {
    void this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.worker = undefined;
  }
}

/** For a job that nothing else may stop. */
export async function runAlone<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
): Promise<Outcome<OutputOf<Name>>> {
  const runner = new Runner();
  const outcome = await runner.run(name, input);
  runner.close();
  return outcome!;
}
