// Hands a file to the teacher: to save, or to print.
import { linkedPictures } from "../editor/pictures.js";
import { LIMITS, megabytes } from "../limits.js";
import { tell } from "../store/notices.js";
import { sheetInput } from "../store/preview.js";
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
export function print(html: Blob, messages: readonly Message[]): void {
  if (html.size > LIMITS.printedBytes) {
    const text = `this is over ${megabytes(LIMITS.printedBytes)}, which is more than a browser can print; make fewer versions, or save it`;
    return tell([{ level: "error", text }]);
  }
  tell(messages, "Opening the print window. For a PDF, choose “Save as PDF” there.");
  printed?.remove();
  const frame = (printed = Object.assign(document.createElement("iframe"), { className: "printed", inert: true }));
  frame.setAttribute("sandbox", "allow-same-origin allow-modals");
  frame.src = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  frame.addEventListener("load", () => {
    URL.revokeObjectURL(frame.src);
    // A font that loads only when the pages are laid out would come too late.
    const fonts = [...frame.contentDocument!.fonts].map((font) => font.load());
    void Promise.allSettled(fonts).then(() => frame.contentWindow!.print());
  });
  document.body.append(frame);
}

/** The text needs no worker, so it can be saved whatever else has failed. */
export async function saveOpenSheet(): Promise<void> {
  const sheet = sheetInput.value;
  if (!sheet) return;
  const linked = linkedPictures(sheet.text);
  const pictures = sheet.pictures.filter(({ name }) => linked.includes(name));
  const { value, messages = [] } = pictures.length > 0 ? await runAlone("packSheet", { ...sheet, pictures }) : {};
  if (value) save(`${sheet.name}.zip`, value, messages, "It holds the sheet and its pictures.");
  else save(`${sheet.name}.md`, sheet.text, messages);
}
