// A picture as LaTeX, which needs its file beside it.
import type { PictureLink } from "../../passage.js";
import type { Picture } from "../pictures.js";

const CM_PER_PIXEL = 2.54 / 96;
const WIDER_THAN_ANY_LINE = 20;

/** For each EXIF orientation, which a browser obeys and pdflatex does not: the angle, and whether to mirror it afterwards. */
const UPRIGHT: Readonly<Record<number, readonly [angle: number, isMirrored: boolean]>> = {
  2: [0, true], 3: [180, false], 4: [180, true], 5: [-90, true], 6: [-90, false], 7: [90, true], 8: [90, false],
}; // prettier-ignore

/** The name itself if TeX can open it. Otherwise each odd character is its code between plus signs, and it ends in .png. */
export function nameInLatex(name: string): string {
  const plain = name.replace(
    /[^\w/(). -]|(?<![\w)]) | (?![\w(])|(?<![\w)])\./gu,
    (odd) => `+${odd.codePointAt(0)!.toString(16)}+`,
  );
  return /\.(?:png|jpe?g|PNG|JPE?G)$/.test(plain) ? plain : `${plain}+.png`;
}

export function pictureLatex({ name, width: pixels, orientation }: Picture, { width }: PictureLink): string {
  const [angle, isMirrored] = UPRIGHT[orientation] ?? [0, false];
  const natural = Math.min(pixels! * CM_PER_PIXEL, WIDER_THAN_ANY_LINE);
  const size =
    width && "share" in width ? `${width.share.toFixed(3)}\\linewidth` : `${(width?.cm ?? natural).toFixed(2)}cm`;
  // Its size is set before it is turned, since the resolution that a file claims can be too large for TeX.
  const side = Math.abs(angle) === 90 ? "height" : "width";
  const graphic = `\\includegraphics[${side}=${size}${angle ? `,angle=${angle}` : ""}]{${nameInLatex(name)}}`;
  return `\\figureBox{${isMirrored ? `\\reflectbox{${graphic}}` : graphic}}`;
}
