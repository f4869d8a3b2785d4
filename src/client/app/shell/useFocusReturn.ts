import { useEffect, useRef, type FocusEventHandler } from 'react';

/**
 * `inert` drops the focus. Pass the result to `onFocus` to restore it when the page is active
 * again.
 */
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
