import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ClassResult } from "../../../src/worksheet/index.js";
import { LIMITS } from "../../limits.js";
import { Modal } from "../../parts/modal.js";
import { giveVersion, grading } from "../../store/grading.js";
import { nameOf } from "./mark-dialog.js";

interface Props {
  readonly result: ClassResult;
  readonly place: number;
  readonly onClose: () => void;
}

export function VersionDialog({ result, place, onClose }: Props): JSX.Element {
  const student = result.students[place]!;
  const { variant, fitsVariant } = student;
  const named = grading.current.value?.value?.namedVersions[place];
  const field = useRef<HTMLInputElement>(null);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    giveVersion(place, Number(field.current!.value));
    onClose();
  };
  return (
    <Modal title={`The version of ${nameOf(student)}`} onClose={onClose}>
      <p>
        {named ? `The file names version ${named}.` : "The file names no version."}
        {named !== variant && ` You chose version ${variant}.`}
        {fitsVariant && ` The answers fit version ${fitsVariant} far better, so check which one is on the paper.`}
      </p>
      <form class="row" onSubmit={onSubmit}>
        <label class="field">
          Version
          <input
            ref={field}
            type="number"
            min={1}
            max={LIMITS.versions}
            required
            autofocus
            defaultValue={fitsVariant ?? (Number(variant) || "")}
          />
        </label>
        <button class="primary">Grade on this version</button>
      </form>
    </Modal>
  );
}
