import { startTransition, useOptimistic, useState } from 'react';
import { useSelector } from 'react-redux';
import { useHistory } from 'react-router-dom';

import type { RequestSummary } from '@contract/requests/requests';

import { selectDecisions } from '../decisions/slice';
import { openIdOf, useOpenId } from './useOpenId';

export interface Review {
  openId: string | null;
  previousId: string | undefined;
  nextId: string | undefined;
  open: (id: string | null) => void;
  /** After a decision, opens the next request, else a skipped one, else returns to the list. */
  moveOn: () => void;
}

/** Tracks which request is open beside the list. */
export function useReview(requests: RequestSummary[]): Review {
  const history = useHistory();
  const [idInUrl, setOpenId] = useOpenId();
  const [openId, showAtOnce] = useOptimistic(idInUrl);
  const unconfirmed = useSelector(selectDecisions);

  // The list can lag behind a fast approver, and still contain requests that are already decided.
  const [decided, setDecided] = useState<RequestSummary[]>([]);
  const stillDecided = decided.filter(({ id }) => !unconfirmed[id]?.error);

  // A request whose decision failed waits again.
  if (stillDecided.length < decided.length) {
    setDecided(stillDecided);
  }

  const waiting = requests.filter(
    ({ id, version }) => !decided.some((each) => each.id === id && each.version === version),
  );

  // The open request leaves the list once it is decided, so its index is remembered.
  const index = waiting.findIndex(({ id }) => id === openId);
  const [place, setPlace] = useState(0);

  if (index !== -1 && index !== place) {
    setPlace(index);
  }

  const others = waiting.map(({ id }) => id).filter((id) => id !== openId);

  // A new URL renders the shell and the list again, which the next request need not wait for.
  function open(id: string | null): void {
    startTransition(() => {
      showAtOnce(id);
      setOpenId(id);
    });
  }

  function moveOn(): void {
    setDecided((before) => [...before, ...waiting.filter(({ id }) => id === openId)]);

    // The approver may have navigated away while a signed decision was in flight.
    if (openIdOf(history.location) === openId) {
      open(others[place] ?? others[0] ?? null);
    }
  }

  return { openId, previousId: others[place - 1], nextId: others[place], open, moveOn };
}
