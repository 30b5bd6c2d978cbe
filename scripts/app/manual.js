// The pages of the app's help.
import { readFileSync, readdirSync } from "node:fs";
import MarkdownIt from "markdown-it";

const PAGES =
  `app first-worksheet worksheets tests math language significance units unit-table constants chemistry equations vectors
  uncertainty printing grading classes exports errors`
    .split(/\s+/)
    .map((name) => `${name}.md`);

const markdown = new MarkdownIt();

/** As GitHub makes it. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

function helpHtml(text) {
  const tokens = markdown.parse(text, {});
  tokens.forEach((token, i) => {
    // The app has the first level of heading.
    if (token.type.startsWith("heading")) token.tag = `h${Number(token.tag[1]) + 1}`;
    if (token.type === "heading_open") token.attrSet("data-anchor", anchorOf(tokens[i + 1].content));
    token.children = token.children?.filter(({ type }) => type !== "image");
    for (const link of token.children?.filter(({ type }) => type === "link_open") ?? [])
      if (!["", ...PAGES].includes(link.attrGet("href").split("#")[0])) link.attrs = [];
  });
  return markdown.renderer.render(tokens, markdown.options, {});
}

export function manualPages() {
  return PAGES.map((file) => {
    const [, title, text] = /^---\ntitle: (.*)\n---\n([^]*)$/.exec(readFileSync(`docs/${file}`, "utf8"));
    // Commands and code are for those who have a terminal.
    const forTeachers = text.replace(/^## In code\n[^]*?(?=^## |(?![^]))/m, "");
    return { file, title, html: helpHtml(forTeachers) };
  });
}

/** `inputs` are the files that were bundled. */
export function licencesPage(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const sections = [".", ...[...folders].sort()].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `## ${name}\n\n~~~~~\n${file ? readFileSync(`${folder}/${file}`, "utf8") : license}\n~~~~~\n`;
  });
  return { file: "licences", title: "Licences", html: helpHtml(`# Licences\n\n${sections.join("\n")}`) };
}
