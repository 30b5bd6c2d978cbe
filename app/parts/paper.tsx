// Shows what the library typeset, in a frame where no script can run.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { listenForDrops } from "../files/dropping.js";
import { isDark } from "../store/place.js";
import type { Page } from "../worker/protocol.js";
import { PagePainter } from "./page-painter.js";

/** A problem's number, and how far through it, from 0 to 1. */
export interface Spot {
  readonly piece: number;
  readonly share: number;
}

interface Props {
  readonly label: string;
  readonly page: Page | undefined;
  /** What to mark and keep in view. */
  readonly spot?: Spot | undefined;
  /** Selects what to scroll to in each new page. */
  readonly startsAt?: string;
  readonly onPick?: (piece: number) => void;
}

/**
 * WebKit calls no listener in a frame whose sandbox forbids scripts, not even one that the app added. So the sandbox
 * allows them, and the frame's own policy forbids them. A policy stays in force when the painter replaces the head.
 */
const SANDBOX = "allow-same-origin allow-scripts";
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'";
const EMPTY_PAGE = `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><body></body></html>`;
const NOTHING: Page = { head: "", className: "", pieces: [] };
const MARGIN_PX = 16;

/** A problem that is taller than the frame is scrolled through as the cursor moves through its text. */
function bringIntoView(piece: HTMLElement, share: number): void {
  const frame = piece.ownerDocument.defaultView!;
  const { top, height } = piece.getBoundingClientRect();
  const spare = frame.innerHeight - height - 2 * MARGIN_PX;
  if (spare < 0) frame.scrollBy(0, top - MARGIN_PX - spare * share);
  else if (top < 0 || top + height > frame.innerHeight) frame.scrollBy(0, top - MARGIN_PX - spare / 3);
}

function follow(painter: PagePainter, spot: Spot | undefined): void {
  const piece = spot && painter.piece(spot.piece);
  painter.piece(0)?.parentElement!.querySelector(":scope > .current")?.classList.remove("current");
  if (!piece) return;
  if (spot.piece > 0) piece.classList.add("current");
  bringIntoView(piece, spot.share);
}

export function Paper(props: Props): JSX.Element {
  const { label, page = NOTHING, spot, startsAt } = props;
  const [shown, setShown] = useState<{ document: Document; painter: PagePainter }>();
  const latest = useRef(props);
  latest.current = props;

  const onLoad = ({ currentTarget }: { currentTarget: HTMLIFrameElement }): void => {
    const document = currentTarget.contentDocument!;
    document.addEventListener("click", (event) => {
      const place = [...document.body.children].findIndex((piece) => event.composedPath().includes(piece));
      if (place >= 0 && document.getSelection()?.isCollapsed) latest.current.onPick?.(place);
    });
    listenForDrops(document);
    setShown({ document, painter: new PagePainter(document) });
  };

  useLayoutEffect(() => {
    shown?.painter.paint(page, spot?.piece ?? 0, () => {
      const start = startsAt && shown.document.querySelector<HTMLElement>(startsAt);
      if (start) bringIntoView(start, 0);
      follow(shown.painter, latest.current.spot);
    });
  }, [shown, page]);
  useLayoutEffect(() => shown && follow(shown.painter, spot), [spot]);
  useLayoutEffect(
    () => void shown?.document.documentElement.classList.toggle("dark", isDark.value),
    [shown, isDark.value],
  );

  return <iframe class="paper" title={label} sandbox={SANDBOX} srcdoc={EMPTY_PAGE} onLoad={onLoad} />;
}
