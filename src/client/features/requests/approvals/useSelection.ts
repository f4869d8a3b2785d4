import { useState } from 'react';

import type { RequestSummary } from '@contract/requests/requests';

export interface Selection {
  /** As they were when they were ticked, so that one that is edited afterwards is refused. */
  requests: RequestSummary[];
  has: (request: RequestSummary) => boolean;
  set: (requests: RequestSummary[], isSelected: boolean) => void;
}

/** It outlives paging and searching. */
export function useSelection(): Selection {
  const [requests, setRequests] = useState<RequestSummary[]>([]);

  return {
    requests,
    has: ({ id }) => requests.some((request) => request.id === id),
    set: (changed, isSelected) =>
      setRequests((before) => [
        ...before.filter(({ id }) => !changed.some((request) => request.id === id)),
        ...(isSelected ? changed : []),
      ]),
  };
}
