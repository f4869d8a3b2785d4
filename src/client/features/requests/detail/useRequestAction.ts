import { nanoid } from '@reduxjs/toolkit';
import { useRef } from 'react';

import type { AnyError } from '@client/ui/feedback/ErrorCallout';

import { useActOnRequestMutation, type RequestAction } from './api';

interface Actor {
  /** Resolves to whether it worked. */
  act: (what: RequestAction) => Promise<boolean>;
  isBusy: boolean;
  error: AnyError | undefined;
}

/** Acts on a request. Trying the same thing again after a lost response has one effect. */
export function useRequestAction(id: string): Actor {
  const [send, { isLoading, error }] = useActOnRequestMutation();
  const unanswered = useRef<{ what: string; key: string }>(undefined);

  async function act(what: RequestAction): Promise<boolean> {
    if (unanswered.current?.what !== JSON.stringify(what)) {
      unanswered.current = { what: JSON.stringify(what), key: nanoid() };
    }

    const result = await send({ ...what, id, idempotencyKey: unanswered.current.key });

    if (!result.error) {
      unanswered.current = undefined;
    }

    return !result.error;
  }

  return { act, isBusy: isLoading, error };
}
