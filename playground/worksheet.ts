import { SigFloatError } from "../src/index.js";
import { type Remark, WorksheetError, renderKey } from "../src/worksheet/index.js";
import { type Message, element, showMessages } from "./page.js";

function messageOf({ level, line, message, span }: Remark): Message {
  return { level, text: line === undefined ? message : `line ${line}: ${message}`, span };
}

const isForStudents = (): boolean => element("copy-for").value === "students";

export function updateWorksheet(): void {
  let messages: Message[] = [];
  let html = "";
  try {
    html = renderKey(element("worksheet").value, {
      seed: element("seed").value,
      questions: isForStudents(),
      onWarning: (warning) => messages.push(messageOf(warning)),
    });
  } catch (thrown) {
    if (thrown instanceof WorksheetError) messages = thrown.mistakes.map(messageOf);
    else if (thrown instanceof SigFloatError) messages = [{ level: "error", text: thrown.message, span: undefined }];
    else throw thrown;
  }
  Object.assign(element<HTMLIFrameElement>("key"), { srcdoc: html, hidden: html === "" });
  element("save").disabled = html === "";
  showMessages("worksheet", messages);
}

export function saveWorksheet(): void {
  const href = URL.createObjectURL(new Blob([element<HTMLIFrameElement>("key").srcdoc], { type: "text/html" }));
  Object.assign(document.createElement("a"), {
    href,
    download: isForStudents() ? "questions.html" : "key.html",
  }).click();
  URL.revokeObjectURL(href);
}
