// Reads settings from YAML front matter, and from the opening line of a block.
import { type Document, type Node, isAlias, isMap, isScalar, parseDocument } from "yaml";
import { isKnownLocale } from "../../format/layout.js";
import { SigFloatError, type Span, quote, shift } from "../../support/errors.js";
import { closest, didYouMean } from "../../support/suggest.js";
import type { Reporter } from "../remarks.js";
import {
  FRONT_MATTER,
  PLACES_OF,
  SETTING_NAMES,
  isLaterSetting,
  type Settings,
  readSetting,
  settingNamed,
} from "../settings.js";

type Found = readonly [name: string, value: unknown, span: Span];

function checkPlace(name: keyof Settings, place: string): void {
  const [usual = place, ...others] = PLACES_OF[name] ?? [];
  if (usual === place || others.includes(place)) return;
  const places = [usual, ...others.slice(0, 1)].map((each) =>
    each === FRONT_MATTER ? `in ${each}` : `on a ${each} block`,
  );
  throw new SigFloatError("domain", `${name} is set ${places.join(" or ")}`);
}

/** Other tools keep their own keys in front matter, so only a likely typo is an error there. */
function collect(found: readonly Found[], reporter: Reporter, place: string): Settings {
  const allowsOthers = place === FRONT_MATTER;
  const settings: Settings = {};
  for (const [typed, value, span] of found) {
    const name = settingNamed(typed, value);
    const suggestion = name ? undefined : closest(typed, SETTING_NAMES);
    const mayBeAnothers = allowsOthers && isLaterSetting(name ?? suggestion);
    try {
      if (name) checkPlace(name, place);
      if (name) Object.assign(settings, readSetting(name, value));
      else if (!mayBeAnothers && (suggestion || !allowsOthers))
        reporter.error("unknown-name", `there is no setting ${quote(typed)}${didYouMean(suggestion)}`, span);
      else reporter.warn(`there is no setting ${quote(typed)}, so it was ignored${didYouMean(suggestion)}`, span);
      if (name === "locale" && !isKnownLocale(settings.locale!))
        reporter.warn(`the locale ${quote(value)} is unknown, so numbers are printed as in English`, span);
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      if (mayBeAnothers) reporter.warn(`${thrown.message}; it was ignored`, span);
      else reporter.error(thrown.code, thrown.message, span);
    }
  }
  return settings;
}

/** Word processors curl the quotes around a value and harden spaces. Lengths stay the same, and so do places. */
function straightened(yaml: string): string {
  return yaml
    .replace(/[\u00a0\t]/g, " ")
    .replace(/([:=] *)[“„]([^\n“”]*)[”“]/g, '$1"$2"')
    .replace(/([:=] *)‘([^\n‘’]*)’/g, "$1'$2'");
}

const ALIAS_ADVICE =
  "an alias such as *name needs an earlier &name, and cannot hold itself or be repeated over 100 times; put text that starts with * in quotes";

/** Throws for an alias that has no anchor, holds itself, or multiplies. */
function plainValue(node: Node | null, document: Document): unknown {
  return node === null ? undefined : JSON.parse(JSON.stringify(node.toJS(document, { maxAliasCount: 100 })));
}

function readYaml(yaml: string, offset: number, reporter: Reporter): Found[] {
  // The failsafe schema leaves every value as text, so that a title of 1.10 or "no" stays as typed.
  const document = parseDocument(yaml, { schema: "failsafe", prettyErrors: false });
  for (const { message, pos } of document.errors) {
    reporter.error(
      "syntax",
      `${message}; a value with a colon or a comma in it needs quotes`,
      shift({ start: pos[0], end: pos[1] }, offset),
    );
  }
  if (document.errors.length > 0 || document.contents === null) return [];
  const spanOf = (first: Node, last: Node): Span => shift({ start: first.range![0], end: last.range![1] }, offset);
  const pairsOf = (node: Node | null, isInGrading: boolean): Found[] => {
    const map = isAlias(node) ? node.resolve(document) : node;
    if (!isMap<Node, Node | null>(map)) {
      reporter.error("syntax", 'settings are written as "name: value"', { start: offset, end: offset + yaml.length });
      return [];
    }
    return map.items.flatMap(({ key, value }): Found[] => {
      const name = isScalar(key) ? String(key.value) : "";
      if (name.toLowerCase() === "grading" && !(isInGrading && isAlias(value))) return pairsOf(value, true);
      const span = spanOf(key, value ?? key);
      try {
        return [[name, plainValue(value, document), span]];
      } catch {
        reporter.error("syntax", ALIAS_ADVICE, span);
        return [];
      }
    });
  };
  return pairsOf(document.contents, false);
}

const PLAIN_TEXT = /^((?:title|subtitle|author|date) *: +)([^"'|>\s].*)$/gim;

/** A title may start with `*` or `&`, so it is left to YAML only if the other half of its alias is there too. */
function isAliasOrAnchor(text: string, yaml: string): boolean {
  const { sign, name } = /^(?<sign>[*&])(?<name>[\w-]+)(?: |$)/.exec(text)?.groups ?? {};
  return sign !== undefined && new RegExp(`[\\s[{,]${sign === "*" ? "&" : "\\*"}${name!}(?![\\w-])`).test(yaml);
}

/** A title is the rest of its line, since YAML would cut "Quiz #3" short and refuse "Quiz 3: Gases". */
export function readFrontMatter(typed: string, offset: number, reporter: Reporter): Settings {
  const texts: Found[] = [];
  const yaml = straightened(typed).replace(PLAIN_TEXT, (line: string, key: string, text: string, start: number) => {
    if (isAliasOrAnchor(text, typed)) return line;
    texts.push([key.split(/[ :]/)[0]!, text.trim(), shift({ start, end: start + line.length }, offset)]);
    return " ".repeat(line.length);
  });
  return collect([...texts, ...readYaml(yaml, offset, reporter)], reporter, FRONT_MATTER);
}

const PAIR = /([\w-]+) *[=:] *(?:"([^"]*)"|'([^']*)'|(\S*[^\s,]|,))|[^\s,{}]+/g;

/** `rule=fewest points=2`, or a YAML map in braces. */
export function readBlockSettings(typed: string, offset: number, block: string, reporter: Reporter): Settings {
  const info = straightened(typed);
  if (/^ *\{[^=]*$/.test(info)) return collect(readYaml(info, offset, reporter), reporter, block);
  const found = [...info.replace(/[{}]/g, " ").matchAll(PAIR)].flatMap((match): Found[] => {
    const span = shift({ start: match.index, end: match.index + match[0].length }, offset);
    if (match[1] !== undefined) return [[match[1], match[2] ?? match[3] ?? match[4], span]];
    reporter.error(
      "syntax",
      "a block's settings are written as name=value, and its statements start on the next line",
      span,
    );
    return [];
  });
  return collect(found, reporter, block);
}
