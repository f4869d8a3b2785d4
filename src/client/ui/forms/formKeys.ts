import type { KeyboardEvent } from 'react';

const CONTROLS =
  ':is(input, textarea, select):not([readonly], :disabled, [tabindex="-1"], [type=file])';

/** Submits as the button would, which ignores clicks while it is busy. */
export function requestSubmit(form: HTMLFormElement): void {
  if (!form.querySelector('[type=submit][aria-disabled=true]')) {
    form.requestSubmit();
  }
}

/**
 * Ctrl+Enter submits. In a form with rows, Enter only moves on, since barcode scanners and people
 * used to spreadsheets press it after every value.
 */
export function handleFormKey(event: KeyboardEvent<HTMLFormElement>): void {
  const form = event.currentTarget;

  if (isEnter(event) && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    requestSubmit(form);
  } else if (isEnterInInput(event) && form.querySelector('[data-row]')) {
    event.preventDefault();
    nextControl(event)?.focus();
  }
}

export function isEnterInLastInput(event: KeyboardEvent): boolean {
  return isEnterInInput(event) && !event.ctrlKey && !event.metaKey && !nextControl(event);
}

/** React also bubbles the keys of a dialog that was opened from the form. */
function isEnter({ key, nativeEvent, target, currentTarget }: KeyboardEvent): boolean {
  return (
    key === 'Enter' &&
    !nativeEvent.isComposing &&
    !nativeEvent.defaultPrevented &&
    currentTarget.contains(target as Node)
  );
}

function isEnterInInput(event: KeyboardEvent): boolean {
  return isEnter(event) && (event.target as Element).matches('input, select');
}

function nextControl({ target, currentTarget }: KeyboardEvent): HTMLElement | undefined {
  return [...currentTarget.querySelectorAll<HTMLElement>(CONTROLS)].find(
    (control) =>
      (target as Node).compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
}
