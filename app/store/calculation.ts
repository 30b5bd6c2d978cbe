// The calculator's text and settings. One that came in a link stays in that link, and leaves the teacher's own as it was.
import { computed, signal } from "@preact/signals";
import { merged } from "../editor/differences.js";
import { Follower } from "../work/follower.js";
import type { Calculation } from "../worker/previews.js";
import { screen } from "./place.js";
import { steady } from "./steady.js";
import { change, valueAt } from "./storage.js";

const KEY = "calculation";
const FIRST_CALCULATION = "P = 752.0 mmHg; V = 2.00 L; T = 20.0 °C\nsolve P * V = n * R * T for n to mol";

export const UNIT_STYLES = { exponent: "m·s⁻¹", fraction: "As a fraction", slash: "m/s" } as const;
export const RULES = { stepwise: "At each step", fewest: "Fewest figures" } as const;

function choiceAmong<Choice extends string>(choices: Readonly<Record<Choice, string>>, wanted: unknown): Choice {
  const names = Object.keys(choices) as Choice[];
  return names.find((name) => name === wanted) ?? names[0]!;
}

/** A link leaves out what it has not changed. */
function calculationIn(fields: unknown): Calculation {
  const { calculation, units, rule } = (fields ?? {}) as Record<string, unknown>;
  return {
    calculation: typeof calculation === "string" ? calculation.replace(/\r\n?/g, "\n") : FIRST_CALCULATION,
    units: choiceAmong(UNIT_STYLES, units),
    rule: choiceAmong(RULES, rule),
  };
}

const own = steady(() => calculationIn(valueAt(KEY)));
export const linked = signal<Calculation | undefined>(undefined);
export const calculation = computed(() => linked.value ?? own.value);

export const calculator = new Follower(
  "calculate",
  computed(() => (screen.value === "calculate" ? calculation.value : undefined)),
);

export function linkTo(shown: Calculation): string {
  return `#${new URLSearchParams({ tab: "calculation", ...shown }).toString()}`;
}

export function showLinked(fields: URLSearchParams): void {
  linked.value = calculationIn(Object.fromEntries(fields));
}

export function leaveLink(): void {
  linked.value = undefined;
  history.replaceState(null, "", location.href.replace(/#.*/, ""));
}

/** `edit` gets the calculation as it is stored at this moment. */
function editCalculation(edit: (before: Calculation) => Partial<Calculation>): void {
  const edited = (before: Calculation): Calculation => ({ ...before, ...edit(before) });
  if (!linked.value) return change(KEY, (stored) => edited(calculationIn(stored)));
  linked.value = edited(linked.value);
  history.replaceState(null, "", linkTo(linked.value));
}

export function chooseForCalculation(choice: Partial<Omit<Calculation, "calculation">>): void {
  editCalculation(() => choice);
}

/** The teacher made `typed` of the text that this tab showed, which another tab may have changed just now. */
export function typeCalculation(shown: string, typed: string): void {
  editCalculation((before) => ({ calculation: merged(shown, typed, before.calculation) ?? typed }));
}
