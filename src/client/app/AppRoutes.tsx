import { ErrorBoundary } from '@client/ui/feedback/ErrorBoundary';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Redirect, Route, Switch } from 'react-router-dom';

import type { PageEntry } from '@client/api/Feature';
import { selectLocation } from '@client/api/router';
import { LazyPage } from '@client/features/loading';
import { GuestOnly, PrivateRoute, selectUser } from '@client/features/session';
import { ErrorPage, ForbiddenPage, NotFoundPage } from '@client/ui/pages/ErrorPage';

import { routes } from './routes';
import { flatten, menuFor } from './routing/routeEntry';
import { Shell } from './shell/Shell';
import { Slot } from './shell/Slot';

const openRoutes = flatten(routes).filter(({ access }) => access !== undefined);
const privateRoutes = flatten(routes).filter(({ access }) => access === undefined);

export function AppRoutes(): ReactNode {
  // Read from the store and not from history, so that time travel changes the page.
  const location = useSelector(selectLocation);
  const user = useSelector(selectUser);

  return (
    <Switch location={location}>
      {openRoutes.map((route) => (
        <Route key={route.path} path={route.path} exact>
          <Slot name="guestControls" />
          {route.access === 'guest' ? (
            <GuestOnly>
              <RoutePage key={route.path} route={route} />
            </GuestOnly>
          ) : (
            <RoutePage key={route.path} route={route} />
          )}
        </Route>
      ))}

      <PrivateRoute>
        {/* The key resets component state when the user changes. */}
        <Shell key={user?.id}>
          <Switch>
            {privateRoutes.map((route) => (
              <PrivateRoute
                key={route.path}
                path={route.path}
                exact
                permissions={route.permissions}
              >
                <RoutePage key={location.pathname} route={route} />
              </PrivateRoute>
            ))}
            <Route component={NotFoundPage} />
          </Switch>
        </Shell>
      </PrivateRoute>
    </Switch>
  );
}

function RoutePage({ route }: { route: PageEntry }): ReactNode {
  const user = useSelector(selectUser);

  if (!route.page) {
    const [first] = menuFor(route.children ?? [], user);

    return first ? <Redirect to={first.path} /> : <ForbiddenPage />;
  }

  return (
    <ErrorBoundary fallback={(retry) => <ErrorPage error={{ code: 'page_crashed' }} onRetry={retry} />}>
      <LazyPage path={route.path} load={route.page} />
    </ErrorBoundary>
  );
}
