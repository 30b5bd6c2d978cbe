import { CONTENTS, type Example, bytesOf } from "../contents.js";
import { withSeed } from "../editor/seed.js";
import { addClass, classes } from "../store/classes.js";
import { go } from "../store/place.js";
import { openId, sheets } from "../store/sheets.js";
import { keepFile } from "../store/stored-files.js";
import { addOpenedSheet } from "./take-sheet.js";

/** A copy that is still as it came is opened again, so that looking around fills no list. */
async function copyOf({ name, text, pictures }: Example): Promise<string> {
  const untouched = sheets.value.find((sheet) => sheet.text === text && classes.of(sheet).length === 0);
  const files = pictures.map(([path, base64]) => [path, bytesOf(base64)] as const);
  return (openId.value = untouched?.id ?? (await addOpenedSheet({ name, text, pictures: files })));
}

export async function openExample(example: Example): Promise<void> {
  await copyOf(example);
  go("write");
}

export async function openSampleClass(): Promise<void> {
  const { example: wanted, seed, answers } = CONTENTS.sampleClass;
  const example = CONTENTS.examples.find(({ name }) => name === wanted)!;
  const id = await copyOf({ ...example, text: withSeed(example.text, seed) });
  addClass(
    id,
    { name: "sample-class.csv", id: await keepFile(new TextEncoder().encode(answers)) },
    answers.split("\n")[0]!.split(","),
  );
  go("grade");
}
