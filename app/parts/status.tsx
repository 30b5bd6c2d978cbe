// The foot of the page: work in progress, what came of it, and what the browser could not keep.
import type { JSX } from "preact";
import { hasSeedLine, withSeed } from "../editor/seed.js";
import { download, saveOpenSheet } from "../files/give-files.js";
import { notice, tell } from "../store/notices.js";
import { stemFor } from "../store/preview.js";
import { keyOf, openId, sheets } from "../store/sheets.js";
import { refusedKeys } from "../store/storage.js";
import { hasUnkeptWork } from "../store/stored-files.js";
import { longJob, stopLongJob } from "../work/long-job.js";
import { HelpLink, Working } from "./controls.js";
import { Messages } from "./messages.js";

/** Every browser on an iPhone or an iPad is Safari within, and has its rule. */
const IS_SAFARI = navigator.vendor.startsWith("Apple");
const SAFARI_WARNING =
  "Safari deletes your work here if you use it for seven days without opening this page, so save it to files.";

function saveUnkept(): void {
  const others = sheets.value.filter(({ id }) => refusedKeys.value.includes(keyOf("sheet", id)) && id !== openId.value);
  for (const sheet of others)
    download(`${stemFor(sheet)}.md`, hasSeedLine(sheet.text) ? sheet.text : withSeed(sheet.text, sheet.spareSeed));
  void saveOpenSheet();
}

export function Unkept(): JSX.Element | null {
  if (!hasUnkeptWork.value) return null;
  return (
    <div class="unkept" role="alert">
      This browser's storage is full or turned off, so your latest work will be gone when this page closes.
      {sheets.value.length > 0 && <button onClick={saveUnkept}>Save to a file now</button>}
    </div>
  );
}

export function Status(): JSX.Element {
  const { summary, messages, offer } = notice.value;
  return (
    <footer>
      <div role="status">
        {longJob.value && <Working {...longJob.value} onStop={stopLongJob} />}
        {(summary || messages.length > 0) && (
          <div class="notice">
            <div class="summary-line">
              <p>{summary}</p>
              {offer && <button onClick={offer.act}>{offer.label}</button>}
              <button onClick={() => tell([])}>Dismiss</button>
            </div>
            <Messages messages={messages} />
          </div>
        )}
      </div>
      <p class="promise">
        Nothing leaves this device. {IS_SAFARI && <b>{SAFARI_WARNING} </b>}
        <HelpLink to="app.md#where-your-work-is">Where your work is kept</HelpLink>
      </p>
    </footer>
  );
}
