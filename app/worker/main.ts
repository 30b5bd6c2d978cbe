// The worker: all that the library does is done here, so that the page never waits.
import { SigFloatError } from "../../src/index.js";
import { WorksheetError } from "../../src/worksheet/index.js";
import { JOBS, type JobName } from "./jobs.js";
import type { MadeFile, Message, Outcome, Reply, Reporting } from "./protocol.js";

const PROGRESS_EVERY_MS = 100;

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  postMessage(message, { transfer });
}

function messageOf({ level, message, file, line, span }: Parameters<Reporting["onWarning"]>[0]): Message {
  return { level, text: message, file, line, span };
}

function errorsIn(thrown: unknown): Message[] {
  if (thrown instanceof WorksheetError) return thrown.mistakes.map(messageOf);
  if (thrown instanceof SigFloatError) return [{ level: "error", text: thrown.message, span: thrown.span }];
  return [{ level: "error", text: `the app could not do this (${String(thrown)}); your text is as it was` }];
}

async function outcomeOf(name: JobName, input: never): Promise<Outcome<unknown>> {
  const messages: Message[] = [];
  let nextProgress = 0;
  const reporting: Reporting = {
    onWarning: (remark) => messages.push(messageOf(remark)),
    onProgress: (done, total) => {
      if (performance.now() < nextProgress) return;
      nextProgress = performance.now() + PROGRESS_EVERY_MS;
      reply({ progress: { done, total } });
    },
  };
  try {
    return { value: await JOBS[name](input, reporting), messages };
  } catch (thrown) {
    return { messages: [...errorsIn(thrown), ...messages] };
  }
}

addEventListener("message", ({ data: { name, input } }: MessageEvent<{ name: JobName; input: never }>) => {
  void outcomeOf(name, input).then((outcome) => {
    const { chunks = [] } = (outcome.value ?? {}) as Partial<MadeFile>;
    reply(
      { outcome },
      chunks.map(({ buffer }) => buffer),
    );
  });
});
