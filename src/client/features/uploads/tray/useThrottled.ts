import { startTransition, useEffect, useRef, useState } from 'react';

const AT_MOST_EVERY_MS = 300;

/** Small files finish dozens of times a second. Drawing each of those would hold up typing. */
export function useThrottled<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(-Infinity);

  useEffect(() => {
    const timer = setTimeout(
      () => {
        shownAt.current = performance.now();
        startTransition(() => setShown(value));
      },
      shownAt.current + AT_MOST_EVERY_MS - performance.now(),
    );

    return () => clearTimeout(timer);
  }, [value]);

  return shown;
}
