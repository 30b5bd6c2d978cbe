// The manual, beside whatever the teacher is doing.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CONTENTS, OWN_SOURCE } from "../contents.js";
import { save } from "../files/give-files.js";
import { Select } from "../parts/controls.js";
import { helpPage } from "../store/place.js";

const TITLES = Object.fromEntries(CONTENTS.manual.map(({ file, title }) => [file, title]));

export function Help({ link }: { link: string }): JSX.Element {
  const [file, anchor] = link.split("#");
  const page = CONTENTS.manual.find((each) => each.file === file)!;
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    // On a phone, what opened the help is hidden until the help is gone.
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  useLayoutEffect(() => {
    // A link that was followed is gone, and the focus with it.
    if (!(document.activeElement instanceof HTMLSelectElement)) article.current!.focus();
    article.current!.scrollTop = 0;
    if (anchor) article.current!.querySelector(`[data-anchor="${anchor}"]`)?.scrollIntoView();
  }, [link]);
  const close = (): void => (helpPage.value = undefined);
  const onClick = (event: MouseEvent): void => {
    const target = (event.target as Element).closest("a")?.getAttribute("href");
    if (!target) return;
    event.preventDefault();
    helpPage.value = target.startsWith("#") ? page.file + target : target;
  };
  return (
    <aside class="help" aria-label="Help" onKeyDown={({ key }) => key === "Escape" && close()}>
      <div class="bar">
        <Select label="Page" choices={TITLES} value={page.file} onChange={(chosen) => (helpPage.value = chosen)} />
        <button onClick={close}>Close</button>
      </div>
      <article
        ref={article}
        tabIndex={0}
        aria-label={page.title}
        onClick={onClick}
        dangerouslySetInnerHTML={{ __html: page.html }}
      />
      <div class="bar">
        <button class="link" onClick={() => save("sigfloat-app.html", OWN_SOURCE, [], "It holds none of your sheets.")}>
          Save a copy of this app, to use offline
        </button>
      </div>
    </aside>
  );
}
