import { useState } from 'react';
import { useDispatch } from 'react-redux';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import { useSecretCall } from '@client/api/useSecretCall';
import type { ApiError } from '@contract/http/apiError';
import type { Invitee } from '@contract/users/userInputs';

import { inviteCall, type UserAction, userActionCall, type UserOutcome } from './secretCalls';

interface UserCall {
  invite: (invitee: Invitee) => Promise<UserOutcome | undefined>;
  act: (id: string, action: UserAction) => Promise<UserOutcome | undefined>;
  data: UserOutcome | undefined;
  isBusy: boolean;
  error?: ApiError;
}

/** These calls can return a link that grants access to an account, so they bypass the store. */
export function useUserCall(): UserCall {
  const dispatch = useDispatch();
  const { send, ...state } = useSecretCall();
  const [data, setData] = useState<UserOutcome>();

  async function perform(call: Call<UserOutcome>): Promise<UserOutcome | undefined> {
    const result = await send(call);

    setData(result.data);
    dispatch(serverApi.util.invalidateTags(['Users']));

    return result.data;
  }

  return {
    ...state,
    data,
    invite: (invitee) => perform(inviteCall(invitee)),
    act: (id, action) => perform(userActionCall(id, action)),
  };
}
