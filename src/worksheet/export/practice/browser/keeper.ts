// Where a student's progress is kept: in the browser, in a course (see scorm.ts), or nowhere.
import type { Progress } from "./progress.js";

export interface Keeper {
  /** Who the student is, where a course says so. */
  readonly student?: string;
  /** The saved progress, unless this tab has seen it already. */
  readonly news: () => string | undefined;
  /** Returns whether the progress will outlast the page. */
  readonly keep: (progress: Progress) => boolean;
  /** Called after `keep`, when the score may have changed. */
  readonly report?: (percent: number, isComplete: boolean) => void;
}

export const NOWHERE: Keeper = { news: () => undefined, keep: () => false };

/** Pages that are opened as files may all share one storage, so each has a key of its own. */
export function browserKeeper(page: string): Keeper {
  const key = `sigfloat-practice.${page}`;
  let seen: string | null = null;
  return {
    news: () => {
      try {
        const saved = localStorage.getItem(key);
        return saved === null || saved === seen ? undefined : (seen = saved);
      } catch {
        return undefined;
      }
    },
    keep: (progress) => {
      try {
        const saved = progress.toText();
        localStorage.setItem(key, saved);
        seen = saved;
        return true;
      } catch {
        return false;
      }
    },
  };
}
