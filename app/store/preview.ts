// The open sheet as the worker takes it, and what the worker last made of it.
import { computed, effect, signal, untracked } from "@preact/signals";
import { fileStemOf } from "../files/names.js";
import { Follower } from "../work/follower.js";
import type { OutputOf } from "../worker/jobs.js";
import type { SheetInput } from "../worker/protocol.js";
import { fileWithId } from "./stored-files.js";
import { keepTitle, labelOf, openId, openSheet } from "./sheets.js";
import { steady } from "./steady.js";
import type { StoredSheet } from "./stored-sheet.js";

export const showsKey = signal(true);
export const shownVersion = signal(1);

export function stemFor(sheet: StoredSheet): string {
  return fileStemOf(sheet.name || labelOf(sheet));
}

// Each is apart, so that a change to the rest of a sheet starts no work.
export const openText = computed(() => openSheet.value?.text);
export const openStem = computed(() => openSheet.value && stemFor(openSheet.value));
const openPictures = steady(() => openSheet.value?.pictures ?? []);
const spareSeed = computed(() => openSheet.value?.spareSeed);

/** Undefined until its pictures have loaded. */
export const sheetInput = computed((): SheetInput | undefined => {
  const files = openPictures.value.map((picture) => ({ name: picture.name, bytes: fileWithId(picture.id) }));
  if (openText.value === undefined || files.some(({ bytes }) => bytes === undefined)) return undefined;
  return {
    name: openStem.value!,
    text: openText.value,
    pictures: files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : [])),
    spareSeed: spareSeed.value!,
  };
});

const order = computed(
  () =>
    sheetInput.value && {
      id: openId.value,
      sheet: sheetInput.value,
      isKey: showsKey.value,
      version: shownVersion.value,
    },
);

export const preview = new Follower("preview", order);

/** What was last made of the open sheet, though its text may have changed since. */
export const lastPreview = computed(() =>
  preview.latest.value?.input.id === openId.value ? preview.latest.value : undefined,
);

const lastGood = signal<(OutputOf<"preview"> & { readonly id: string }) | undefined>(undefined);

/** It stays while the text has mistakes, as it has between most keystrokes. */
export const goodPreview = computed(() => (lastGood.value?.id === openId.value ? lastGood.value : undefined));

effect(() => {
  const { value, input } = preview.latest.value ?? {};
  if (!value || !input) return;
  lastGood.value = { ...value, id: input.id };
  untracked(() => keepTitle(input.id, value.description.title));
});
