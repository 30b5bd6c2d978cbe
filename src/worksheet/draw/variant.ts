// One variant of a sheet: its values, and the question that each part is with them.
import { SigFloatError, resultOrError } from "../../support/errors.js";
import type { Question, Scene } from "../kinds/kind.js";
import type { SheetOptions } from "../read/read-sheet.js";
import { Mistakes, remarkAt } from "../remarks.js";
import { type Part, type Sheet, partsOf } from "../sheet.js";
import { type Drawn, drawValues } from "./draw.js";
import { filled } from "./fill.js";
import { randomOfDraw } from "./seeded-random.js";

export interface Posed extends Drawn {
  readonly scene: Scene;
  readonly questions: ReadonlyMap<Part, Question>;
}

export interface Variant {
  readonly number: number;
  readonly preamble: Posed;
  readonly problems: readonly Posed[];
}

function posed(
  drawn: Drawn,
  { settings: sheetSettings }: Sheet,
  key: string,
  report: (error: SigFloatError) => void,
): Posed {
  const { problem, entries } = drawn;
  const scene: Scene = {
    problem,
    sheetSettings,
    entryOf: (line) => entries.get(line)!,
    fill: (prose, isKey) => filled(prose, { drawn, sheetSettings, isKey }),
    random: (drawKey) => randomOfDraw(key, drawKey),
  };
  const questions = new Map<Part, Question>();
  for (const part of partsOf(problem)) {
    const question = resultOrError(() => part.task.draw(scene));
    if (question instanceof SigFloatError) report(question);
    else questions.set(part, question);
  }
  return { ...drawn, scene, questions };
}

export function variantOf(sheet: Sheet, seed: string, number: number): Variant {
  const mistakes = new Mistakes(sheet.source);
  const report = ({ problem }: Drawn, { code, message, span }: SigFloatError): void => {
    const mayBeChance = sheet.isRandom && code === "domain";
    mistakes
      .about(problem.description)
      .error(code, mayBeChance ? `${message} (in variant ${number} of seed ${seed})` : message, span!);
  };
  const key = `${seed}|${number}`;
  const all = drawValues(sheet, key, report);
  mistakes.throwIfAny();
  const [preamble, ...problems] = all.map((drawn) => posed(drawn, sheet, key, (error) => report(drawn, error)));
  mistakes.throwIfAny();
  return { number, preamble: preamble!, problems };
}

/** Each note is given once for its place. The key itself shows kelvin conversions, so those need none. */
export function noteWarner(sheet: Sheet, { onWarning }: SheetOptions): (variant: Variant) => void {
  const seen = new Set<string>();
  return ({ preamble, problems }) => {
    for (const { problem, notes } of onWarning ? [preamble, ...problems] : []) {
      for (const note of notes) {
        const key = `${note.code} ${note.span!.start}`;
        if (note.code !== "kelvin" && !seen.has(key))
          onWarning!(remarkAt(sheet.source, note.span!, problem.description, note));
        seen.add(key);
      }
    }
  };
}

/** `count` variants, one at a time, with their notes and the progress told. */
export function* variantsOf(
  sheet: Sheet,
  seed: string,
  count: number,
  options: SheetOptions & { readonly onProgress?: (done: number, total: number) => void },
  first: number = 1,
): Generator<Variant> {
  const warn = noteWarner(sheet, options);
  for (let done = 0; done < count; done++) {
    const variant = variantOf(sheet, seed, first + done);
    warn(variant);
    yield variant;
    options.onProgress?.(done + 1, count);
  }
}
