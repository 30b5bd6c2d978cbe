// Hands a file to the teacher: to save, or to print.
import { linkedPictures } from "../editor/pictures.js";
import { hasSeedLine } from "../editor/seed.js";
import { LIMITS, megabytes } from "../limits.js";
import { classes } from "../store/classes.js";
import { keepSeed } from "../store/editing.js";
import { tell } from "../store/notices.js";
import { preview, sheetInput } from "../store/preview.js";
import { openSheet } from "../store/sheets.js";
import { runAlone } from "../work/runner.js";
import type { Message } from "../worker/protocol.js";

/** Some browsers read the file only once the teacher has said where it goes. */
const KEEP_ADDRESS_MS = 600_000;

export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

export function save(name: string, content: Blob | string, messages: readonly Message[] = [], next: string = ""): void {
  download(name, content);
  tell(messages, `Saved ${name} to your downloads. ${next}`.trim());
}

let printed: HTMLIFrameElement | undefined;

/** From a frame in which no script can run. It stays until the next one, since a browser may still be printing from it. */
export async function print(html: Blob, messages: readonly Message[]): Promise<void> {
  if (html.size > LIMITS.printedBytes) {
    const text = `this is over ${megabytes(LIMITS.printedBytes)}, which is too much to print at once; make fewer versions, or save it`;
    return tell([{ level: "error", text }]);
  }
  tell(
    messages,
    "Opening the print window. For a PDF, choose “Save as PDF” there. If none opens, use Save, and print that file.",
  );
  // A page that is opened as a file cannot reach into a frame with an address of its own.
  const frame = Object.assign(document.createElement("iframe"), {
    className: "printed",
    inert: true,
    srcdoc: await html.text(),
  });
  frame.setAttribute("sandbox", "allow-same-origin allow-modals");
  printed?.remove();
  document.body.append((printed = frame));
  await new Promise((resolve) => frame.addEventListener("load", resolve));
  // A font that loads only when the pages are laid out would come too late.
  await Promise.allSettled([...frame.contentDocument!.fonts].map((font) => font.load()));
  frame.contentWindow?.print();
}

/** The text needs no worker, so it can be saved whatever else has failed. */
export async function saveOpenSheet(): Promise<void> {
  const description = (await preview.soon())?.value?.description;
  const stored = openSheet.value;
  if (!stored) return;
  // Otherwise the file would get other numbers than a test that is printed from here. A sheet with mistakes may be random.
  const lacksSeed = description ? description.isRandom && description.seed === undefined : !hasSeedLine(stored.text);
  if (lacksSeed) keepSeed(stored.id, stored.spareSeed);
  const sheet = sheetInput.value;
  if (!sheet) return;
  const linked = linkedPictures(sheet.text);
  const pictures = sheet.pictures.filter(({ name }) => linked.includes(name));
  const { value, messages = [] } = pictures.length > 0 ? await runAlone("packSheet", { ...sheet, pictures }) : {};
  const holds = `It holds the sheet${value ? " and its pictures" : ""}${classes.of(stored).length > 0 ? ", but no class and no marks" : ""}.`;
  save(`${sheet.name}.${value ? "zip" : "md"}`, value ? new Blob(value.chunks) : sheet.text, messages, holds);
}
