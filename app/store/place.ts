// Where in the app the teacher is.
import { computed, signal } from "@preact/signals";
import { tell } from "./notices.js";
import { openSheet } from "./sheets.js";
import { preference } from "./preferences.js";

export const SCREENS = {
  sheets: { label: "Sheets", needsSheet: false, help: "app.md" },
  write: { label: "Write", needsSheet: true, help: "app.md#write" },
  make: { label: "Print & export", needsSheet: true, help: "app.md#print-and-export" },
  grade: { label: "Grade", needsSheet: true, help: "app.md#grade" },
  calculate: { label: "Calculator", needsSheet: false, help: "language.md" },
} as const;

export type Screen = keyof typeof SCREENS;

const chosen = preference<Screen>("screen", "sheets", Object.keys(SCREENS) as Screen[]);

export const screen = computed<Screen>(() =>
  SCREENS[chosen.value].needsSheet && !openSheet.value ? "sheets" : chosen.value,
);

/** A link into the manual, such as `tests.md#pictures`. Undefined while the help is closed. */
export const helpPage = signal<string | undefined>(undefined);

/** As `help.css` has it. */
const helpCoversScreen = matchMedia("(max-width: 60rem)");

export function go(to: Screen): void {
  chosen.value = to;
  if (helpCoversScreen.matches) helpPage.value = undefined;
  tell([]);
}

const theme = preference("theme", "system", ["system", "light", "dark"]);
const darkness = matchMedia("(prefers-color-scheme: dark)");
const isSystemDark = signal(darkness.matches);
darkness.addEventListener("change", ({ matches }) => (isSystemDark.value = matches));

export const isDark = computed(() => (theme.value === "system" ? isSystemDark.value : theme.value === "dark"));

/** Switching back to the system's look follows the system again. */
export function switchTheme(): void {
  const other = isDark.value ? "light" : "dark";
  theme.value = isDark.value === isSystemDark.value ? other : "system";
}
