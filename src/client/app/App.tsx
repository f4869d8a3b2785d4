import { useEffect, type ReactNode } from 'react';

import { GlobalSpinner } from '@client/features/loading';

import { AppRoutes } from './routing/AppRoutes';
import { useCurrentRoute } from './routing/useCurrentRoute';
import { usePageArrival } from './routing/usePageArrival';
import { usePrefetch } from './routing/usePrefetch';
import { LateOverlays } from './shell/LateOverlays';
import { useText } from './texts';

export function App(): ReactNode {
  const t = useText();
  const title = t(useCurrentRoute()?.title ?? 'notFound');

  usePageArrival();
  usePrefetch();

  useEffect(() => {
    document.title = `${title} · Countersign`;
  }, [title]);

  return (
    <>
      <GlobalSpinner />
      <AppRoutes />
      <LateOverlays />
    </>
  );
}
