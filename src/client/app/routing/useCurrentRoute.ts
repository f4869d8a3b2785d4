import { useMemo } from 'react';
import { useSelector } from 'react-redux';

import { selectLocation } from '@client/api/router';

import { routes } from '../routes';
import { findRoute, type PlacedRoute } from './routeEntry';

export function useCurrentRoute(): PlacedRoute | undefined {
  const { pathname } = useSelector(selectLocation);

  return useMemo(() => findRoute(routes, pathname), [pathname]);
}
