import { startTransition, useEffect, useRef, useState } from 'react';

const THROTTLE_MS = 300;

/** Small files finish dozens of times a second. Rendering each change would slow down typing. */
export function useThrottled<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(-Infinity);

  useEffect(() => {
    const timer = setTimeout(
      () => {
        shownAt.current = performance.now();
        startTransition(() => setShown(value));
      },
      shownAt.current + THROTTLE_MS - performance.now(),
    );

    return () => clearTimeout(timer);
  }, [value]);

  return shown;
}
