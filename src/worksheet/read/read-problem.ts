// Reads one section of a worksheet: parses its blocks, and ties each {{name}} to the statement that gives its value.
import type { Reaction } from "../../chemistry/reaction/reaction.js";
import { namesReadBy } from "../../language/dependencies.js";
import { CONSTANT_SYMBOLS } from "../../language/names.js";
import { withPreset } from "../../language/options.js";
import { parseFrom } from "../../language/parse.js";
import { drawsAtRandom, isPlainValue } from "../../steps/entry.js";
import { quote } from "../../support/errors.js";
import { closest, didYouMean } from "../../support/suggest.js";
import type { Mention } from "../math/formula.js";
import type { Excerpt, RawBlock, Section } from "./outline.js";
import { mentionsIn, readProse, withPartLabel } from "./prose.js";
import { readBlockSettings } from "./read-settings.js";
import type { Mistakes, Reporter } from "../remarks.js";
import type { Settings } from "../settings.js";
import { type Line, type Part, type Problem, linesOf, namesAssignedBy, namesGivenBy, proseOf } from "../sheet.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/**
 * What a draw is known by. Numbering, case, spaces and punctuation are left out, so that reordering problems or
 * retyping a quote changes no variant. Stored seeds depend on this, so it must never change.
 */
function drawKeyOf(title: string, statement: string): string {
  const plainTitle = title
    .replace(/^(?:(?:problem|question|exercise|q) *)?\d+[.):]? +(?=\S)/i, "")
    .normalize("NFKD")
    .toLowerCase();
  const plainStatement = statement.replace(/#.*/g, "").normalize("NFKD");
  return `${plainTitle.replace(/[^\p{L}\p{N}]/gu, "")}|${plainStatement.replace(/[^\p{L}\p{N}]/gu, "")}`;
}

interface Reading {
  readonly title: string;
  readonly defined: Set<string>;
  /** How often each draw key has come up, since the same statement twice is two draws. */
  readonly repeats: Map<string, number>;
  reaction: Reaction | undefined;
}

function latestReaction(lines: readonly Line[]): Reaction | undefined {
  return lines.map(({ statement }) => statement).findLast((statement) => statement.kind === "reaction")?.reaction;
}

function readLines({ file, start }: RawBlock, settings: Settings, reading: Reading): Line[] {
  const { title, defined, repeats, reaction } = reading;
  const lines = parseFrom(file, start, { isDefined: (name) => defined.has(name), reaction }, settings).map(
    (statement): Line => {
      const base = { statement, settings, reads: statement.kind === "broken" ? [] : namesReadBy(statement) };
      if (statement.kind === "broken" || !drawsAtRandom(statement)) return { ...base, drawKey: undefined };
      const key = drawKeyOf(title, file.slice(statement.start, statement.end));
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      return { ...base, drawKey: `${key}|${repeats.get(key)!}` };
    },
  );
  for (const name of lines.flatMap(namesAssignedBy)) defined.add(name);
  reading.reaction = latestReaction(lines) ?? reaction;
  return lines;
}

/** The nearest block at or above the text decides, then the shared blocks, then a block below. */
function sourceOf(mention: Mention, nearestFirst: readonly (readonly Line[])[], reporter: Reporter): Line | undefined {
  for (const lines of nearestFirst) {
    const [only, second] = lines.filter((line) => namesGivenBy(line).includes(mention.name));
    if (second)
      reporter.error(
        "ambiguous",
        `${mention.name} gets two values in one block, so either could be meant; rename one`,
        mention.span,
      );
    if (only) return only;
  }
  const assigned = nearestFirst.flat().flatMap(namesAssignedBy);
  if (assigned.includes(mention.name)) {
    const message = `only an equilibrium gives ${mention.name} a value; to show that, name it, as in c = ${mention.name}`;
    reporter.error("unknown-name", message, mention.span);
  } else if (!CONSTANT_SYMBOLS.has(mention.name)) {
    const suggestion = closest(mention.name, assigned);
    reporter.error(
      "unknown-name",
      `no calc block defines ${quote(mention.name)}${didYouMean(suggestion)}`,
      mention.span,
    );
  }
  return undefined;
}

