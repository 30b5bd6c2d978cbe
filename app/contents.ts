// What the build puts into the page beside the script.
import type { Bytes } from "./worker/protocol.js";

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly text: string;
  /** The name of each, and its bytes in base 64. */
  readonly pictures: readonly (readonly [string, string])[];
}

export interface ManualPage {
  /** Such as `worksheets.md`, by which the other pages link to it. */
  readonly file: string;
  readonly title: string;
  readonly html: string;
}

interface Contents {
  /** The worker's script, gzipped, in base 64. */
  readonly worker: string;
  readonly examples: readonly Example[];
  /** The answers of a class to one of the examples. */
  readonly sampleClass: { readonly example: string; readonly seed: string; readonly answers: string };
  readonly manual: readonly ManualPage[];
}

/** Taken before anything is drawn, so that a saved copy holds nothing of the teacher's. */
export const OWN_SOURCE: string = `<!doctype html>\n${document.documentElement.outerHTML}`;

export const CONTENTS = JSON.parse(document.getElementById("contents")!.textContent) as Contents;

export function bytesOf(base64: string): Bytes {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
