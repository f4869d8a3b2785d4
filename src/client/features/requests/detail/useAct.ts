import { nanoid } from '@reduxjs/toolkit';
import { useRef } from 'react';

import type { AnyFailure } from '@client/ui/FailureCallout';

import { useActOnRequestMutation, type RequestAct } from './api';

interface Actor {
  /** Resolves to whether it worked. */
  act: (what: RequestAct) => Promise<boolean>;
  isBusy: boolean;
  failure: AnyFailure | undefined;
}

/** Acts on a request. Trying the same thing again after a lost answer has one effect. */
export function useAct(id: string): Actor {
  const [send, { isLoading, error }] = useActOnRequestMutation();
  const unanswered = useRef<{ what: string; key: string }>(undefined);

  async function act(what: RequestAct): Promise<boolean> {
    if (unanswered.current?.what !== JSON.stringify(what)) {
      unanswered.current = { what: JSON.stringify(what), key: nanoid() };
    }

    const result = await send({ ...what, id, idempotencyKey: unanswered.current.key });

    if (!result.error) {
      unanswered.current = undefined;
    }

    return !result.error;
  }

  return { act, isBusy: isLoading, failure: error };
}
