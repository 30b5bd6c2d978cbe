import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Question } from "./parts/question.js";
import { Status, Unkept } from "./parts/status.js";
import { Calculator } from "./screens/calculator.js";
import { Grade } from "./screens/grade/grade.js";
import { Help } from "./screens/help.js";
import { Make } from "./screens/make/make.js";
import { Sheets } from "./screens/sheets.js";
import { Write } from "./screens/write/write.js";
import { SCREENS, type Screen, go, helpPage, isDark, screen, switchTheme } from "./store/place.js";
import { openSheet } from "./store/sheets.js";

function Header(): JSX.Element {
  const isHelpOpen = helpPage.value !== undefined;
  return (
    <header>
      <h1>sigfloat</h1>
      <nav aria-label="Screens">
        {(Object.keys(SCREENS) as Screen[]).map((name) => {
          const lacksSheet = SCREENS[name].needsSheet && !openSheet.value;
          return (
            <button
              aria-current={name === screen.value ? "page" : undefined}
              disabled={lacksSheet}
              title={lacksSheet ? "Open a sheet first" : undefined}
              onClick={() => go(name)}
            >
              {SCREENS[name].label}
            </button>
          );
        })}
      </nav>
      <button class="quiet" onClick={switchTheme}>
        {isDark.value ? "Light mode" : "Dark mode"}
      </button>
      <button
        aria-expanded={isHelpOpen}
        onClick={() => (helpPage.value = isHelpOpen ? undefined : SCREENS[screen.value].help)}
      >
        Help
      </button>
    </header>
  );
}

export function App(): JSX.Element {
  const sheet = openSheet.value;
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => main.current!.scrollTo(0, 0), [screen.value]);
  return (
    <>
      <Header />
      <Unkept />
      <div class="middle">
        <main ref={main}>
          {screen.value === "sheets" && <Sheets />}
          {/* It is only hidden, so that Undo lasts. */}
          {sheet && <Write key={sheet.id} sheet={sheet} isShown={screen.value === "write"} />}
          {sheet && screen.value === "make" && <Make key={`make ${sheet.id}`} sheet={sheet} />}
          {sheet && screen.value === "grade" && <Grade key={`grade ${sheet.id}`} sheet={sheet} />}
          {screen.value === "calculate" && <Calculator />}
        </main>
        {helpPage.value !== undefined && <Help link={helpPage.value} />}
      </div>
      <Status />
      <Question />
    </>
  );
}
