// Reports to the course that shows the page, by SCORM 1.2.

interface Api {
  LMSInitialize(none: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(none: ""): string;
  LMSFinish(none: ""): string;
}

export interface Course {
  readonly student: string;
  readonly saved: string;
  readonly report: (percent: number, isComplete: boolean, saved: string) => void;
}

const LONGEST_SAVED = 4096;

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

/** Undefined if no course is there. */
export function joinCourse(): Course | undefined {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener as Window | null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  api.LMSSetValue("cmi.core.exit", "suspend");
  window.addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  return {
    student: api.LMSGetValue("cmi.core.student_id"),
    saved: api.LMSGetValue("cmi.suspend_data"),
    report: (percent, isComplete, saved) => {
      api.LMSSetValue("cmi.core.score.min", "0");
      api.LMSSetValue("cmi.core.score.max", "100");
      api.LMSSetValue("cmi.core.score.raw", String(Number(percent.toFixed(2))));
      api.LMSSetValue("cmi.core.lesson_status", isComplete ? "completed" : "incomplete");
      if (saved.length <= LONGEST_SAVED) api.LMSSetValue("cmi.suspend_data", saved);
      api.LMSCommit("");
    },
  };
}
