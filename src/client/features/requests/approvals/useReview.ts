import { startTransition, useEffect, useOptimistic, useState } from 'react';
import { useSelector, useStore } from 'react-redux';

import { prefetchRead } from '@client/api/pages';
import type { RequestSummary } from '@contract/requests/requests';

import { requestRead } from '../api';
import { selectReviewed } from '../decisions/slice';
import { useOpenId } from './useOpenId';

export interface Review {
  openId: string | null;
  previousId: string | undefined;
  nextId: string | undefined;
  /** What a decision opens: the next request, else a skipped one, else the list. */
  idAfterDecision: string | null;
  open: (id: string | null) => void;
}

/** Tracks which request is open beside the list, and keeps the next one ready. */
export function useReview(requests: RequestSummary[]): Review {
  const store = useStore();
  const [idInUrl, setOpenId] = useOpenId();
  const [openId, showAtOnce] = useOptimistic(idInUrl);
  const reviewed = useSelector(selectReviewed);
  const waiting = requests.filter(({ id, version }) => version > (reviewed[id] ?? 0));

  // The open request leaves the list once it is decided, so its index is remembered.
  const index = waiting.findIndex(({ id }) => id === openId);
  const [lastIndex, setLastIndex] = useState(0);

  if (index !== -1 && index !== lastIndex) {
    setLastIndex(index);
  }

  const others = waiting.map(({ id }) => id).filter((id) => id !== openId);
  const nextId = others[lastIndex];

  useEffect(
    () =>
      nextId ? prefetchRead(store, requestRead, { params: { id: nextId }, query: {} }) : undefined,
    [nextId, store],
  );

  // A new URL renders the shell and the list again, which the next request need not wait for.
  function open(id: string | null): void {
    startTransition(() => {
      showAtOnce(id);
      setOpenId(id);
    });
  }

  return {
    openId,
    previousId: others[lastIndex - 1],
    nextId,
    idAfterDecision: nextId ?? others[0] ?? null,
    open,
  };
}
