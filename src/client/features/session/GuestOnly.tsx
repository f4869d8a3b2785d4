import { useEffect, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { guestPageSkipped } from './actions';
import { selectUserId } from './slice';

/** Redirects a signed-in user away from guest pages, such as sign-in. */
export function GuestOnly({ children }: { children: ReactNode }): ReactNode {
  const dispatch = useDispatch();
  const isSignedIn = useSelector(selectUserId) !== null;

  useEffect(() => {
    if (isSignedIn) {
      dispatch(guestPageSkipped());
    }
  }, [dispatch, isSignedIn]);

  return isSignedIn ? null : children;
}
