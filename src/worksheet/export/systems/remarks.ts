// Tells the teacher what a system will not mark as we would.
import type { Remark } from "../../remarks.js";
import type { Pool } from "../bank.js";
import type { Plan } from "../marking.js";

type Told = Pick<Remark, "level" | "message">;

/** The ids of the parts for each thing that `found` gives. */
function idsBy(pools: readonly Pool[], found: (plan: Plan, pool: Pool) => readonly string[]): [string, string][] {
  const ids = new Map<string, Set<string>>();
  for (const pool of pools)
    for (const what of pool.items.flatMap(({ plan }) => found(plan, pool)))
      ids.set(what, (ids.get(what) ?? new Set<string>()).add(pool.part.id));
  return [...ids].map(([what, each]) => [what, [...each].join(", ")]);
}

function differencesOf({ marking }: Plan, { part }: Pool): string[] {
  if (part.task.isForTeacher) return ["leaves it to you to mark"];
  if (marking.kind === "choices" && marking.right.length > 1)
    return ["gives part of the points for some of the right choices in"];
  if (marking.kind === "texts") return ["accepts only the usual spellings and spacings in"];
  return part.task.settings.followThrough ? ["cannot follow through from an earlier answer in"] : [];
}

function warningsOn(pools: readonly Pool[], system: string): string[] {
  const obstacles = idsBy(pools, ({ obstacle }) => (obstacle ? [obstacle] : [])).map(
    ([obstacle, ids]) => `${system} cannot mark ${ids}, since ${obstacle}; it collects the text for you to mark`,
  );
  const hasCommas = pools.some(
    ({ part, items }) => part.task.settings.decimalMark === "," && items[0]!.plan.marking.kind === "number",
  );
  const commas = `${system} reads a decimal comma only where the course's language has one; in English, 2,47 is 247`;
  return hasCommas ? [...obstacles, commas] : obstacles;
}

export function remarksOn(pools: readonly Pool[], system: string): Told[] {
  const unmarked = idsBy(pools, (plan) => plan.unmarked).map(
    ([what, ids]) => `${system} does not mark ${what} in ${ids}`,
  );
  const differences = idsBy(pools, differencesOf).map(([what, ids]) => `${system} ${what} ${ids}`);
  const advice = unmarked.length > 0 ? ["to have everything marked, export with --marking later"] : [];
  return [
    ...warningsOn(pools, system).map((message): Told => ({ level: "warning", message })),
    ...[...unmarked, ...differences, ...advice].map((message): Told => ({ level: "info", message })),
  ];
}
