// Tells the teacher what a system will not mark as we would.
import type { Remark } from "../../remarks.js";
import { partsOf } from "../../sheet.js";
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
  if (marking.kind !== "number") return [];
  if (marking.power !== 0) return ["would mangle the number, so the question states its power of ten in"];
  return marking.units.length > 0 ? ["accepts only the named unit, and a few like it, in"] : [];
}

function followsThrough(_: Plan, { part, problem }: Pool): string[] {
  const couldFollow = part.task.settings.followThrough && part.task.answer && part !== partsOf(problem)[0];
  return couldFollow ? ["draws each part on its own, so there is no following through in"] : [];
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

export function remarksOn(pools: readonly Pool[], system: string, isMarkedLater: boolean): Told[] {
  const unmarked = idsBy(pools, (plan) => plan.unmarked).map(
    ([what, ids]) => `${system} does not mark ${what} in ${ids}`,
  );
  const differences = (isMarkedLater ? [followsThrough] : [differencesOf, followsThrough])
    .flatMap((found) => idsBy(pools, found))
    .map(([what, ids]) => `${system} ${what} ${ids}`);
  const advice = unmarked.length > 0 ? ["to have everything marked, export with --marking later"] : [];
  return [
    ...(isMarkedLater ? [] : warningsOn(pools, system)).map((message): Told => ({ level: "warning", message })),
    ...[...unmarked, ...differences, ...advice].map((message): Told => ({ level: "info", message })),
  ];
}
