import type { Settings } from "../../settings.js";

/** What a practice page holds for its script, as JSON in the element with this id. */
export const CONTENTS_ID = "contents";

export interface Contents {
  /** The text, without its front matter and its comments. */
  readonly sheet: string;
  /** What the front matter sets, without the sheet's own seed. */
  readonly settings: Settings;
  readonly seed: string;
  readonly variants: number;
  /** In base64, by name. */
  readonly pictures: readonly (readonly [name: string, data: string])[];
  /** Whether it is in a SCORM package. */
  readonly reportsScore: boolean;
}
