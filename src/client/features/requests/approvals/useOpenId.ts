import { useCallback } from 'react';
import { useHistory, useLocation } from 'react-router-dom';

const OPEN = 'open';

/** The request that is open beside the list. It is kept in the URL, like the list's filters. */
export function useOpenId(): [string | null, (id: string | null) => void] {
  const history = useHistory();

  const setOpenId = useCallback(
    (id: string | null): void => {
      const params = new URLSearchParams(history.location.search);

      if (id === null) {
        params.delete(OPEN);
      } else {
        params.set(OPEN, id);
      }

      history.replace({ search: params.toString() });
    },
    [history],
  );

  return [new URLSearchParams(useLocation().search).get(OPEN), setOpenId];
}
