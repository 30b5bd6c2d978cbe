// Tells what a picture is from its bytes, whatever it is called.
import { imageSize } from "image-size";
import { SigFloatError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";

export interface PictureFile {
  readonly type: "png" | "jpeg" | "svg";
  readonly bytes: Uint8Array;
  /** In pixels, once it is upright. Undefined for SVG. */
  readonly width: number | undefined;
  /** How a camera was held, as EXIF numbers it. 1 is upright. */
  readonly orientation: number;
}

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];
const XML_BEFORE_ROOT = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>)*/;
const LONGEST_SVG_HEAD = 10_000;
/** From this orientation on, a picture lies on its side. */
const ON_ITS_SIDE = 5;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff]! ^ (crc >>> 8), ~0) >>> 0;
}

/** A chunk is its length, its name, its data and their checksum. pdflatex gives up on a whole test for one bad chunk. */
function isWholePng(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let hasData = false;
  for (let at = PNG_SIGNATURE.length; at + 12 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length || crcOf(bytes.subarray(at + 4, end)) !== view.getUint32(end)) return false;
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (name === "IEND") return hasData;
    hasData ||= name === "IDAT";
    at = end + 4;
  }
  return false;
}

/** Its last scan must be followed by the mark of the end. */
function isWholeJpeg(bytes: Uint8Array): boolean {
  const lastMarker = (code: number): number =>
    bytes.findLastIndex((byte, at) => byte === code && bytes[at - 1] === 0xff);
  const [startOfScan, end] = [bytes.findIndex((byte, at) => byte === 0xda && bytes[at - 1] === 0xff), lastMarker(0xd9)];
  return startOfScan > 0 && end > startOfScan;
}

function svgIn(bytes: Uint8Array): PictureFile {
  const head = new TextDecoder().decode(bytes.subarray(0, LONGEST_SVG_HEAD)).replace(XML_BEFORE_ROOT, "");
  if (!/^<svg[\s>]/.test(head)) throw new SigFloatError("domain", "it is not a PNG, JPEG or SVG file");
  if (!/^<svg[^>]*\sxmlns\s*=/.test(head))
    throw new SigFloatError(
      "domain",
      'no browser would show it; add xmlns="http://www.w3.org/2000/svg" to its <svg> tag',
    );
  return { type: "svg", bytes, width: undefined, orientation: 1 };
}

function sizeOf(bytes: Uint8Array): ReturnType<typeof imageSize> | undefined {
  try {
    return imageSize(bytes);
  } catch {
    return undefined;
  }
}

export function checkPictureBytes(count: number): void {
  if (count > LIMITS.pictureBytes)
    throw new SigFloatError("limit", `it is larger than ${LIMITS.pictureBytes / 1e6} MB`);
}

/** Throws the reason why it cannot be used. */
export function inspectPicture(bytes: Uint8Array): PictureFile {
  checkPictureBytes(bytes.length);
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  const type = startsWith(PNG_SIGNATURE) ? "png" : startsWith(JPEG_SIGNATURE) ? "jpeg" : undefined;
  if (!type) return svgIn(bytes);
  const size = (type === "png" ? isWholePng(bytes) : isWholeJpeg(bytes)) ? sizeOf(bytes) : undefined;
  if (!size?.width || !size.height) throw new SigFloatError("domain", "the file is damaged or cut short");
  const { width, height, orientation = 1 } = size;
  if (Math.max(width, height) > LIMITS.picturePixels)
    throw new SigFloatError("limit", `it has more than ${LIMITS.picturePixels} pixels on a side`);
  return { type, bytes, width: orientation >= ON_ITS_SIDE ? height : width, orientation };
}

const BYTES_AT_A_TIME = 8192;

export function base64Of({ bytes }: PictureFile): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_A_TIME)
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_A_TIME));
  return btoa(binary);
}
