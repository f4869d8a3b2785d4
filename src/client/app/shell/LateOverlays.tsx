import { useEffect, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { LazyPart, selectIsBusy } from '@client/features/loading';

const QUIET_MS = 100;

const loadOverlays = () => import(/* webpackChunkName: 'overlays' */ './Overlays');

/** Fetches the overlays at the first quiet moment: after the first page, and before any outage. */
export function LateOverlays(): ReactNode {
  const isBusy = useSelector(selectIsBusy);
  const [isDue, setIsDue] = useState(false);

  useEffect(() => {
    const timer = isBusy || isDue ? undefined : setTimeout(() => setIsDue(true), QUIET_MS);

    return () => clearTimeout(timer);
  }, [isBusy, isDue]);

  return isDue && <LazyPart load={loadOverlays} props={{}} />;
}
