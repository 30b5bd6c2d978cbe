import MarkdownIt from "markdown-it";
import { matchAt } from "../support/characters.js";

type Markdown = InstanceType<typeof MarkdownIt>;

export const PAGE_BREAK = "\\newpage";

const SCRIPT = /<(su[bp])>(?:(?!<\1>).){0,200}?<\/\1>/y;
const DEFINITION = /^\[[^\]]+\]:\s*(?<target>\S*)/;
const LOOKS_LIKE_ADDRESS = /^[<#/]|^[a-z]+:|[a-z]\.[a-z]{2}/i;

/** Markdown would take "[HCl]: 0.10" for the definition of a link, and print nothing. */
function keepLinesThatAreNoLinks(parser: Markdown): void {
  const paragraph = parser.block.ruler.getRules("").at(-1)!;
  parser.block.ruler.before("reference", "not_a_reference", (state, line, endLine, isLookingAhead) => {
    const text = state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
    const target = DEFINITION.exec(text)?.groups?.target;
    return target !== undefined && !LOOKS_LIKE_ADDRESS.test(target) && paragraph(state, line, endLine, isLookingAhead);
  });
}

/** `<sub>` and `<sup>` are the only tags that have an effect. */
function readScripts(parser: Markdown): void {
  parser.inline.ruler.before("autolink", "script", (state, isLookingAhead) => {
    const [whole, tag = ""] = matchAt(SCRIPT, state.src, state.pos) ?? [];
    const [end, outerEnd] = [state.pos + (whole?.length ?? 0), state.posMax];
    if (!whole || end > outerEnd) return false;
    if (!isLookingAhead) {
      state.push(`${tag}_open`, tag, 1);
      state.pos += `<${tag}>`.length;
      state.posMax = end - `</${tag}>`.length;
      parser.inline.tokenize(state);
      state.push(`${tag}_close`, tag, -1);
      const inside = state.tokens.at(-2)!;
      if (inside.type === "text") inside.content = inside.content.replace(/^-|-$/, "−");
    }
    state.pos = end;
    state.posMax = outerEnd;
    return true;
  });
}

function readPageBreaks(parser: Markdown): void {
  parser.block.ruler.before("table", "page_break", (state, line, _, isLookingAhead) => {
    if (state.level > 0 || state.src.slice(state.bMarks[line], state.eMarks[line]).trim() !== PAGE_BREAK) return false;
    state.line = line + 1;
    if (!isLookingAhead) state.push("page_break", "div", 0);
    return true;
  });
  parser.renderer.rules.page_break = () => '<div class="page-break"></div>\n';
}

/** HTML stays text. Indenting makes no code block, since people indent prose freely. Pictures are lifted out beforehand. */
export function newMarkdown(): Markdown {
  return new MarkdownIt({ html: false })
    .disable(["code", "image"])
    .use(keepLinesThatAreNoLinks)
    .use(readScripts)
    .use(readPageBreaks);
}

export const markdown = newMarkdown();

export type Token = ReturnType<typeof markdown.parse>[number];

/** The characters that a line of Markdown shows. Only `<sub>` and `<sup>` stay as tags. */
export function shownCharacters(line: string): string {
  const textOf = ({ type, tag, nesting, content }: Token): string => {
    if (tag === "sub" || tag === "sup") return nesting > 0 ? `<${tag}>` : `</${tag}>`;
    return type.endsWith("break") ? " " : content;
  };
  return (markdown.parseInline(line, {})[0]?.children ?? []).map(textOf).join("");
}
