// The foot of the page: work in progress, what came of it, and what the browser could not keep.
import type { JSX } from "preact";
import { download, saveOpenSheet } from "../files/give-files.js";
import { notice, tell } from "../store/notices.js";
import { stemFor } from "../store/preview.js";
import { openId, sheets } from "../store/sheets.js";
import { unkept } from "../store/storage.js";
import { longJob, stopLongJob } from "../work/long-job.js";
import { HelpLink, Working } from "./controls.js";
import { Messages } from "./messages.js";

function saveUnkept(): void {
  const others = sheets.value.filter(({ id }) => unkept.value.has(id) && id !== openId.value);
  for (const sheet of others) download(`${stemFor(sheet)}.md`, sheet.text);
  void saveOpenSheet();
}

export function Unkept(): JSX.Element | null {
  if (unkept.value.size === 0) return null;
  return (
    <div class="unkept" role="alert">
      This browser's storage is full or turned off, so your latest work will be gone when this page closes.
      {sheets.value.length > 0 && <button onClick={saveUnkept}>Save to a file now</button>}
    </div>
  );
}

export function Status(): JSX.Element {
  const { summary, messages } = notice.value;
  return (
    <footer>
      <div role="status">
        {longJob.value && <Working {...longJob.value} onStop={stopLongJob} />}
        {(summary || messages.length > 0) && (
          <div class="notice">
            <div class="summary-line">
              <p>{summary}</p>
              <button onClick={() => tell([])}>Dismiss</button>
            </div>
            <Messages messages={messages} />
          </div>
        )}
      </div>
      <p class="promise">
        Nothing leaves this device. <HelpLink to="app.md#where-your-work-is">Where your work is kept</HelpLink>
      </p>
    </footer>
  );
}
