import type { JSX } from "preact";
import { LIMITS } from "../../limits.js";
import { Switch } from "../../parts/controls.js";
import { hasMistakes } from "../../parts/needs-mending.js";
import { Paper, type Spot } from "../../parts/paper.js";
import { goodPreview, lastPreview, preview, shownVersion, showsKey } from "../../store/preview.js";
import { counted } from "../../words.js";

const COPIES = { key: "Answer key", questions: "Students' copy" } as const;

function Versions(): JSX.Element {
  const version = shownVersion.value;
  return (
    <div class="stepper" role="group" aria-label="Version">
      <button aria-label="Previous version" disabled={version <= 1} onClick={() => shownVersion.value--}>
        ‹
      </button>
      <span>
        <span class="if-wide">Version </span>
        {version}
      </span>
      <button aria-label="Next version" disabled={version >= LIMITS.versions} onClick={() => shownVersion.value++}>
        ›
      </button>
    </div>
  );
}

function standing(): string {
  if (!hasMistakes()) return "";
  const mistakes = counted(lastPreview.value!.messages.filter(({ level }) => level === "error").length, "mistake");
  return `The text has ${mistakes}. ${goodPreview.value ? "This is how it last looked without any." : "The preview will show once there are none."}`;
}

export function Preview({ spot, onPick }: { spot: Spot | undefined; onPick: (problem: number) => void }): JSX.Element {
  const good = goodPreview.value;
  return (
    <section class={`preview-pane ${hasMistakes() ? "stale" : ""}`} aria-label="Preview">
      <div class="bar">
        <Switch
          label="Copy"
          choices={COPIES}
          value={showsKey.value ? "key" : "questions"}
          onChange={(copy) => (showsKey.value = copy === "key")}
        />
        {!preview.current.value && <span class="hint updating">Updating…</span>}
        {(good?.description.isRandom || shownVersion.value > 1) && <Versions />}
      </div>
      <div class="sheet-of-paper">
        <p class="standing" role="status">
          {standing()}
        </p>
        <Paper label="The typeset sheet" page={good?.page} spot={spot} onPick={onPick} />
      </div>
    </section>
  );
}
