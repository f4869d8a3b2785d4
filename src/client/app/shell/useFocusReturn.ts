import { useEffect, useRef, type FocusEventHandler } from 'react';

/** `inert` drops the focus. Given to `onFocus`, this puts it back once the page is in use again. */
export function useFocusReturn(isInert: boolean): FocusEventHandler<HTMLElement> {
  const lastFocused = useRef<HTMLElement>(null);

  useEffect(() => {
    if (!isInert) {
      lastFocused.current?.focus({ preventScroll: true });
    }
  }, [isInert]);

  return (event) => {
    lastFocused.current = event.target;
  };
}
