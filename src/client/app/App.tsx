import { type ReactNode, useEffect, useState } from 'react';
import { useSelector } from 'react-redux';

import { FeaturesContext } from '@client/api/Feature';
import { selectIsBusy } from '@client/features/loading';
import { isolate } from '@locales/bidi';

import { AppRoutes } from './AppRoutes';
import { features } from './features';
import { useCurrentRoute } from './routing/useCurrentRoute';
import { usePrefetch } from './routing/usePrefetch';
import { useScrollAndFocus } from './routing/useScrollAndFocus';
import { LazySlot, Slot } from './shell/Slot';
import { useText } from './texts';

const IDLE_MS = 100;

export function App(): ReactNode {
  const t = useText();
  const title = useCurrentRoute()?.title() ?? t('notFound');

  useScrollAndFocus();
  usePrefetch();

  useEffect(() => {
    document.title = `${isolate(title)} · Countersign`;
  }, [title]);

  return (
    <FeaturesContext value={features}>
      <Slot name="banners" />
      <AppRoutes />
      <Overlays />
    </FeaturesContext>
  );
}

/** Loads the overlays once the first page is idle, so that they are available during an outage. */
function Overlays(): ReactNode {
  const isBusy = useSelector(selectIsBusy);
  const [isDue, setIsDue] = useState(false);

  useEffect(() => {
    const timer = isBusy || isDue ? undefined : setTimeout(() => setIsDue(true), IDLE_MS);

    return () => clearTimeout(timer);
  }, [isBusy, isDue]);

  return isDue && <LazySlot name="overlays" />;
}
