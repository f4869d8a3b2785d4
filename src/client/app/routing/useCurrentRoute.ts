import { useMemo } from 'react';
import { useSelector } from 'react-redux';

import { selectLocation } from '@client/api/router';

import { routes } from '../routes';
import { findRoute, type ResolvedRoute } from './routeEntry';

export function useCurrentRoute(): ResolvedRoute | undefined {
  const { pathname } = useSelector(selectLocation);

  return useMemo(() => findRoute(routes, pathname), [pathname]);
}
