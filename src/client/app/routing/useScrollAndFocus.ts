import { useEffect, useLayoutEffect, useRef } from 'react';
import { useSelector } from 'react-redux';

import { selectHistoryAction, selectLocation } from '@client/api/router';

const USER_EVENTS = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

const scrollByEntry = new Map<string | undefined, number>();

/** Mimics a page load: a new page starts at its heading, and Back restores the scroll position. */
export function useScrollAndFocus(): void {
  const { key, pathname } = useSelector(selectLocation);
  const action = useSelector(selectHistoryAction);
  const previous = useRef({ key, pathname });

  useEffect(() => {
    window.history.scrollRestoration = 'manual';
  }, []);

  useLayoutEffect(() => {
    const from = previous.current;
    previous.current = { key, pathname };

    const isNewPage = from.pathname !== pathname;
    const keepsScroll = from.key === key || (action === 'REPLACE' && !isNewPage);
    const top = action === 'POP' ? (scrollByEntry.get(key) ?? 0) : 0;

    const stopScrolling = keepsScroll ? undefined : untilDone(() => scrollTo(top));
    const stopFocusing = isNewPage ? untilDone(focusHeading) : undefined;

    const remember = (): void => void scrollByEntry.set(key, window.scrollY);
    remember();
    window.addEventListener('scroll', remember, { passive: true });

    return () => {
      stopScrolling?.();
      stopFocusing?.();
      window.removeEventListener('scroll', remember);
    };
  }, [action, key, pathname]);
}

function scrollTo(top: number): boolean {
  window.scrollTo(0, top);

  return Math.abs(window.scrollY - top) < 1;
}

function focusHeading(): boolean {
  const heading = document.querySelector<HTMLElement>('main h1');

  // Some pages, such as sign-in, set the focus themselves.
  if (!document.activeElement?.matches('main input')) {
    heading?.focus({ preventScroll: true });
  }

  return heading !== null;
}

/** A page renders in stages, so this retries on each change until it works or the user acts. */
function untilDone(attempt: () => boolean): (() => void) | undefined {
  if (attempt()) {
    return undefined;
  }

  const observer = new MutationObserver(() => attempt() && stop());

  function stop(): void {
    observer.disconnect();
    USER_EVENTS.forEach((name) => window.removeEventListener(name, stop));
  }

  observer.observe(document.body, { childList: true, subtree: true });
  USER_EVENTS.forEach((name) => window.addEventListener(name, stop, { passive: true }));

  return stop;
}
