import { useMemo } from 'react';
import { useSelector } from 'react-redux';

import { selectLocation } from '@client/api/router';

import { features } from './features';
import { findRoute, nestPages } from './routing/routeEntry';

/** Every page. The router, the sidebar, the breadcrumbs and the tab title all come from here. */
export const routes = nestPages(features.flatMap(({ pages = [] }) => pages));

export function useCurrentRoute(): ReturnType<typeof findRoute> {
  const { pathname } = useSelector(selectLocation);

  return useMemo(() => findRoute(routes, pathname), [pathname]);
}
