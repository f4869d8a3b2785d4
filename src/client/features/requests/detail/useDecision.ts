import { useLayoutEffect, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import type { AnyError } from '@client/ui/feedback/ErrorCallout';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { Decision } from '@contract/requests/requestInputs';
import { numberOf } from '@contract/requests/requests';

import { decisionActions, selectDecisions, type WithDecisions } from '../decisions/slice';
import { requestTypesApi } from '../types/api';
import { unlessCancelled } from './signedDecisions';
import { useRequestAction } from './useRequestAction';

interface DecisionState {
  /** Resolves to true once the server has stored it. */
  decide: (decision: Decision) => Promise<boolean>;
  isSending: boolean;
  error: AnyError | undefined;
  clearError: () => void;
}

/**
 * Decides a request. `moveOn` is called as the decision is sent, or once it is stored if it needs
 * a passkey: the approver must see what they sign.
 */
export function useDecision(request: RequestDetail, moveOn?: () => void): DecisionState {
  const { id, title, definition } = request;
  const dispatch = useDispatch();
  const { act } = useRequestAction(id);
  const unconfirmed = useSelector((state: WithDecisions) => selectDecisions(state)[id]);
  const types = requestTypesApi.endpoints.listRequestTypes.useQueryState(undefined).data?.items;
  const latest = types?.find((type) => type.definition.key === definition.key)?.definition;
  const { requiresSignature } = latest ?? definition;

  // While the form is open, it takes a failure over from the banner.
  const failure = unconfirmed?.error;
  const [error, setError] = useState<AnyError>();

  if (failure && failure !== error) {
    setError(failure);
  }

  useLayoutEffect(() => {
    if (failure) {
      dispatch(decisionActions.failureSeen({ id }));
    }
  }, [dispatch, failure, id]);

  async function decide(body: Decision): Promise<boolean> {
    dispatch(decisionActions.sent({ id, number: numberOf(request), title }));

    const sending = act({ route: 'decisions', body });

    if (!requiresSignature) {
      moveOn?.();
    }

    const { error } = await sending;

    if (requiresSignature && !error) {
      moveOn?.();
    }

    dispatch(error ? decisionActions.failed({ id, error }) : decisionActions.stored({ id }));

    return !error;
  }

  return {
    decide,
    isSending: unconfirmed !== undefined && !failure,
    error: unlessCancelled(error),
    clearError: () => setError(undefined),
  };
}
