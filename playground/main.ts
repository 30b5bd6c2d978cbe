// The tabs, and the link that holds the page's state.
import { SOLUTION_STYLE } from "../src/worksheet/print/html/style.js";
import { KATEX_STYLE } from "../src/worksheet/print/html/katex-style.generated.js";
import { copyLatex, updateCalculation } from "./calculation.js";
import { element } from "./page.js";
import { saveWorksheet, updateWorksheet } from "./worksheet.js";

const TABS = { calculation: updateCalculation, worksheet: updateWorksheet };
type Tab = keyof typeof TABS;
const TAB_NAMES = Object.keys(TABS) as Tab[];

const FIELDS = ["calculation", "units", "rule", "worksheet", "seed", "copy-for"];
const DEFAULTS = new Map(
  FIELDS.map((id) => [
    id,
    (element(id).defaultValue as string | undefined) ?? element<HTMLSelectElement>(id).options[0]!.value,
  ]),
);
let tab: Tab = "calculation";

function saveToLink(): void {
  const changed = FIELDS.filter((id) => element(id).value !== DEFAULTS.get(id)).map((id) => [id, element(id).value]);
  history.replaceState(null, "", `#${new URLSearchParams([["tab", tab], ...changed]).toString()}`);
}

function show(chosen: Tab): void {
  tab = chosen;
  for (const name of TAB_NAMES) {
    element(`${name}-tab`).setAttribute("aria-selected", String(name === tab));
    element(`${name}-tab`).tabIndex = name === tab ? 0 : -1;
    element(`${name}-panel`).hidden = name !== tab;
  }
  TABS[tab]();
}

function loadFromLink(): void {
  const state = new URLSearchParams(location.hash.slice(1));
  for (const id of FIELDS) {
    const field = element(id);
    field.value = state.get(id) ?? DEFAULTS.get(id)!;
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
  }
  show(state.get("tab") === "worksheet" ? "worksheet" : "calculation");
}

function choose(chosen: Tab): void {
  show(chosen);
  saveToLink();
}

document.head.append(Object.assign(document.createElement("style"), { textContent: KATEX_STYLE + SOLUTION_STYLE }));
for (const id of FIELDS) element(id).addEventListener("input", () => choose(tab));
for (const name of TAB_NAMES) {
  element(`${name}-tab`).addEventListener("click", () => choose(name));
  element(`${name}-tab`).addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    choose(TAB_NAMES.find((other) => other !== name)!);
    element(`${tab}-tab`).focus();
  });
}
element("copy").addEventListener("click", () => void copyLatex());
element("save").addEventListener("click", saveWorksheet);
addEventListener("hashchange", loadFromLink);
loadFromLink();
