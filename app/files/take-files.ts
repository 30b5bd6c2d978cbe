// Files that the teacher drops, pastes or opens. One that cannot be used changes nothing.
import { sheetCursor } from "../editor/cursor.js";
import { linkedPictures, withPicture } from "../editor/pictures.js";
import { LIMITS, megabytes } from "../limits.js";
import { addClass, classes, replaceClassFile } from "../store/classes.js";
import { changeText } from "../store/editing.js";
import { ask, tell } from "../store/notices.js";
import { SCREENS, go, screen } from "../store/place.js";
import { stemFor } from "../store/preview.js";
import { changeSheet, freshSheet, openSheet, sheets } from "../store/sheets.js";
import { keepFile } from "../store/stored-files.js";
import type { StoredClass, StoredSheet } from "../store/stored-sheet.js";
import { firstFree } from "../words.js";
import { runAlone } from "../work/runner.js";
import type { Bytes, Message } from "../worker/protocol.js";
import { type FileKind, baseNameOf, fileStemOf, kindOfFile, stemOf } from "./names.js";
import { takeOpenedSheet } from "./take-sheet.js";

/** A dropped file only points to the disk, where it may change, so it is read once. */
interface ReadFile {
  readonly name: string;
  readonly bytes: Bytes;
}

type Taker = (file: ReadFile) => Promise<readonly Message[]>;

function refusal(text: string): Message[] {
  return [{ level: "error", text }];
}

const takeSheet: Taker = async (file) => {
  const { value, messages } = await runAlone("openSheet", file);
  if (!value) return messages;
  if (!(await takeOpenedSheet(value, file.name))) return [{ level: "info", text: `${file.name} was not opened` }];
  go("write");
  return messages;
};

/** A picture that the text already asks for takes that place. Any other gets a name of its own, and a link at the cursor. */
function addPicture({ id: sheetId, text, pictures }: StoredSheet, fileName: string, id: string): void {
  const isThere = (name: string): boolean => pictures.some((picture) => picture.name === name);
  const awaited = linkedPictures(text).find((name) => baseNameOf(name) === fileName && !isThere(name));
  const [stem, ending] = [fileStemOf(stemOf(fileName)), fileName.slice(fileName.lastIndexOf("."))];
  const name = awaited ?? firstFree(stem + ending, (n) => `${stem}-${n}${ending}`, isThere);
  const cursor = sheetCursor.value;
  changeSheet(sheetId, (sheet) => ({ pictures: [...sheet.pictures, { name, id }] }));
  if (!awaited) changeText(sheetId, (now) => withPicture(now, cursor, name));
}

const takePicture: Taker = async (file) => {
  const sheet = openSheet.value;
  if (!sheet) return refusal(`open a sheet first, and then add ${file.name} to it`);
  if (file.bytes.length > LIMITS.pictureBytes)
    return refusal(`${file.name} is larger than ${megabytes(LIMITS.pictureBytes)}; save a smaller copy of it`);
  const id = await keepFile(file.bytes);
  addPicture(freshSheet(sheet.id) ?? sheet, file.name.normalize("NFC"), id);
  go("write");
  return [];
};

/** Gives the class that gets the file, or "new". Only the teacher can tell, since two classes may share names and answers. */
async function classFor(fileName: string, known: readonly StoredClass[]): Promise<StoredClass | "new" | undefined> {
  if (known.length === 0) return "new";
  const choice = await ask({
    title: `Whose answers are in ${fileName}?`,
    text: "Another class is kept beside the others, with marks of its own. A newer file of the same students keeps your marks. It replaces their earlier file, so it must have the whole class, and not only a late student.",
    choices: ["Another class", ...known.map(({ file }) => `The same class as ${file.name}`)],
  });
  return choice === undefined ? undefined : (known[choice - 1] ?? "new");
}

const takeClass: Taker = async (file) => {
  const sheet = openSheet.value;
  const isClear = SCREENS[screen.value].needsSheet || sheets.value.length === 1;
  if (!sheet || !isClear) return refusal(`open the sheet that the class took first, and then add ${file.name}`);
  const { value, messages } = await runAlone("matchFile", {
    text: sheet.text,
    sheetName: stemFor(sheet),
    answersName: file.name,
    answers: file.bytes,
    columns: {},
  });
  if (!value) return messages;
  const owner = await classFor(file.name, classes.fresh(sheet.id));
  if (!owner) return [{ level: "info", text: `${file.name} was not added` }];
  const kept = { name: file.name, id: await keepFile(file.bytes) };
  const headers = value.columns.map(({ header }) => header);
  if (owner === "new") addClass(sheet.id, kept, headers);
  else replaceClassFile(sheet.id, owner.id, kept, headers);
  go("grade");
  return [];
};

/** In the order in which they are taken, so that a sheet comes before what belongs to it. */
const TAKERS: Readonly<Record<FileKind, Taker>> = {
  sheet: takeSheet,
  bundle: takeSheet,
  picture: takePicture,
  class: takeClass,
};

async function take(file: File, kind: FileKind | undefined): Promise<readonly Message[]> {
  if (!kind)
    return refusal(
      `${file.name} is not a sheet (.md or .zip), a picture (PNG, JPEG or SVG) or a class's answers (.csv or .xlsx)`,
    );
  if (file.size > LIMITS.fileBytes) return refusal(`${file.name} is larger than ${megabytes(LIMITS.fileBytes)}`);
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) return refusal(`the browser could not read ${file.name}`);
  return TAKERS[kind]({ name: file.name, bytes: new Uint8Array(content) });
}

export async function takeFiles(files: readonly File[]): Promise<void> {
  if (files.length > LIMITS.filesAtOnce) return tell(refusal(`add at most ${LIMITS.filesAtOnce} files at once`));
  const messages: Message[] = [];
  // A spreadsheet gives that ending to a table with tabs.
  const takesTextAsClass = screen.value === "grade";
  const kindOf = (name: string): FileKind | undefined =>
    takesTextAsClass && /\.txt$/i.test(name) ? "class" : kindOfFile(name);
  for (const kind of [...(Object.keys(TAKERS) as FileKind[]), undefined])
    for (const file of files.filter(({ name }) => kindOf(name) === kind)) messages.push(...(await take(file, kind)));
  tell(
    messages,
    messages.some(({ level }) => level === "error") ? "A file could not be used. Your work is as it was." : "",
  );
}
