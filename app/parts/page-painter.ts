// Draws a page into a frame's document, and redraws only the pieces that changed.
import type { Page } from "../worker/protocol.js";

/** After so long it lets the browser take a keystroke. */
const SLICE_MS = 8;

const FRAME_STYLE = `<style>
body { margin: 1.2em auto; padding: 0 1.4em; }
body > div { margin-left: -0.8em; padding-left: calc(0.8em - 3px); border-left: 3px solid transparent; }
body > .current { border-color: #2f6fc4; }
.page-break { margin: 1em 0; border-top: 1px dashed #888; }
.dark { color-scheme: dark; }
.dark, .dark body { color: #e4e7eb; background: #1b1f24; }
.dark :is(.limit, figcaption, mark, a) { color: inherit; }
.dark :is(tbody tr:nth-child(even), .response) { background: #272c33; }
.dark img { background: #fff; }
.dark svg text { fill: currentColor; }
.dark figure path { stroke: currentColor; }
</style>`;

export class PagePainter {
  private head = "";
  private readonly drawn: string[] = [];
  private nextSlice: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly document: Document) {}

  piece(place: number): HTMLElement | undefined {
    return this.document.body.children[place] as HTMLElement | undefined;
  }

  /** Those nearest to the piece `first` are drawn first. `onDrawn` is called after each slice of the work. */
  paint(page: Page, first: number, onDrawn: () => void): void {
    const { document, drawn } = this;
    const { head, className, pieces } = page;
    clearTimeout(this.nextSlice);
    if (head !== this.head) document.head.innerHTML = (this.head = head) + FRAME_STYLE;
    document.body.className = className;
    while (document.body.children.length > pieces.length) document.body.lastElementChild!.remove();
    while (document.body.children.length < pieces.length) document.body.append(document.createElement("div"));
    drawn.length = pieces.length;
    const changed = [...pieces.keys()].filter((place) => pieces[place] !== drawn[place]);
    const until = performance.now() + SLICE_MS;
    for (const place of changed.sort((a, b) => Math.abs(a - first) - Math.abs(b - first))) {
      if (performance.now() > until) {
        this.nextSlice = setTimeout(() => this.paint(page, first, onDrawn));
        break;
      }
      this.draw(place, pieces[place]!);
    }
    onDrawn();
  }

  private draw(place: number, html: string): void {
    const piece = this.piece(place)!;
    piece.innerHTML = this.drawn[place] = html;
    // A link would take the frame away from the page.
    for (const link of piece.querySelectorAll("a")) link.removeAttribute("href");
    // Laying it out now counts that time towards the slice.
    void piece.offsetHeight;
  }
}
