// Rewrites a teacher's shorthand as Markdown that any reader prints as it was meant.
import { PAGE_BREAK } from "../markdown.js";

const FENCE = String.raw`^ *(?<fence>\`{3}|~~~)[^]*?\n *\k<fence>`;
const CODE_OR_ADDRESS = String.raw`\`[^\`]*\`|\\[\^~\`\\]|:\/\/\S*|\]\([^)\n]*\)`;
const LOWERED = String.raw`(?<!~)~(?<lowered>[^\s~|]{1,40})~(?![~\d])`;
/** The second caret of `m^2/s^2` opens a power and closes none, so only a plain number or charge may have text against it. */
const RAISED = String.raw`\^(?<raised>[+−-]?[\d.]*[+−-]?(?<!\^)(?=\^(?!\d))|[^\s^|]{1,40}(?=\^(?![\p{L}\d({\ufdd0]|[+−-][\p{L}\d])))\^`;
const BEFORE_LETTERED_LINE = String.raw`(?<=\S)(?<!\\|^ *\\newpage) ?\n(?=[ >]*[*_]{0,2}(?:\(?(?:[A-Za-z]|[ivx]{2,4})\)|[A-Za-z]\.)[*_]{0,2} )`;
const BREAKS_PAGE = String.raw`\n{0,2}^ *\\newpage *$\n{0,2}`;

const SHORTHAND = new RegExp(
  [FENCE, `(?<page>${BREAKS_PAGE})`, CODE_OR_ADDRESS, LOWERED, RAISED, `(?<lettered>${BEFORE_LETTERED_LINE})`]
    .join("|")
    .replaceAll("\\`", "`"),
  "gmu",
);

/** A word with stars inside it and none around it, unless they make it bold. */
const STARRED_WORD = String.raw`(?<![^\s*]|(?<!\*)\*)(?<word>[^\s*\`]+(?:\*[^\s*\`]+)+)(?![^\s*]|\*(?!\*))`;
const STARRED = new RegExp([FENCE, CODE_OR_ADDRESS, STARRED_WORD].join("|").replaceAll("\\`", "`"), "gmu");
const TIMES =
  /(?<=[\p{Script=Latin}\p{Script=Greek}\p{N})^~\ufdd0])\*(?=[\p{Script=Latin}\p{Script=Greek}\d(°µ\ufdd0])/gu;

/** Markdown would print `m*g*h` as "mgh" with a slanted g. One star alone is safe as it is. */
function withPlainProducts(markdown: string): string {
  if (markdown.indexOf("*") === markdown.lastIndexOf("*")) return markdown;
  return markdown.replace(STARRED, (found, ...rest) => {
    const { word } = rest.at(-1) as Partial<Record<string, string>>;
    const isProduct = word !== undefined && !/:\/\/|\]\(/.test(word) && !word.replace(TIMES, "").includes("*");
    return isProduct ? word.replaceAll("*", "\\*") : found;
  });
}

/** `H~2~O` and `cm^3^` get tags, `m*g*h` keeps its stars, a lettered line gets a line break, and a page break becomes a paragraph. */
export function withPlainShorthand(markdown: string): string {
  return withPlainProducts(markdown)
    .replace(SHORTHAND, (found, ...rest) => {
      const { lowered, raised, lettered, page } = rest.at(-1) as Partial<Record<string, string>>;
      if (lowered) return `<sub>${lowered}</sub>`;
      if (raised) return `<sup>${raised}</sup>`;
      if (page) return `\n\n${PAGE_BREAK}\n\n`;
      return lettered ? "  \n" : found;
    })
    .replace(/^\n+/, "")
    .trimEnd();
}
