import { useMemo } from 'react';
import { useSelector } from 'react-redux';

import { selectLocation } from '@client/api/router';

import { routes } from '../routes';
import { findRoute } from './routeEntry';

export function useCurrentRoute(): ReturnType<typeof findRoute> {
  const { pathname } = useSelector(selectLocation);

  return useMemo(() => findRoute(routes, pathname), [pathname]);
}