/** The answers, and the results that an answer only names. A given is no secret, even if it is also the answer. */
function secretLines(parts: readonly Part[], shared: readonly Line[]): Set<Line> {
  const all = [...shared, ...linesOf({ parts })];
  const secret = new Set<Line>();
  for (let line of parts.map(({ answer }) => answer)) {
    while (
      line &&
      line.statement.kind !== "broken" &&
      line.statement.kind !== "require" &&
      !isPlainValue(line.statement)
    ) {
      secret.add(line);
      const expression = line.statement.kind === "calculation" ? line.statement.expression : undefined;
      const earlier: Line[] = all.slice(0, all.indexOf(line));
      line =
        expression?.kind === "name"
          ? earlier.findLast((each) => namesAssignedBy(each).includes(expression.name))
          : undefined;
    }
  }
  return secret;
}

/** The key numbers its problems, and need not repeat the author's own "3." */
function withoutNumber({ text, offset }: Excerpt, number: number): Excerpt {
  const skipped = new RegExp(`^${number}[.):] +`).exec(text)?.[0].length ?? 0;
  return { text: text.slice(skipped), offset: offset + skipped };
}

/** `preamble` is undefined while the preamble itself is read. */
export function readProblem(
  section: Section,
  number: number,
  sheetSettings: Settings,
  preamble: Problem | undefined,
  mistakes: Mistakes,
): Problem {
  const heading = section.heading ?? { text: "", offset: 0 };
  const description = preamble && `problem ${number}${heading.text && ` (${heading.text})`}`;
  const reporter = mistakes.about(description);
  const shared = preamble ? linesOf(preamble) : [];
  const reading: Reading = {
    title: preamble ? heading.text : "",
    defined: new Set(shared.flatMap(namesAssignedBy)),
    repeats: new Map(),
    reaction: latestReaction(shared),
  };
  const blocks = section.blocks.map((block) => {
    const settings = {
      ...withPreset(sheetSettings),
      ...withPreset(readBlockSettings(block.info.text, block.info.offset, reporter)),
    };
    return { block, settings, lines: readLines(block, settings, reading) };
  });
  const prose = section.prose.map((excerpt) => readProse(excerpt, (name) => reading.defined.has(name), reporter));
  const everRead = new Set(blocks.flatMap(({ lines }) => lines.flatMap(({ reads }) => reads)));

  const parts = blocks.map(({ block, settings, lines }, i): Part => {
    const letter = preamble && blocks.length > 1 ? (LETTERS[i] ?? "") : "";
    const answer = preamble && lines.findLast(({ statement }) => statement.kind !== "require");
    const opening = { start: block.info.offset - "calc".length, end: block.info.offset };
    if (preamble && !answer) reporter.error("syntax", "this block has no statement to give its answer", opening);
    if (preamble && i === LETTERS.length)
      reporter.error("limit", `a problem can have at most ${LETTERS.length} parts`, opening);
    const asides = lines.filter(
      (line) => line.statement.kind !== "require" && !namesAssignedBy(line).some((name) => everRead.has(name)),
    );
    return {
      id: `${number}${letter}`,
      question: letter ? withPartLabel(prose[i]!, letter) : prose[i]!,
      settings,
      lines,
      answer,
      asides: new Set(asides),
    };
  });
  const texts = {
    title: readProse(withoutNumber(heading, number), (name) => reading.defined.has(name), reporter),
    parts,
    closing: prose.at(-1)!,
  };

  const sources = new Map<Mention, Line>();
  proseOf(texts).forEach((each, i) => {
    const all = parts.map(({ lines }) => lines);
    const nearestFirst = [...all.slice(0, Math.max(i, 1)).reverse(), shared, ...all.slice(Math.max(i, 1))];
    for (const mention of mentionsIn(each)) {
      const line = sourceOf(mention, nearestFirst, reporter);
      if (line) sources.set(mention, line);
    }
  });
  const secret = secretLines(parts, shared);
  const afterwards = new Set(mentionsIn(texts.closing));
  const shown = new Map<Line, Set<string>>();
  for (const [mention, line] of sources) {
    if (!(afterwards.has(mention) && secret.has(line)))
      shown.set(line, (shown.get(line) ?? new Set<string>()).add(mention.name));
  }
  return { number, description, ...texts, sources, secret, shown };
}
