import { useEffect, type ReactNode } from 'react';

import { GlobalSpinner } from '@client/features/loading';

import { AppRoutes } from './AppRoutes';
import { useCurrentRoute } from './routing/useCurrentRoute';
import { usePrefetch } from './routing/usePrefetch';
import { useScrollAndFocus } from './routing/useScrollAndFocus';
import { LateOverlays } from './shell/LateOverlays';
import { useText } from './texts';

export function App(): ReactNode {
  const t = useText();
  const title = t(useCurrentRoute()?.title ?? 'notFound');

  useScrollAndFocus();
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
