// XML and zip files, whose bytes depend on nothing but their content.
import xmlBuilder from "fast-xml-builder";
import { strToU8, zipSync } from "fflate";

export type XmlNode = Readonly<Record<string, unknown>>;
type Content = XmlNode | string | number | undefined | readonly Content[];

/** In our CommonJS build, the import is the whole module. */
const XMLBuilder = (xmlBuilder as { default?: typeof xmlBuilder }).default ?? xmlBuilder;
const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
});
/** No XML file may hold these. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function nodesOf(content: Content): XmlNode[] {
  if (content === undefined) return [];
  if (Array.isArray(content)) return (content as Content[]).flatMap(nodesOf);
  return [typeof content === "object" ? (content as XmlNode) : { "#text": String(content) }];
}

export function element(name: string, attributes: Readonly<Record<string, string>>, ...content: Content[]): XmlNode {
  return { [name]: nodesOf(content), ":@": attributes };
}

/** An element for each name, which holds its value. */
export function elementsOf(values: Readonly<Record<string, string | number>>): XmlNode[] {
  return Object.entries(values).map(([name, value]) => element(name, {}, value));
}

export function xmlFile(root: XmlNode): Uint8Array {
  return strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${builder.build([root]).replace(FORBIDDEN, "")}\n`);
}

export function zipFile(files: Readonly<Record<string, Uint8Array>>): Uint8Array {
  // A zip file has local times, so this is the same in every time zone.
  return zipSync(files, { mtime: new Date(2000, 0, 1, 12) });
}
