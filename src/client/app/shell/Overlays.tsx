import { useEffect, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectIsBusy } from '@client/features/loading';

import { LazySlot } from './Slot';

const IDLE_MS = 100;

/** Loads the overlays once the first page is idle, so that they are available during an outage. */
export function Overlays(): ReactNode {
  const isBusy = useSelector(selectIsBusy);
  const [isDue, setIsDue] = useState(false);

  useEffect(() => {
    const timer = isBusy || isDue ? undefined : setTimeout(() => setIsDue(true), IDLE_MS);

    return () => clearTimeout(timer);
  }, [isBusy, isDue]);

  return isDue && <LazySlot name="overlays" />;
}
