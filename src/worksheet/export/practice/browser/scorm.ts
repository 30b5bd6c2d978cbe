// Reports to the course that shows the page, by SCORM 1.2.
import type { Keeper } from "./keeper.js";

interface Api {
  LMSInitialize(none: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(none: ""): string;
  LMSFinish(none: ""): string;
}

const LONGEST_SAVED = 4096;
const STARTED = ["incomplete", "completed", "passed", "failed"];

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (API) return API;
    } catch {
      // A frame from another site may not be looked into, but one above it may.
    }
  }
  return undefined;
}

/** Undefined if no course is there. A page with nothing to score is complete once it is opened. */
export function joinCourse(hasScoredParts: boolean): Keeper | undefined {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener as Window | null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  const commitStatus = (isComplete: boolean): void => {
    api.LMSSetValue("cmi.core.lesson_status", isComplete ? "completed" : "incomplete");
    api.LMSCommit("");
  };
  api.LMSSetValue("cmi.core.exit", "suspend");
  // Moodle takes a page that sets no status for completed.
  if (!STARTED.includes(api.LMSGetValue("cmi.core.lesson_status"))) commitStatus(!hasScoredParts);
  window.addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  const unseen = [api.LMSGetValue("cmi.suspend_data")];
  return {
    student: api.LMSGetValue("cmi.core.student_id"),
    news: () => unseen.pop(),
    // A commit is a request to the course's server, so mere typing waits for the next report, or for the finish.
    keep: (progress) => {
      const saved = progress.toText(LONGEST_SAVED);
      return saved.length <= LONGEST_SAVED && String(api.LMSSetValue("cmi.suspend_data", saved)) === "true";
    },
    report: (percent, isComplete) => {
      api.LMSSetValue("cmi.core.score.min", "0");
      api.LMSSetValue("cmi.core.score.max", "100");
      api.LMSSetValue("cmi.core.score.raw", String(Number(percent.toFixed(2))));
      commitStatus(isComplete);
    },
  };
}
