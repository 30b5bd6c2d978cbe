/** What a practice page holds for its script, as JSON in the element with this id. */
export const CONTENTS_ID = "contents";

export interface Contents {
  readonly sheet: string;
  readonly seed: string;
  readonly variants: number;
  /** In base64, by name. */
  readonly pictures: readonly (readonly [name: string, data: string])[];
  /** Whether it is in a SCORM package. */
  readonly reportsScore: boolean;
}
