// A link may hold a calculation or a worksheet. The site passes on those to `playground/`, so their form must stay.
import { withSeed } from "../editor/seed.js";
import { leaveLink, showLinked } from "./calculation.js";
import { go } from "./place.js";
import { addSheet, openId, sheets } from "./sheets.js";
import { showsKey } from "./preview.js";

function openLinkedSheet(fields: URLSearchParams, typed: string): void {
  const text = withSeed(typed.replace(/\r\n?/g, "\n"), fields.get("seed") || "1");
  openId.value = sheets.value.find((sheet) => sheet.text === text)?.id ?? addSheet({ text });
  showsKey.value = fields.get("copy-for") !== "students";
  go("write");
}

export function followLink(): void {
  const fields = new URLSearchParams(location.hash.slice(1));
  const worksheet = fields.get("worksheet");
  if (fields.get("tab") === "worksheet") {
    if (worksheet === null) go("sheets");
    else openLinkedSheet(fields, worksheet);
    if (fields.has("calculation")) showLinked(fields);
    history.replaceState(null, "", location.href.replace(/#.*/, ""));
  } else if (fields.has("tab") || fields.has("calculation")) {
    showLinked(fields);
    go("calculate");
  } else leaveLink();
}
