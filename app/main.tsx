// Starts the app, and listens for what concerns the whole page.
import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./app.js";
import { listenForFiles } from "./files/dropping.js";
import { saveOpenSheet } from "./files/give-files.js";
import { followLink } from "./store/links.js";
import { isDark } from "./store/place.js";
import { labelOf, openSheet } from "./store/sheets.js";
import { hasUnkeptWork } from "./store/stored-files.js";

effect(() => void document.documentElement.classList.toggle("dark", isDark.value));
effect(() => void (document.title = openSheet.value ? `${labelOf(openSheet.value)} · sigfloat` : "sigfloat"));

addEventListener("hashchange", followLink);
addEventListener("beforeunload", (event) => {
  if (hasUnkeptWork.value) event.preventDefault();
});
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey || !openSheet.value) return;
  event.preventDefault();
  void saveOpenSheet();
});
listenForFiles();
followLink();

const root = document.getElementById("app")!;
root.replaceChildren();
render(<App />, root);
