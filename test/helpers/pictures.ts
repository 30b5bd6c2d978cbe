// The smallest files of each kind of picture.
import { readFileSync } from "node:fs";
import { gzipSync, zlibSync } from "fflate";

/** A gzip file ends in the checksum that PNG uses too, and then its length. */
const crcOf = (bytes) => Buffer.from(gzipSync(bytes).slice(-8, -4)).reverse();

function chunk(name, data) {
  const [length, body] = [Buffer.alloc(4), Buffer.concat([Buffer.from(name), data])];
  length.writeUInt32BE(data.length);
  return Buffer.concat([length, body, crcOf(body)]);
}

/** All black. */
export function pngOf(width, height) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = zlibSync(new Uint8Array((width + 1) * height));
  const chunks = [chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", Buffer.alloc(0))];
  return new Uint8Array(Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]));
}

export const PNG = pngOf(96, 48);
/** Stored on its side, as a phone does. Upright, it is twice as wide as high, and black on the left. */
export const JPEG = readFileSync("test/fixtures/on-its-side.jpg");
export const SVG = Buffer.from(
  '<?xml version="1.0"?>\n<!-- a dot -->\n<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><script>throw 1</script><circle r="9"/></svg>',
);
