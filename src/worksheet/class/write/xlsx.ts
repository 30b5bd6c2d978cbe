// Writes one table as an .xlsx workbook. It needs no Blob and starts no worker, since in WebKit the worker of a page
// that was opened from the disk can do neither.
import { strToU8 } from "fflate";
import { zipFile } from "../../export/files.js";
import { lettersOf } from "../read/columns.js";
import type { Cell } from "./results-table.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
/** The paths of the workbook's parts under `xl`, by their kind. */
const PARTS = { worksheet: "worksheets/sheet1.xml", sharedStrings: "sharedStrings.xml", styles: "styles.xml" };

/** Places in `cellXfs`. The number format 49 keeps a cell as text when it is edited. */
const [HEADER_STYLE, TEXT_STYLE] = [1, 2];
const FONT = '<sz val="11"/><name val="Calibri"/>';
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/><xf numFmtId="49" fontId="0" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const [NARROWEST, WIDEST] = [8, 45];

/** A workbook spells a character that XML lacks as `_x0007_`, so text of that very form needs its underscore spelt so. */
const NEEDS_CODE = /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\ufdd0-\ufdef\ufffd-\uffff]/gu;

function escaped(text: string): string {
  return text
    .replace(NEEDS_CODE, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function columnXml(rows: readonly Cell[][], column: number): string {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column]).length + 2), NARROWEST);
  return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(longest, WIDEST)}" customWidth="1"/>`;
}

/** Adds each text to `texts`, with the place by which its cells refer to it. */
function worksheetXml(rows: readonly Cell[][], texts: Map<string, number>): string {
  const cellXml = (cell: Cell, column: number, row: number): string => {
    const opening = `<c r="${lettersOf(column)}${row + 1}"`;
    if (typeof cell === "number") return `${opening}><v>${cell}</v></c>`;
    const styled = `${opening} s="${row === 0 ? HEADER_STYLE : TEXT_STYLE}"`;
    if (cell === "") return `${styled}/>`;
    if (!texts.has(cell)) texts.set(cell, texts.size);
    return `${styled} t="s"><v>${texts.get(cell)!}</v></c>`;
  };
  const rowXml = (cells: readonly Cell[], row: number): string =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`;
  return `<worksheet ${MAIN}>
<sheetViews><sheetView tabSelected="1" workbookViewId="0"><pane ySplit="1" xSplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>
<cols>${rows[0]!.map((_, column) => columnXml(rows, column)).join("")}</cols>
<sheetData>${rows.map(rowXml).join("")}</sheetData>
</worksheet>`;
}

function relationshipsXml(targets: Readonly<Record<string, string>>): string {
  const each = Object.entries(targets).map(
    ([kind, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIP}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

function contentTypesXml(): string {
  const each = Object.entries({ "sheet.main": "workbook.xml", ...PARTS }).map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${each.join("")}</Types>`;
}

/** The first row is bold. It and the first column stay in view. */
export function xlsxFile(rows: readonly Cell[][]): Uint8Array {
  const texts = new Map<string, number>();
  const worksheet = worksheetXml(rows, texts);
  const sharedTexts = [...texts.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  const files = Object.entries({
    "[Content_Types].xml": contentTypesXml(),
    "_rels/.rels": relationshipsXml({ officeDocument: "xl/workbook.xml" }),
    "xl/_rels/workbook.xml.rels": relationshipsXml(PARTS),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIP}"><bookViews><workbookView/></bookViews><sheets><sheet name="Results" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    [`xl/${PARTS.worksheet}`]: worksheet,
    [`xl/${PARTS.sharedStrings}`]: `<sst ${MAIN}>${sharedTexts.join("")}</sst>`,
    [`xl/${PARTS.styles}`]: STYLES,
  });
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipFile(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(declaration + xml)])));
}
