const POPUP_FEATURES = 'popup,width=520,height=720';

/**
 * Opens a blank popup, since it must open during the click, before its URL is known. Null if
 * blocked.
 */
export function openPopup(): Window | null {
  return window.open('', '_blank', POPUP_FEATURES);
}

export function sendTo(url: string, target: Window = window): void {
  target.location.assign(url);
}

export function closeWindow(target: Window = window): void {
  target.close();
}
