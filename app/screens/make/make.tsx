// Printing and exporting.
import type { JSX } from "preact";
import { Drifts } from "../../parts/drift.js";
import { NeedsMending, hasMistakes } from "../../parts/needs-mending.js";
import { SeedField } from "../../parts/seed-field.js";
import { keepSeed } from "../../store/editing.js";
import { goodPreview } from "../../store/preview.js";
import { changeSheet, labelOf, newSeed } from "../../store/sheets.js";
import type { StoredSheet } from "../../store/stored-sheet.js";
import { OnPaper } from "./on-paper.js";
import { Online } from "./online.js";
import { Printings } from "./printings.js";

function Seed({ sheet, own }: { sheet: StoredSheet; own: string | undefined }): JSX.Element {
  const drawAgain = (): void => {
    const question = `Tests that were made with seed ${own} can only be graded with it. Draw new numbers?`;
    const seed = newSeed();
    if (own === undefined) changeSheet(sheet.id, () => ({ spareSeed: seed }));
    else if (confirm(question)) keepSeed(sheet.id, seed);
  };
  return (
    <section class="card">
      <div class="row">
        <SeedField seed={own ?? sheet.spareSeed} />
        <button onClick={drawAgain}>Draw new numbers</button>
      </div>
      <p class="hint">
        The seed decides the random numbers. It is written into the sheet and printed on each version. Once a test is
        handed out, leave the sheet and its seed as they are until it is graded.
      </p>
    </section>
  );
}

export function Make({ sheet }: { sheet: StoredSheet }): JSX.Element {
  const description = goodPreview.value?.description;
  return (
    <div class="column wide">
      <h2>Print or export “{labelOf(sheet)}”</h2>
      {hasMistakes() && <NeedsMending />}
      <Drifts sheet={sheet} />
      {!hasMistakes() && description && (
        <>
          {description.isRandom && <Seed sheet={sheet} own={description.seed} />}
          {!description.isRandom && <p class="hint">This sheet has no random values, so it has just one version.</p>}
          <div class="cards">
            <OnPaper sheet={sheet} isRandom={description.isRandom} />
            <Online sheet={sheet} isRandom={description.isRandom} />
          </div>
        </>
      )}
      <Printings sheet={sheet} />
    </div>
  );
}
