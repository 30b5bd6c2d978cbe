// The practice page, which holds its sheet and the library, and that page as a SCORM 1.2 package.
import { strToU8 } from "fflate";
import { openingHtml } from "../../print/html/format.js";
import { SOLUTION_STYLE } from "../../print/html/style.js";
import { base64Of } from "../../print/picture-file.js";
import type { PictureSource } from "../../print/pictures.js";
import { bodyOf } from "../../read/outline.js";
import { type Sheet, proseOf } from "../../sheet.js";
import { element, xmlFile, zipFile } from "../files.js";
import { CONTENTS_ID, type Contents } from "./contents.js";
import { PRACTICE_SCRIPT } from "./script.generated.js";
import { PRACTICE_STYLE } from "./style.js";

interface Practice {
  readonly sheet: Sheet;
  readonly title: string;
  readonly seed: string;
  readonly count: number;
  readonly pictureOf: PictureSource;
  readonly reportsScore: boolean;
}

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; font-src data:";

function picturesOf({ sheet, pictureOf }: Practice): Contents["pictures"] {
  const inserts = [sheet.preamble, ...sheet.problems].flatMap(proseOf).flatMap((prose) => prose.inserts);
  const pictures = new Set(inserts.flatMap((insert) => ("link" in insert && pictureOf(insert.link)) || []));
  return [...pictures].map((picture) => [picture.name, base64Of(picture)]);
}

/** All that a page holds of its sheet. The sheet's own seed would let a student draw the versions of the real test. */
export function publicPartOf({ source, settings }: Sheet): Pick<Contents, "sheet" | "settings"> {
  // Without an empty front matter, a rule at the top of the text could be taken for one.
  return { sheet: `---\n---\n${bodyOf(source.text)}`, settings: { ...settings, seed: undefined } };
}

export function practicePage(practice: Practice): Uint8Array {
  const { sheet, title, seed, count, reportsScore } = practice;
  const contents: Contents = {
    ...publicPartOf(sheet),
    seed,
    variants: count,
    pictures: picturesOf(practice),
    reportsScore,
  };
  const opening = openingHtml(
    `${title}: practice`,
    sheet.settings.locale ?? "en",
    SOLUTION_STYLE + PRACTICE_STYLE,
    POLICY,
  );
  return strToU8(`${opening}<main><noscript>This page needs JavaScript.</noscript></main>
<script type="application/json" id="${CONTENTS_ID}">${JSON.stringify(contents).replaceAll("<", "\\u003c")}</script>
<script>${PRACTICE_SCRIPT}</script>
</body>
</html>
`);
}

export function scormPackage(page: Uint8Array, title: string, ident: string): Uint8Array {
  const name = element("title", {}, title);
  const manifest = element(
    "manifest",
    {
      identifier: ident,
      xmlns: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
      "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
    },
    element("metadata", {}, element("schema", {}, "ADL SCORM"), element("schemaversion", {}, "1.2")),
    element(
      "organizations",
      { default: "course" },
      element(
        "organization",
        { identifier: "course" },
        name,
        element("item", { identifier: "practice", identifierref: "page" }, name),
      ),
    ),
    element(
      "resources",
      {},
      element(
        "resource",
        { identifier: "page", type: "webcontent", "adlcp:scormtype": "sco", href: "index.html" },
        element("file", { href: "index.html" }),
      ),
    ),
  );
  return zipFile({ "imsmanifest.xml": xmlFile(manifest), "index.html": page });
}
