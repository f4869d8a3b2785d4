import { nanoid } from '@reduxjs/toolkit';
import { useRef } from 'react';

import type { AnyError } from '@client/ui/feedback/ErrorCallout';

import { useActOnRequestMutation, type RequestAction } from './api';
import { unlessCancelled } from './signedDecisions';

interface RequestActionState {
  act: (what: RequestAction) => Promise<{ error?: AnyError }>;
  isBusy: boolean;
  error: AnyError | undefined;
}

/** Acts on a request. A retry after a lost response reuses the idempotency key. */
export function useRequestAction(id: string): RequestActionState {
  const [send, { isLoading, error }] = useActOnRequestMutation();
  const pendingAttempt = useRef<{ what: string; key: string }>(undefined);

  async function act(what: RequestAction): Promise<{ error?: AnyError }> {
    if (pendingAttempt.current?.what !== JSON.stringify(what)) {
      pendingAttempt.current = { what: JSON.stringify(what), key: nanoid() };
    }

    const result = await send({ ...what, id, idempotencyKey: pendingAttempt.current.key });

    if (!result.error) {
      pendingAttempt.current = undefined;
    }

    return result;
  }

  return { act, isBusy: isLoading, error: unlessCancelled(error) };
}
