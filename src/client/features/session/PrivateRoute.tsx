import { createPath } from 'history';
import { useEffect, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Route } from 'react-router-dom';

import { selectLocation } from '@client/api/router';
import { ForbiddenPage } from '@client/ui/pages/ErrorPage';
import type { Permission } from '@contract/permissions';

import { signInRequired } from './actions';
import { hasPermission, selectUser } from './slice';

interface PrivateRouteProps {
  path?: string;
  exact?: boolean;
  /** The user must have all of them. */
  permissions?: readonly Permission[];
  children: ReactNode;
}

/** A `Route` for signed-in users. Its page stays mounted while the session is expired. */
export function PrivateRoute({
  permissions = [],
  children,
  ...route
}: PrivateRouteProps): ReactNode {
  const user = useSelector(selectUser);
  const location = useSelector(selectLocation);

  const page = hasPermission(user, permissions) ? children : <ForbiddenPage />;

  return (
    <Route {...route} location={location}>
      {({ match }) => match && (user ? page : <RequireSignIn url={createPath(location)} />)}
    </Route>
  );
}

function RequireSignIn({ url }: { url: string }): null {
  const dispatch = useDispatch();

  useEffect(() => {
    dispatch(signInRequired({ url }));
  }, [dispatch, url]);

  return null;
}
