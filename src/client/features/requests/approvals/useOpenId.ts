import { useCallback } from 'react';
import { useLocation } from 'react-router-dom';

import { useChangeQuery } from '@client/ui/lists/useListParams';

/** The request that is open beside the list. It is kept in the URL, like the list's filters. */
export function useOpenId(): [string | null, (id: string | null) => void] {
  const change = useChangeQuery();
  const setOpenId = useCallback(
    (id: string | null) => change({ open: id ?? '' }, 'replace'),
    [change],
  );

  return [new URLSearchParams(useLocation().search).get('open'), setOpenId];
}
