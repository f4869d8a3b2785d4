import { useMemo, useState } from 'react';

import type { RequestSummary } from '@contract/requests/requests';

export interface Selection {
  /** Snapshots from when they were selected, so that a request edited since then is rejected. */
  requests: RequestSummary[];
  has: (request: RequestSummary) => boolean;
  set: (requests: RequestSummary[], isSelected: boolean) => void;
}

/** The selection persists across paging and searching. */
export function useSelection(): Selection {
  const [requests, setRequests] = useState<RequestSummary[]>([]);

  return useMemo(
    () => ({
      requests,
      has: ({ id }) => requests.some((request) => request.id === id),
      set: (changed, isSelected) =>
        setRequests((before) => [
          ...before.filter(({ id }) => !changed.some((request) => request.id === id)),
          ...(isSelected ? changed : []),
        ]),
    }),
    [requests],
  );
}
