import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly class?: string;
  /** Called for Escape too. The dialog stays for as long as it is rendered. */
  readonly onClose: () => void;
  /** Asked first, where the browser lets the page refuse. */
  readonly mayClose?: () => boolean;
  /** What gets the focus afterwards, if the button that opened the dialog is gone. */
  readonly fallback?: string;
  readonly children: ComponentChildren;
}

export function Modal({ title, onClose, mayClose, fallback = "main button", children, ...rest }: Props): JSX.Element {
  const [dialog, titleId] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const [element, opener] = [dialog.current!, document.activeElement as HTMLElement | null];
    element.showModal();
    return () => {
      element.close();
      queueMicrotask(() => (opener?.isConnected ? opener : document.querySelector<HTMLElement>(fallback))?.focus());
    };
  }, []);
  const close = (event: Event): void => {
    event.preventDefault();
    if (mayClose?.() ?? true) onClose();
  };
  const onClosed = ({ currentTarget }: { currentTarget: HTMLDialogElement }): void => {
    if (currentTarget.isConnected) onClose();
  };
  return (
    <dialog ref={dialog} class={rest.class} aria-labelledby={titleId} onCancel={close} onClose={onClosed}>
      <div class="row">
        <h3 id={titleId}>{title}</h3>
        <button onClick={close}>Close</button>
      </div>
      {children}
    </dialog>
  );
}
