// A sheet's file becomes a sheet of its own, or the new text of the one that it came from.
import { seedLineOf } from "../editor/seed.js";
import { restoreText } from "../store/editing.js";
import { ask } from "../store/notices.js";
import { stemFor } from "../store/preview.js";
import { wasHandedOut } from "../store/printings.js";
import { addSheet, changeSheet, freshSheet, labelOf, openId, sheets } from "../store/sheets.js";
import { forgetFile, keepFile } from "../store/stored-files.js";
import type { StoredFile, StoredSheet } from "../store/stored-sheet.js";
import type { OpenedSheet } from "../worker/sheet-files.js";
import { fileStemOf } from "./names.js";

function keepPictures({ pictures }: OpenedSheet): Promise<StoredFile[]> {
  return Promise.all(pictures.map(async ([name, bytes]) => ({ name, id: await keepFile(bytes) })));
}

export async function addOpenedSheet(opened: OpenedSheet): Promise<string> {
  return addSheet({ name: opened.name, text: opened.text, pictures: await keepPictures(opened) });
}

/** The sheets with the file's name or seed that were handed out. A separate copy would not be compared with what students had. */
function printedSheetsLike({ name, text }: OpenedSheet): StoredSheet[] {
  // A browser numbers a file that is saved twice.
  const [stem, seed] = [fileStemOf(name.replace(/ ?\(\d+\)$/, "")), seedLineOf(text)];
  return sheets.value.filter(
    (sheet) =>
      (stemFor(sheet) === stem || (seed !== undefined && seedLineOf(sheet.text) === seed)) && wasHandedOut(sheet.id),
  );
}

async function replaceText(id: string, opened: OpenedSheet): Promise<void> {
  const newer = await keepPictures(opened);
  const isReplaced = (picture: StoredFile): boolean => newer.some(({ name }) => name === picture.name);
  const replaced = freshSheet(id)?.pictures.filter(isReplaced) ?? [];
  changeSheet(id, ({ pictures }) => ({ pictures: [...pictures.filter((each) => !isReplaced(each)), ...newer] }));
  for (const picture of replaced) forgetFile(picture.id);
  restoreText(id, opened.text);
  openId.value = id;
}

/** Gives the sheet that gets the file's text, or "new". */
async function sheetFor(opened: OpenedSheet, fileName: string): Promise<StoredSheet | "new" | undefined> {
  const alike = printedSheetsLike(opened);
  if (alike.length === 0) return "new";
  const ofPictures = opened.pictures.length > 0 ? " The file's pictures replace those with the same names." : "";
  const choice = await ask({
    title: `Is ${fileName} a test that you have handed out?`,
    text: `As the new text of that sheet, it keeps your classes, and is compared with what the students had. The present text goes to History.${ofPictures}`,
    choices: ["Another sheet", ...alike.map((sheet) => `The new text of “${labelOf(sheet)}”`)],
  });
  return choice === undefined ? undefined : (alike[choice - 1] ?? "new");
}

/** Gives false if the teacher closed the question, so that nothing was opened. */
export async function takeOpenedSheet(opened: OpenedSheet, fileName: string): Promise<boolean> {
  const sheet = await sheetFor(opened, fileName);
  if (sheet === "new") await addOpenedSheet(opened);
  else if (sheet) await replaceText(sheet.id, opened);
  return sheet !== undefined;
}
