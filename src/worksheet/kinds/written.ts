// A `written` block: the student writes on ruled lines, and the teacher marks that by the model answer.
import { textOf } from "../passage.js";
import type { BlockKind, Task } from "./kind.js";

const ROOM_FOR_SENTENCES = 3;

export const WRITTEN: BlockKind = {
  read: ({ body, settings, readProse }): Task[] => {
    const modelAnswer = readProse(body);
    const draw: Task["draw"] = (scene) => ({
      prompt: { form: "ruled", space: settings.space ?? ROOM_FOR_SENTENCES },
      key: () => {
        const model = scene.fill(modelAnswer, true);
        return { text: textOf(model), answer: undefined, model };
      },
    });
    return [{ kind: "written", settings, isForTeacher: true, keyTexts: [modelAnswer], draw }];
  },
};
