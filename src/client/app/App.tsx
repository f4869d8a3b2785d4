import { useEffect, type ReactNode } from 'react';

import { FeaturesContext } from '@client/api/Feature';
import { isolate } from '@locales/bidi';

import { AppRoutes } from './AppRoutes';
import { features } from './features';
import { useCurrentRoute } from './routing/useCurrentRoute';
import { usePrefetch } from './routing/usePrefetch';
import { useScrollAndFocus } from './routing/useScrollAndFocus';
import { Overlays } from './shell/Overlays';
import { Slot } from './shell/Slot';
import { useText } from './texts';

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
