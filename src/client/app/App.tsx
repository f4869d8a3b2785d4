import { type ReactNode, useEffect, useState } from 'react';
import { useSelector } from 'react-redux';
import { Redirect, Route, Switch } from 'react-router-dom';

import { FeaturesContext, type PageEntry } from '@client/api/Feature';
import { selectLocation } from '@client/api/router';
import { LazyPage, selectIsBusy } from '@client/features/loading';
import { GuestOnly, PrivateRoute, selectUser } from '@client/features/session';
import { ErrorBoundary } from '@client/ui/feedback/ErrorBoundary';
import { ErrorPage, ForbiddenPage, NotFoundPage } from '@client/ui/pages/ErrorPage';
import { isolate } from '@locales/bidi';

import { features } from './features';
import { routes, useCurrentRoute } from './routes';
import { flatten, menuFor } from './routing/routeEntry';
import { usePrefetch } from './routing/usePrefetch';
import { useScrollAndFocus } from './routing/useScrollAndFocus';
import { Shell } from './shell/Shell';
import { LazySlot, Slot } from './shell/Slot';
import { useText } from './texts';

const openRoutes = flatten(routes).filter(({ access }) => access !== undefined);
const privateRoutes = flatten(routes).filter(({ access }) => access === undefined);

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

function AppRoutes(): ReactNode {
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
    <ErrorBoundary
      fallback={(retry) => <ErrorPage error={{ code: 'page_crashed' }} onRetry={retry} />}
    >
      <LazyPage path={route.path} load={route.page} />
    </ErrorBoundary>
  );
}
