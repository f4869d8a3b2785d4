import { useState } from 'react';
import { useHistory, useLocation } from 'react-router-dom';

import type { RequestSummary } from '@contract/requests/requests';

const OPEN = 'open';

export interface Review {
  openId: string | null;
  previousId: string | undefined;
  nextId: string | undefined;
  open: (id: string | null) => void;
  /** After a decision: to the next request, else to one that was skipped, else back to the list. */
  moveOn: () => void;
}

/** Which of a list's requests is open beside it. That lives in the URL, like the list's filters. */
export function useReview(requests: RequestSummary[]): Review {
  const history = useHistory();
  const openId = new URLSearchParams(useLocation().search).get(OPEN);

  // A quick approver is ahead of the list, which still has rows that they have just decided.
  const [decided, setDecided] = useState<RequestSummary[]>([]);
  const waiting = requests.filter(
    ({ id, version }) => !decided.some((each) => each.id === id && each.version === version),
  );

  // The open request leaves the list once it is decided, so its place is remembered.
  const index = waiting.findIndex(({ id }) => id === openId);
  const [place, setPlace] = useState(0);

  if (index !== -1 && index !== place) {
    setPlace(index);
  }

  const others = waiting.map(({ id }) => id).filter((id) => id !== openId);

  function open(id: string | null): void {
    const params = new URLSearchParams(history.location.search);

    if (id === null) {
      params.delete(OPEN);
    } else {
      params.set(OPEN, id);
    }

    history.replace({ search: params.toString() });
  }

  function moveOn(): void {
    setDecided([...decided, ...waiting.filter(({ id }) => id === openId)]);

    // The approver may have gone elsewhere while the decision was on its way.
    if (new URLSearchParams(history.location.search).get(OPEN) === openId) {
      open(others[place] ?? others[0] ?? null);
    }
  }

  return { openId, previousId: others[place - 1], nextId: others[place], open, moveOn };
}
