// A file may be dropped anywhere on the page, or pasted.
import { takeFiles } from "./take-files.js";

function showDropping(isDropping: boolean): void {
  document.body.classList.toggle("dropping", isDropping);
}

/** Without this, a browser would leave the page to show the file. */
export function listenForDrops(target: Document): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
  target.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    showDropping(true);
  });
  target.addEventListener("dragleave", () => showDropping(false));
  target.addEventListener("drop", (event) => {
    showDropping(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    void takeFiles([...event.dataTransfer!.files]);
  });
}

export function listenForFiles(): void {
  listenForDrops(document);
  const onPaste = (event: ClipboardEvent): void => {
    const { files = [], types = [] } = event.clipboardData ?? {};
    // A word processor copies a picture of its text along with the text.
    if (files.length === 0 || (types.includes("text/plain") && types.includes("text/html"))) return;
    event.preventDefault();
    event.stopPropagation();
    void takeFiles([...files]);
  };
  document.addEventListener("paste", onPaste, { capture: true });
}
