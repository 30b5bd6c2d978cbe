// Removes drafts and stops helpers however the command ends, since a signal or an exit skips `finally`.
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The newest comes first, so that a program is stopped before its folder is removed. */
const pending: (() => void)[] = [];

function cleanUpAll(): void {
  for (const cleanUp of pending.splice(0)) cleanUp();
}

/** Dying of the signal itself tells a shell script to stop as well. */
function dieOf(signal: NodeJS.Signals): void {
  cleanUpAll();
  listen("off");
  process.kill(process.pid, signal);
}

function listen(change: "on" | "off"): void {
  process[change]("exit", cleanUpAll);
  for (const signal of SIGNALS) process[change](signal, dieOf);
}

/** A signal is heard only while `work` waits, so long work has to pause now and then. */
export async function withCleanUp<Result>(cleanUp: () => void, work: () => Promise<Result>): Promise<Result> {
  if (pending.unshift(cleanUp) === 1) listen("on");
  try {
    return await work();
  } finally {
    pending.splice(pending.indexOf(cleanUp), 1);
    cleanUp();
    if (pending.length === 0) listen("off");
  }
}
